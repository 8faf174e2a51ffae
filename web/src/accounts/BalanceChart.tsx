import { useQuery } from "@tanstack/react-query";
import type { Account } from "@/api/types";
import { formatShortDate } from "@/lib/time";
import { scaled, unscaled } from "@/money/amount";
import { formatMoney } from "@/money/currency";
import { Chart } from "@/ui/Chart";
import { movementsQuery } from "./queries";
import { balancesOver } from "./trend";

/** The list of recent movements shares this query, and shows its loading and error states. */
export function BalanceChart({ account: { accountId, currency } }: { account: Account }) {
  const { data: movements = [], isPending } = useQuery(movementsQuery(accountId));
  const points = balancesOver(movements).map(({ balance, timestamp }) => ({
    value: scaled(balance),
    text: formatMoney(balance, currency),
    when: formatShortDate(timestamp),
  }));
  if (isPending) return <div className="balance-chart-space" />;
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  const change = last.value - first.value;
  const summary = {
    text: `${change < 0n ? "−" : "+"}${formatMoney(unscaled(change < 0n ? -change : change), currency)}`,
    when: `since ${first.when}`,
  };
  return <Chart kind="line" label="Balance after each recent movement" points={points} summary={summary} />;
}
