import type { ReactNode } from "react";
import type { BankEvent } from "@/api/events";
import { formatTime } from "@/lib/time";
import { dotted } from "@/lib/words";
import { Glyph } from "@/ui/Glyph";
import { Row } from "@/ui/Row";
import { describeEvent } from "./describe";

interface Props {
  event: BankEvent;
  /** Whom it concerns, when that is not the viewer. */
  about?: ReactNode;
  onClick?: () => void;
}

export function EventRow({ event, about, onClick }: Props) {
  const { icon, tone, title, detail } = describeEvent(event);
  return (
    <Row
      lead={<Glyph icon={icon} tone={tone} />}
      title={
        <>
          {about && <>{about}: </>}
          {title}
        </>
      }
      detail={dotted(detail, formatTime(event.timestamp))}
      onClick={onClick}
    />
  );
}
