import { isLosslessNumber, parse } from "lossless-json";

/** The fields that hold money. In a currency without decimals, only its name tells an amount from a count. */
export const amountFields = new Set([
  "above",
  "amount",
  "availableBalance",
  "balance",
  "balanceAfter",
  "below",
  "capturedAmount",
  "confirmAbove",
  "initialBalance",
  "minimumAmount",
  "newBalance",
  "perDay",
  "perPayment",
  "refundedAmount",
  "spentToday",
  "threshold",
  "totalAmount",
  "totalBalance",
]);

/** Parses JSON from the server, keeping amounts as their exact text. A double holds 15 digits and an amount has up to 18. */
export function parseExact(json: string): unknown {
  return parse(json, (field, value) => {
    if (!isLosslessNumber(value)) return value;
    return amountFields.has(field) || value.value.includes(".") ? value.value : Number(value.value);
  });
}
