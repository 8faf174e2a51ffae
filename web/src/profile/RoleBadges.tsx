import { Badge } from "@/ui/Badge";
import { roleName } from "./roles";

export function RoleBadges({ roles }: { roles: string[] }) {
  return (
    <span className="cluster">
      {roles.map((role) => (
        <Badge key={role}>{roleName(role)}</Badge>
      ))}
    </span>
  );
}
