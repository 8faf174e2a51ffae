import { queryOptions, useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import type { OwnLimits } from "@/api/types";
import { type Amount, exceeds, minus } from "@/money/amount";
import { requireAtMost } from "@/money/AmountField";

export function limitsQuery(currency: string) {
  return queryOptions({
    queryKey: ["limits", currency],
    queryFn: () => unwrap(api.GET("/api/v1/limits", { params: { query: { currency } } })),
  });
}

export function leftToday({ perDay, spentToday }: OwnLimits): Amount | undefined {
  if (!perDay) return undefined;
  return exceeds(spentToday, perDay) ? "0" : minus(perDay, spentToday);
}

/** Gives the check of an amount against the customer's limits. Until they have loaded, it leaves that to the bank. */
export function useLimitCheck(currency: string, applies = true): (amount: Amount) => void {
  const { data: limits } = useQuery({ ...limitsQuery(currency), enabled: applies });
  return (amount) => {
    if (!applies || !limits) return;
    const left = leftToday(limits);
    if (limits.perPayment) requireAtMost(amount, limits.perPayment, currency, "limit for one payment");
    if (left) requireAtMost(amount, left, currency, "left of your daily limit");
  };
}
