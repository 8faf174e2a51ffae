import { useQuery } from "@tanstack/react-query";
import { Lock, Snowflake, UserX } from "lucide-react";
import { api, unwrap } from "@/api/client";
import type { AuditEntry, StaffUser } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { formatDateTime } from "@/lib/time";
import { Notice } from "@/ui/Notice";
import { Actor } from "../Person";

const marks = {
  deleted: { title: "Deleted", tone: "bad", icon: UserX, search: "USER_DELETED" },
  locked: { title: "Locked", tone: "bad", icon: Lock, search: "USER_LOCKED" },
  frozen: { title: "Frozen", tone: "info", icon: Snowflake, search: "USER_FROZEN,SELF_FREEZE" },
} as const;

/** Who deleted, locked or froze a user, and why. One user may be all three. */
export function StatusNotices({ user: { userId, status, frozen, deleted } }: { user: StaffUser }) {
  return (
    <>
      {deleted && <StatusNotice userId={userId} mark="deleted" />}
      {status === "LOCKED" && <StatusNotice userId={userId} mark="locked" />}
      {frozen && <StatusNotice userId={userId} mark="frozen" />}
    </>
  );
}

function StatusNotice({ userId, mark }: { userId: string; mark: keyof typeof marks }) {
  const { search, ...look } = marks[mark];
  const mayRead = useViewer().can("logs.read");
  const { data } = useQuery({
    queryKey: ["users", userId, mark],
    queryFn: () => unwrap(api.GET("/api/v1/admin/logs", { params: { query: { userId, search, size: 1 } } })),
    enabled: mayRead,
  });
  const entry = data?.items[0];
  return (
    <Notice {...look}>
      {entry ? <Story entry={entry} /> : !mayRead && "Staff who may read the audit log can see by whom, and why."}
    </Notice>
  );
}

function Story({ entry }: { entry: AuditEntry }) {
  const { action, actorId, timestamp, details } = entry;
  // With no email to show, the name is looked up.
  const by = actorId ? <Actor entry={{ ...entry, actorEmail: null }} /> : "the command line";
  return (
    <>
      By {action === "SELF_FREEZE" ? "the customer themselves" : by}, on {formatDateTime(timestamp)}.
      {typeof details.reason === "string" && (
        <>
          {"\n"}Reason: <bdi>{details.reason}</bdi>
        </>
      )}
    </>
  );
}
