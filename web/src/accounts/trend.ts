import type { Transaction } from "@/api/types";
import { type Amount, minus, sum } from "@/money/amount";

type Movement = Pick<Transaction, "amount" | "direction" | "balanceAfter" | "timestamp">;

/** The balance before the oldest of some movements and after each, oldest first. They are given newest first. */
export function balancesOver(movements: Movement[]): { balance: Amount; timestamp: string }[] {
  return movements.toReversed().flatMap(({ amount, direction, balanceAfter, timestamp }, index) => {
    if (!balanceAfter) return [];
    const before = direction === "IN" ? minus(balanceAfter, amount) : sum([balanceAfter, amount]);
    return (index === 0 ? [before, balanceAfter] : [balanceAfter]).map((balance) => ({ balance, timestamp }));
  });
}
