import { Hourglass } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import type { Hold } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { HoldDialog } from "@/holds/HoldDialog";
import { heldAmount, holdStatuses } from "@/holds/kinds";
import { chosen } from "@/lib/options";
import { formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { dotted, isolate } from "@/lib/words";
import { Money } from "@/money/Money";
import { Empty } from "@/ui/Empty";
import { ChoiceFilter, Filters } from "@/ui/Filters";
import { Glyph } from "@/ui/Glyph";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row, Rows } from "@/ui/Row";
import { Person } from "../Person";

const { PENDING: pendingLabel, ...endedStatuses } = holdStatuses;

export function Holds() {
  const status = chosen(endedStatuses, useFilter("status")[0]) ?? "PENDING";
  return (
    <Page title="Holds" intro="Money that is set aside until it is captured, is voided or expires.">
      <Card>
        <Filters main={<ChoiceFilter name="status" label="Status" unset={pendingLabel} options={endedStatuses} />} />
        <HoldList status={status} />
      </Card>
    </Page>
  );
}

export function HoldList({ size, ...filters }: { status: Hold["status"]; userId?: string; size?: number }) {
  const mayEnd = useViewer().can("accounts.hold");
  const [opened, setOpened] = useState<Hold>();
  return (
    <>
      <Paged
        name={["holds", filters]}
        size={size}
        load={(paging) => unwrap(api.GET("/api/v1/admin/holds", { params: { query: { ...filters, ...paging } } }))}
        empty={<Empty icon={Hourglass} title={`No ${filters.status.toLowerCase()} holds`} />}
      >
        {(holds) => (
          <Rows items={holds} id={({ holdId }) => holdId}>
            {(hold) => (
              <Row
                lead={<Glyph icon={Hourglass} tone={hold.status === "PENDING" ? "warn" : "plain"} />}
                title={[hold.payerName, hold.payeeName].flatMap((name) => (name ? isolate(name) : [])).join(" for ")}
                detail={dotted(hold.reference, hold.description, formatDateTime(hold.createdAt))}
                onClick={() => setOpened(hold)}
              >
                <Money amount={heldAmount(hold)} currency={hold.currency} />
              </Row>
            )}
          </Rows>
        )}
      </Paged>
      {opened && (
        <HoldDialog
          hold={opened}
          parties={{
            From: opened.payerId && <Person userId={opened.payerId} name={opened.payerName} />,
            For: opened.payeeId ? <Person userId={opened.payeeId} name={opened.payeeName} /> : "A withdrawal",
          }}
          mayEnd={mayEnd}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
