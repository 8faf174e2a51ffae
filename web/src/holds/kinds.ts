import type { Hold } from "@/api/types";
import { type Amount, minus } from "@/money/amount";

export const holdStatuses = { PENDING: "Pending", CAPTURED: "Captured", VOIDED: "Voided", EXPIRED: "Expired" };

/** What is still set aside, or once it has ended, what it was for. */
export function heldAmount({ status, amount, capturedAmount }: Hold): Amount {
  return status === "PENDING" ? minus(amount, capturedAmount) : amount;
}
