import { useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { Link } from "wouter";
import type { AuditEntry } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { useFilter } from "@/lib/useFilter";
import { isolate, nameOf } from "@/lib/words";
import { Button } from "@/ui/Button";
import { fetchUser } from "./users/queries";

/** A link to a user, by name if the viewer may read users. The name is looked up unless it is given. */
export function Person({ userId, name }: { userId: string; name?: string | null }) {
  const mayRead = useViewer().can("users.read");
  const { data: found } = useQuery({
    queryKey: ["name", userId],
    queryFn: async () => nameOf(await fetchUser(userId)),
    enabled: mayRead && !name,
    staleTime: "static",
  });
  const known = name || found;
  const label = known ? <bdi title={known}>{known}</bdi> : <code>{userId.slice(-8)}</code>;
  return mayRead ? <Link href={`/staff/users/${userId}`}>{label}</Link> : label;
}

/** Shows that a list was narrowed to one user by a link from their page, and lifts that. */
export function PersonFilter({ name, label }: { name: string; label: string }) {
  const [userId, set] = useFilter(name);
  if (!userId) return null;
  return (
    <p className="cluster">
      <span>
        {label} <Person userId={userId} />
      </span>
      <Button small icon={X} onClick={() => set("")}>
        Show everyone
      </Button>
    </p>
  );
}

/** Who did what an audit entry tells of: a user, an API key, or nobody who had signed in. */
export function Actor({ entry: { actorId, actorEmail, actorKeyName } }: { entry: AuditEntry }) {
  if (actorKeyName) return <span>API key {isolate(actorKeyName)}</span>;
  return actorId && <Person userId={actorId} name={actorEmail} />;
}
