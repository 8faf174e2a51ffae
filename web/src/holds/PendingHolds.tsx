import { useQuery } from "@tanstack/react-query";
import { Hourglass } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import type { Hold } from "@/api/types";
import { formatShortDate } from "@/lib/time";
import { dotted } from "@/lib/words";
import { Money } from "@/money/Money";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row, Rows } from "@/ui/Row";
import { HoldDialog } from "./HoldDialog";
import { heldAmount } from "./kinds";

/** What is set aside in an account, or for it. An account with none, as most are, shows nothing. */
export function PendingHolds({ accountId }: { accountId: string }) {
  const [opened, setOpened] = useState<Hold>();
  const load = (paging: { size: number }) =>
    unwrap(api.GET("/api/v1/holds", { params: { query: { accountId, status: "PENDING", ...paging } } }));
  const { data: first } = useQuery({ queryKey: ["holds", accountId, "any"], queryFn: () => load({ size: 1 }) });
  const isIncoming = ({ toAccountId }: Hold) => toAccountId === accountId;
  const otherParty = (hold: Hold) => (isIncoming(hold) ? hold.payerName : hold.payeeName);
  return (
    <>
      {Boolean(first?.total) && (
        <Card title="Pending">
          <Paged name={["holds", accountId]} size={4} load={load} empty={null}>
            {(holds) => (
              <Rows items={holds} id={({ holdId }) => holdId}>
                {(hold) => (
                  <Row
                    lead={<Glyph icon={Hourglass} tone="warn" />}
                    title={otherParty(hold) ?? (hold.description || "Hold")}
                    detail={dotted(
                      isIncoming(hold) && "Yours to capture",
                      otherParty(hold) && hold.description,
                      `Until ${formatShortDate(hold.expiresAt)}`,
                    )}
                    onClick={() => setOpened(hold)}
                  >
                    <Money amount={heldAmount(hold)} currency={hold.currency} />
                  </Row>
                )}
              </Rows>
            )}
          </Paged>
        </Card>
      )}
      {opened && (
        <HoldDialog
          hold={opened}
          parties={{ [isIncoming(opened) ? "From" : "For"]: otherParty(opened) }}
          mayEnd={isIncoming(opened)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
