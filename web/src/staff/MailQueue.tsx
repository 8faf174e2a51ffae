import { MailCheck, RotateCw } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { chosen } from "@/lib/options";
import { formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { humanize } from "@/lib/words";
import { ActionButton } from "@/ui/ActionButton";
import { StatusBadge } from "@/ui/Badge";
import { Empty } from "@/ui/Empty";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row } from "@/ui/Row";
import { Table } from "@/ui/Table";
import { ViewSwitch } from "@/ui/ViewSwitch";

const statuses = { queued: "Queued", sent: "Sent", dead: "Dead" };

export function MailQueue() {
  const mayRetry = useViewer().can("email.send");
  const status = chosen(statuses, useFilter("view")[0]);
  return (
    <Page
      title="Mail queue"
      intro="Mail that keeps failing is marked dead, and can be tried again. Its text is never shown."
      actions={mayRetry && status === "dead" && <RetryAll />}
    >
      <Card>
        <ViewSwitch views={{ "": "All", ...statuses }} />
        <Paged
          name={["mail", status]}
          uncounted
          load={(paging) => unwrap(api.GET("/api/v1/admin/mail", { params: { query: { status, ...paging } } }))}
          empty={<Empty icon={MailCheck} title={status ? `No ${status} mail` : "No mail yet"} />}
        >
          {(items) => (
            <Table
              label="Mail"
              items={items}
              id={({ id }) => id}
              columns={[
                {
                  heading: "Mail",
                  cell: ({ subject, kind, lastError }) => <Row title={subject || humanize(kind)} detail={lastError} />,
                },
                { heading: "To", kind: "identifier", cell: ({ to }) => <span title={to}>{to}</span> },
                { heading: "Status", cell: (mail) => <StatusBadge status={mail.status} /> },
                { heading: "Queued", kind: "time", cell: ({ createdAt }) => formatDateTime(createdAt) },
                { heading: "Attempts", kind: "figure", cell: ({ attempts }) => attempts },
                {
                  heading: "Actions",
                  kind: "actions",
                  cell: (mail) => mayRetry && mail.status !== "sent" && <Retry id={mail.id} />,
                },
              ]}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}

function RetryAll() {
  return (
    <ActionButton
      icon={RotateCw}
      action={() => api.POST("/api/v1/admin/mail/retry")}
      done="All dead mail is queued again"
    >
      Retry all
    </ActionButton>
  );
}

function Retry({ id }: { id: string }) {
  return (
    <ActionButton
      small
      icon={RotateCw}
      action={() => api.POST("/api/v1/admin/mail/{id}/retry", { params: { path: { id } } })}
      done="Queued to go now"
    >
      Retry
    </ActionButton>
  );
}
