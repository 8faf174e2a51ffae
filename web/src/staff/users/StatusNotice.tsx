import { useQuery } from "@tanstack/react-query";
import { Lock, Snowflake } from "lucide-react";
import { api, unwrap } from "@/api/client";
import type { AuditEntry, StaffUser } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { formatDateTime } from "@/lib/time";
import { Notice } from "@/ui/Notice";
import { Actor } from "../Person";

const marks = {
  locked: { title: "Locked", tone: "bad", icon: Lock, search: "USER_LOCKED" },
  frozen: { title: "Frozen", tone: "info", icon: Snowflake, search: "USER_FROZEN,SELF_FREEZE" },
} as const;

/** Who froze or locked a user, and why. A locked user may be frozen as well. */
export function StatusNotices({ user: { userId, status, frozen } }: { user: StaffUser }) {
  return (
    <>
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
