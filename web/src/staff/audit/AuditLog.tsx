import { api, unwrap } from "@/api/client";
import { formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { humanize } from "@/lib/words";
import { Filters, NoMatches, PeriodFilter, TypedFilter, usePeriod } from "@/ui/Filters";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row } from "@/ui/Row";
import { Table } from "@/ui/Table";
import { Actor, Person, PersonFilter } from "../Person";
import { actionSearch, describeDetails } from "./words";

export function AuditLog() {
  const [action] = useFilter("action");
  const filters = {
    search: action && actionSearch(action),
    userId: useFilter("userId")[0],
    actorId: useFilter("actorId")[0],
    ...usePeriod(),
  };
  return (
    <Page title="Audit log" intro="Every sign-in, credential change and staff action. Nothing here can be edited.">
      <PersonFilter name="userId" label="Only entries about" />
      <PersonFilter name="actorId" label="Only entries by" />
      <Card>
        <Filters main={<TypedFilter type="search" name="action" label="Action" placeholder="Such as freeze" />}>
          <PeriodFilter />
        </Filters>
        <Paged
          name={["audit", filters]}
          uncounted
          load={(paging) => unwrap(api.GET("/api/v1/admin/logs", { params: { query: { ...filters, ...paging } } }))}
          empty={<NoMatches />}
        >
          {(entries) => (
            <Table
              label="Audit log"
              items={entries}
              id={({ logId }) => logId}
              columns={[
                {
                  heading: "Action",
                  cell: (entry) => <Row title={humanize(entry.action)} detail={describeDetails(entry)} />,
                },
                {
                  heading: "About",
                  kind: "identifier",
                  cell: ({ userId, userEmail }) => userId && <Person userId={userId} name={userEmail} />,
                },
                {
                  heading: "By",
                  kind: "identifier",
                  cell: (entry) => <Actor entry={entry} />,
                },
                {
                  heading: "Address",
                  kind: "identifier",
                  cell: ({ ip, userAgent }) => ip && <code title={userAgent ?? undefined}>{ip}</code>,
                },
                { heading: "Time", kind: "time", cell: ({ timestamp }) => formatDateTime(timestamp) },
              ]}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
