import type { Amount } from "@/money/amount";

interface Numbered {
  seq: number;
  notificationId: string;
  timestamp: string;
  /** Whom the event is about. Only the staff feed has it. */
  userId?: string;
}

export interface TransactionEvent extends Numbered {
  event: "TRANSACTION";
  transactionId: string;
  type: "DEPOSIT" | "WITHDRAW" | "TRANSFER";
  direction: "IN" | "OUT";
  amount: Amount;
  newBalance: Amount;
  /** Events stored before there were holds and currencies lack these. */
  availableBalance?: Amount;
  currency?: string;
  accountId: string;
  counterpartyName: string | null;
  description: string | null;
}

export interface HoldEvent extends Numbered {
  event: "HOLD";
  status: "PENDING" | "CAPTURED" | "VOIDED" | "EXPIRED";
  direction: "IN" | "OUT";
  amount: Amount;
  capturedAmount: Amount;
  currency: string;
  accountId: string;
  counterpartyName: string | null;
  description: string | null;
}

export interface BalanceAlertEvent extends Numbered {
  event: "BALANCE_ALERT";
  kind: "BELOW" | "ABOVE";
  threshold: Amount;
  balance: Amount;
  currency: string;
  accountId: string;
}

export interface StatusEvent extends Numbered {
  event: "ACCOUNT_STATUS";
  status: string;
  reason: string;
  accountId?: string;
}

/** What the hub pushes, and what an inbox entry holds as its payload. OpenAPI does not describe the hub. */
export type BankEvent =
  | TransactionEvent
  | HoldEvent
  | BalanceAlertEvent
  | StatusEvent
  | (Numbered & { event: "SECURITY_ALERT"; kind: string; message: string })
  | (Numbered & { event: "INVITE_STATUS"; email: string; status: string })
  | (Numbered & { event: "SYSTEM_BROADCAST"; message: string });

export function eventIn(notification: { payload: unknown }): BankEvent {
  return notification.payload as BankEvent;
}

/** Sent in place of events that are too old to replay. */
export interface Resync {
  event: "RESYNC";
  seq: number;
}
