import { accountsQuery } from "@/accounts/queries";
import { cache, refresh, refreshAll, type Subject } from "@/api/cache";
import type { BankEvent, Resync, TransactionEvent } from "@/api/events";
import { lockedNotice, selfFrozenNotice } from "@/api/notices";
import { heedRefusal, endSession } from "@/api/session";
import { describeEvent } from "@/inbox/describe";
import { toast } from "@/ui/Toasts";

const madeStale: Partial<Record<BankEvent["event"], Subject[]>> = {
  TRANSACTION: ["inbox", "accounts", "history", "limits"],
  HOLD: ["inbox", "accounts", "holds", "limits"],
  BALANCE_ALERT: ["inbox"],
  ACCOUNT_STATUS: ["inbox", "accounts", "viewer"],
  SECURITY_ALERT: ["inbox", "security", "viewer"],
  INVITE_STATUS: ["inbox", "invites"],
  SYSTEM_BROADCAST: ["broadcasts"],
};

/** Brings the screen up to date with one of the user's own events, or a broadcast. */
export function applyEvent(event: BankEvent | Resync): void {
  if (event.event === "RESYNC") {
    refreshAll();
  } else if (event.event === "ACCOUNT_STATUS" && event.status === "LOCKED") {
    endSession(lockedNotice(event.reason));
  } else if (event.event === "SECURITY_ALERT" && event.kind === "SELF_FREEZE") {
    endSession(selfFrozenNotice);
  } else {
    if (event.event === "TRANSACTION") showBalance(event);
    toast(describeEvent(event));
    refresh(...(madeStale[event.event] ?? ["inbox"]));
  }
}

function showBalance({ accountId, newBalance: balance, availableBalance = balance }: TransactionEvent): void {
  cache.setQueryData(accountsQuery.queryKey, (accounts) =>
    accounts?.map((account) => (account.accountId === accountId ? { ...account, balance, availableBalance } : account)),
  );
}

export function applyRefusal(code: string): void {
  heedRefusal(code);
  // The user has lost the permission for the staff feed.
  if (code === "FORBIDDEN") refresh("viewer");
}
