import { useQuery } from "@tanstack/react-query";
import { BellRing } from "lucide-react";
import { useState } from "react";
import { refreshAll } from "@/api/cache";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import { Glyph } from "@/ui/Glyph";
import { Notice } from "@/ui/Notice";
import { Row } from "@/ui/Row";
import { declinePush, devicesQuery, hasPush, isPushBlocked, pushChoice, turnOnPush } from "./subscription";

/** Offers pushes at a moment when their use is plain. The browser asks its own question only after a yes. */
export function PushOffer({ title }: { title: string }) {
  const [state, setState] = useState<"offered" | "on" | "none">(
    hasPush && !isPushBlocked() && pushChoice() !== "no" ? "offered" : "none",
  );
  const { data: devices } = useQuery({ ...devicesQuery, enabled: state === "offered" });

  async function accept() {
    await turnOnPush();
    setState("on");
    refreshAll();
  }

  function decline() {
    declinePush();
    setState("none");
  }

  if (state === "on") return <Notice tone="good">Notifications are on for this device.</Notice>;
  if (state === "none" || !devices || devices.some(({ current }) => current)) return null;
  return (
    <div className="offer">
      <Form
        submit="Notify me"
        button={{ variant: "secondary" }}
        onSubmit={accept}
        aside={
          <Button variant="quiet" onClick={decline}>
            No, thanks
          </Button>
        }
      >
        <Row lead={<Glyph icon={BellRing} tone="warn" />} title={title} detail="Even when this page is closed" />
      </Form>
    </div>
  );
}
