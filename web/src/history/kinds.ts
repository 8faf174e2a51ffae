import { ArrowDownLeft, ArrowUpRight, Minus, Plus } from "lucide-react";
import type { Transaction } from "@/api/types";
import { humanize, inFours } from "@/lib/words";
import { type Amount, exceeds, minus } from "@/money/amount";

export const transactionTypes = { TRANSFER: "Transfer", DEPOSIT: "Deposit", WITHDRAW: "Withdrawal" };

export const transactionStatuses = { SUCCESS: "Completed", FAILED: "Declined" };

export function movementIcon({ type, direction }: Pick<Transaction, "type" | "direction">) {
  if (type === "TRANSFER") return direction === "IN" ? ArrowDownLeft : ArrowUpRight;
  return type === "DEPOSIT" ? Plus : Minus;
}

export function kindOf({ type, refundOf }: Pick<Transaction, "type" | "refundOf">): string {
  if (!refundOf) return transactionTypes[type];
  return type === "TRANSFER" ? "Refund" : "Reversal";
}

const declines: Partial<Record<string, string>> = {
  INSUFFICIENT_BALANCE: "Not enough money",
  LIMIT_EXCEEDED: "Over a limit",
  RECEIVER_ACCOUNT_LOCKED: "The payee cannot receive money",
  RECEIVER_ACCOUNT_INVALID_STATUS: "The payee cannot receive money",
  RECEIVER_ACCOUNT_NOT_FOUND: "No such payee",
};

export function describeDecline(failureCode: string): string {
  return declines[failureCode] ?? humanize(failureCode);
}

/** The last group of a transaction's id: short enough to read out, and what every search takes. */
export function paymentNumber(transactionId: string): string {
  return inFours(transactionId.slice(-12).toUpperCase());
}

/** Takes the spaces out of a payment number, and leaves any other search as it is. */
export function asSearch(typed: string): string {
  const text = typed.trim();
  return /^[\da-f]{4}( [\da-f]{4}){2}$/i.test(text) ? text.replaceAll(" ", "").toLowerCase() : text;
}

export function refundable({ amount, refundedAmount }: Transaction): Amount {
  return minus(amount, refundedAmount);
}

export function isRefundable(transaction: Transaction): boolean {
  return transaction.status === "SUCCESS" && !transaction.refundOf && exceeds(refundable(transaction), "0");
}
