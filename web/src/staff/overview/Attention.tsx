import { useQueries } from "@tanstack/react-query";
import { ChevronRight, Hourglass, type LucideIcon, MailX, Snowflake, UserCheck } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { navigate } from "@/lib/address";
import { formatCount } from "@/lib/words";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Row, Rows } from "@/ui/Row";

interface Queue {
  title: string;
  icon: LucideIcon;
  permission: string;
  path: string;
  /** What makes its count stale. */
  subject: string;
  first: () => Promise<{ total: number }>;
}

const size = 1;

const queues: Queue[] = [
  {
    title: "Waiting for approval",
    icon: UserCheck,
    permission: "users.read",
    path: "users?state=unapproved",
    subject: "users",
    first: () => unwrap(api.GET("/api/v1/admin/users/search", { params: { query: { approved: false, size } } })),
  },
  {
    title: "Frozen customers",
    icon: Snowflake,
    permission: "users.read",
    path: "users?state=FROZEN",
    subject: "users",
    first: () => unwrap(api.GET("/api/v1/admin/users/search", { params: { query: { status: "FROZEN", size } } })),
  },
  {
    title: "Pending holds",
    icon: Hourglass,
    permission: "transactions.read",
    path: "holds",
    subject: "holds",
    first: () => unwrap(api.GET("/api/v1/admin/holds", { params: { query: { status: "PENDING", size } } })),
  },
  {
    title: "Mail that could not be sent",
    icon: MailX,
    permission: "email.read",
    path: "mail?view=dead",
    subject: "mail",
    first: () => unwrap(api.GET("/api/v1/admin/mail", { params: { query: { status: "dead", size } } })),
  },
];

/** What is waiting for staff. It takes no room when nothing is. */
export function Attention() {
  const { can } = useViewer();
  const open = queues.filter(({ permission }) => can(permission));
  const counts = useQueries({
    queries: open.map(({ subject, path, first }) => ({ queryKey: [subject, "count", path], queryFn: first })),
  });
  const waiting = open
    .map((queue, at) => ({ ...queue, count: counts[at]?.data?.total ?? 0 }))
    .filter(({ count }) => count > 0);
  if (waiting.length === 0) return null;
  return (
    <Card title="Needs a look">
      <Rows items={waiting} id={({ path }) => path}>
        {({ title, icon, path, count }) => (
          <Row lead={<Glyph icon={icon} tone="warn" />} title={title} onClick={() => navigate(`/staff/${path}`)}>
            {formatCount(count)} <ChevronRight aria-hidden />
          </Row>
        )}
      </Rows>
    </Card>
  );
}
