import type { AuditEntry } from "@/api/types";
import { humanize, isolate } from "@/lib/words";
import { roleName } from "@/profile/roles";

/** Actions are named for what happened, and people search for what was done. */
const alsoCalled: [RegExp, string][] = [
  [/freez\w*/, "frozen"],
  [/frozen/, "freeze"],
  [/(sign|log)[ -]?in/, "login"],
  [/(sign|log)[ -]?out/, "logout"],
  [/reversal/, "revers"],
  [/invitation/, "invite"],
  [/2fa|two[ -]?(step|factor)/, "mfa"],
  [/erasure/, "erased"],
];

/** The parts of actions' names that the log is searched for. */
export function actionSearch(typed: string): string {
  const search = typed.trim().toLowerCase();
  return [...new Set([search, ...alsoCalled.map(([said, named]) => search.replace(said, named))])].join(",");
}

/** Names whose values are codes. Any other value, such as a reason, is someone's own text. */
const codeNames = /^(code|cause|failure\w*|kind|type|status|method)$/i;

function describeValue(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => describeValue(name, item)).join(", ");
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "object" && value !== null) {
    return Object.entries(value)
      .map(([inner, item]) => `${inner} (${describeValue(inner, item)})`)
      .join(", ");
  }
  if (typeof value !== "string") return JSON.stringify(value);
  if (/^roles?$/.test(name)) return roleName(value);
  return codeNames.test(name) ? humanize(value) : describeReason(value);
}

/** A reason is what staff typed, or the code of a refusal. */
export function describeReason(reason: string): string {
  return /^[A-Z]+(_[A-Z]+)+$/.test(reason) ? humanize(reason) : isolate(reason);
}

export function describeDetails({ details }: Pick<AuditEntry, "details">): string {
  return Object.entries(details)
    .map(([name, value]) => `${humanize(name)}: ${describeValue(name, value)}`)
    .join("\n");
}
