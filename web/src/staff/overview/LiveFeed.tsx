import { useQuery } from "@tanstack/react-query";
import { Radio, ScrollText } from "lucide-react";
import { Link } from "wouter";
import { api, unwrap } from "@/api/client";
import type { AuditEntry } from "@/api/types";
import { EventRow } from "@/inbox/EventRow";
import { useStore } from "@/lib/store";
import { daysAgo, formatDateTime } from "@/lib/time";
import { dotted, humanize } from "@/lib/words";
import { staffFeed } from "@/live/staffFeed";
import { Empty } from "@/ui/Empty";
import { Glyph } from "@/ui/Glyph";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";
import { Group, Row, Rows } from "@/ui/Row";
import { describeReason } from "../audit/words";
import { Person } from "../Person";

const feedLength = 8;
/** The actions that the live events tell of. */
const search = "FROZEN,FREEZE,LOCKED,FAILED,INVITE,PASSWORD,MFA,EMAIL_CHANGED,TOKEN_REUSE";

/** Events reach only a page that is open, so what came before is read from the audit log. */
export function LiveFeed() {
  const events = useStore(staffFeed);
  const recent = useQuery({
    queryKey: ["audit", "recent"],
    queryFn: () =>
      unwrap(
        api.GET("/api/v1/admin/logs", {
          params: { query: { search, from: daysAgo(7), size: feedLength, count: false } },
        }),
      ),
  });
  const liveSince = Date.parse(events.at(-1)?.timestamp ?? "") || Infinity;
  return (
    <Card title="Live feed" actions={<Link href="/staff/audit">Audit log</Link>}>
      {events.length > 0 && (
        <Rows items={events.slice(0, feedLength)} id={({ seq }) => seq}>
          {(event) => <EventRow event={event} about={event.userId && <Person userId={event.userId} />} />}
        </Rows>
      )}
      <Loaded query={recent}>
        {({ items }) => {
          const earlier = items
            .filter(({ timestamp }) => Date.parse(timestamp) < liveSince)
            .slice(0, Math.max(0, feedLength - events.length));
          return earlier.length > 0 ? <Earlier entries={earlier} /> : events.length === 0 && <Listening />;
        }}
      </Loaded>
    </Card>
  );
}

function Earlier({ entries }: { entries: AuditEntry[] }) {
  return (
    <Group label="Earlier">
      <Rows items={entries} id={({ logId }) => logId}>
        {({ userId, action, details: { reason }, timestamp }) => (
          <Row
            lead={<Glyph icon={ScrollText} />}
            title={
              <>
                {userId && (
                  <>
                    <Person userId={userId} />:{" "}
                  </>
                )}
                {humanize(action)}
              </>
            }
            detail={dotted(typeof reason === "string" && describeReason(reason), formatDateTime(timestamp))}
          />
        )}
      </Rows>
    </Group>
  );
}

function Listening() {
  return (
    <Empty
      icon={Radio}
      tone="good"
      title="Listening"
      detail="Status changes, security alerts and invitations appear here as they happen."
    />
  );
}
