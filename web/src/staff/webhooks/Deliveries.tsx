import { Inbox, RotateCw } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { chosen } from "@/lib/options";
import { daysAgo, formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { dotted, formatCount } from "@/lib/words";
import { ActionButton } from "@/ui/ActionButton";
import { StatusBadge } from "@/ui/Badge";
import { Empty } from "@/ui/Empty";
import { Field } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row } from "@/ui/Row";
import { Table } from "@/ui/Table";
import { toastDone } from "@/ui/Toasts";
import { ViewSwitch } from "@/ui/ViewSwitch";

const route = "/api/v1/admin/webhooks/{webhookId}";
const statuses = { queued: "Queued", sent: "Sent", dead: "Dead" };
// No event tells of a delivery.
const pollMs = 3000;

export function Deliveries({ webhookId, mayReplay }: { webhookId: string; mayReplay: boolean }) {
  const status = chosen(statuses, useFilter("view")[0]);
  const path = { webhookId };
  const replay = (body: { deliveryId: string } | { from: string }) =>
    unwrap(api.POST(`${route}/replay`, { params: { path }, body }));

  async function replayDead(values: FormValues) {
    const { replayed } = await replay({ from: new Date(`${values.text("from")}T00:00`).toISOString() });
    toastDone(`${formatCount(replayed)} queued again`);
  }

  const replayAll = (
    <FormDialog
      trigger={{ label: "Replay the dead", small: true }}
      title="Replay dead deliveries"
      intro="Each keeps its id, so your receiver can drop one that it has had."
      submit="Replay"
      action={replayDead}
    >
      <Field name="from" label="Since" type="date" defaultValue={daysAgo(7)} />
    </FormDialog>
  );
  return (
    <Card title="Deliveries" actions={mayReplay && replayAll}>
      <ViewSwitch views={{ "": "All", ...statuses }} />
      <Paged
        name={["webhooks", webhookId, "deliveries", status]}
        pollMs={pollMs}
        uncounted
        load={(paging) => unwrap(api.GET(`${route}/deliveries`, { params: { path, query: { status, ...paging } } }))}
        empty={<Empty icon={Inbox} title={status ? `No ${status} deliveries` : "No deliveries yet"} />}
      >
        {(deliveries) => (
          <Table
            label="Deliveries"
            items={deliveries}
            id={({ deliveryId }) => deliveryId}
            columns={[
              {
                heading: "Event",
                cell: ({ type, lastError, nextAttemptAt }) => (
                  <Row
                    title={type}
                    detail={dotted(lastError, nextAttemptAt && `Next try ${formatDateTime(nextAttemptAt)}`)}
                  />
                ),
              },
              { heading: "Status", cell: (delivery) => <StatusBadge status={delivery.status} /> },
              { heading: "Queued", kind: "time", cell: ({ createdAt }) => formatDateTime(createdAt) },
              { heading: "Answer", kind: "figure", cell: ({ lastStatus }) => lastStatus },
              { heading: "Attempts", kind: "figure", cell: ({ attempts }) => attempts },
              {
                heading: "Actions",
                kind: "actions",
                cell: ({ deliveryId }) =>
                  mayReplay && (
                    <ActionButton small icon={RotateCw} action={() => replay({ deliveryId })} done="Queued to go now">
                      Replay
                    </ActionButton>
                  ),
              },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}
