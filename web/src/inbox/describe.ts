import {
  Hourglass,
  Lock,
  Megaphone,
  ShieldAlert,
  ShieldCheck,
  Snowflake,
  TrendingDown,
  TrendingUp,
  UserPlus,
  X,
} from "lucide-react";
import type { BankEvent, HoldEvent, StatusEvent, TransactionEvent } from "@/api/events";
import { movementIcon } from "@/history/kinds";
import { dotted, humanize, isolate } from "@/lib/words";
import { formatMoney } from "@/money/currency";
import type { Message } from "@/ui/Toasts";

type Description = Required<Pick<Message, "icon">> & Message;

/** Puts an event into words, for a toast, the inbox and the staff feed alike. */
export function describeEvent(event: BankEvent): Description {
  switch (event.event) {
    case "TRANSACTION":
      return {
        icon: movementIcon(event),
        tone: event.direction === "IN" ? "good" : "plain",
        title: describeMovement(event),
        detail: event.description || `New balance ${formatMoney(event.newBalance, event.currency)}`,
      };
    case "HOLD":
      return describeHold(event);
    case "BALANCE_ALERT":
      return {
        icon: event.kind === "BELOW" ? TrendingDown : TrendingUp,
        tone: event.kind === "BELOW" ? "warn" : "good",
        title: `Balance ${event.kind.toLowerCase()} ${formatMoney(event.threshold, event.currency)}`,
        detail: `It is now ${formatMoney(event.balance, event.currency)}`,
      };
    case "ACCOUNT_STATUS":
      return describeStatus(event);
    case "SECURITY_ALERT":
      return { icon: ShieldAlert, tone: "warn", title: humanize(event.kind), detail: event.message };
    case "INVITE_STATUS":
      return { icon: UserPlus, tone: "info", title: `Invitation ${event.status}`, detail: event.email };
    case "SYSTEM_BROADCAST":
      return { icon: Megaphone, tone: "info", title: "From the bank", detail: event.message };
    default:
      // A page that is left open outlives an upgrade of the server.
      return { icon: Megaphone, tone: "info", title: humanize((event as { event: string }).event) };
  }
}

function describeMovement({ type, direction, counterpartyName, amount, currency }: TransactionEvent): string {
  const money = isolate(formatMoney(amount, currency));
  if (type === "DEPOSIT") return `${money} deposited`;
  if (type === "WITHDRAW") return `${money} withdrawn`;
  const party = isolate(counterpartyName || "another customer");
  return direction === "IN" ? `${money} from ${party}` : `${money} sent to ${party}`;
}

const holdEnds = { CAPTURED: "collected", VOIDED: "released", EXPIRED: "expired" };

function describeHold(hold: HoldEvent): Description {
  const { status, amount, capturedAmount, currency, direction, counterpartyName, description } = hold;
  const money = isolate(formatMoney(amount, currency));
  const collected = isolate(formatMoney(capturedAmount, currency));
  const part = status === "CAPTURED" && collected !== money ? `${collected} of a hold` : "Hold";
  const party = counterpartyName && `${direction === "IN" ? "From" : "For"} ${isolate(counterpartyName)}`;
  return {
    icon: Hourglass,
    tone: status === "PENDING" ? "warn" : "plain",
    title: status === "PENDING" ? `${money} on hold` : `${part} of ${money} ${holdEnds[status]}`,
    detail: dotted(party, description),
  };
}

const statusLooks: Record<string, Pick<Description, "icon" | "tone">> = {
  FROZEN: { icon: Snowflake, tone: "info" },
  LOCKED: { icon: Lock, tone: "bad" },
  CLOSED: { icon: X, tone: "plain" },
};

function describeStatus({ status, reason, accountId }: StatusEvent): Description {
  const look = statusLooks[status] ?? { icon: ShieldCheck, tone: "good" };
  const state = status === "ACTIVE" ? "active again" : status.toLowerCase();
  return { ...look, title: `${accountId ? "One account" : "Account"} ${state}`, detail: reason };
}
