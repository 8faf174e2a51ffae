import { humanize } from "@/lib/words";

const plainNames = new Map([
  ["USER", "Customer"],
  ["ORG_ADMIN", "Organization admin"],
]);

export function roleName(role: string): string {
  return plainNames.get(role) ?? humanize(role);
}
