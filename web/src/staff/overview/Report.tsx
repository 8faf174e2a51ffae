import "./report.css";
import { useQuery } from "@tanstack/react-query";
import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import { api, unwrap } from "@/api/client";
import type { Report as Figures } from "@/api/types";
import { formatShortDate, timeZone } from "@/lib/time";
import { formatCount } from "@/lib/words";
import { type Amount, scaled } from "@/money/amount";
import { formatMoney } from "@/money/currency";
import { useCurrencyView } from "@/money/useCurrencyView";
import { Chart } from "@/ui/Chart";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";

// Other people's transactions are not pushed to staff.
const pollMs = 10_000;

export function Report({ aside }: { aside: ReactNode }) {
  const { currency, currencySwitch } = useCurrencyView();
  const report = useQuery({
    queryKey: ["report", currency],
    queryFn: () => unwrap(api.GET("/api/v1/admin/report", { params: { query: { tz: timeZone, currency } } })),
    refetchInterval: pollMs,
  });
  const format = (amount: Amount) => formatMoney(amount, currency);
  return (
    <Page title="Overview" actions={currencySwitch}>
      {report.data && <Totals report={report.data} format={format} />}
      <div className="columns">
        <div className="stack">
          <Loaded query={report} frame={(state) => <Card>{state}</Card>}>
            {({ days }) => <Trends days={days} format={format} />}
          </Loaded>
        </div>
        {aside}
      </div>
    </Page>
  );
}

interface Formatted {
  format: (amount: Amount) => string;
}

function Totals({ report, format }: Formatted & { report: Figures }) {
  const totals = [
    ["Held for customers", format(report.totalBalance)],
    ["Moved today", format(report.totalAmount)],
    ["Transactions today", formatCount(report.totalTransactionsToday)],
    ["Declined today", formatCount(report.failedTransactions)],
    ["Users", formatCount(report.totalUsers)],
  ];
  return (
    <dl className="totals">
      {totals.map(([label, value]) => (
        <div key={label} className="card">
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Trends({ days, format }: Formatted & Pick<Figures, "days">) {
  if (days.every((day) => day.totalTransactions === 0)) {
    return (
      <Card>
        <Empty icon={ChartColumn} title="No transactions in the last 30 days" />
      </Card>
    );
  }
  const moved = days.map(({ date, totalAmount }) => ({
    value: scaled(totalAmount),
    text: format(totalAmount),
    when: formatShortDate(date),
  }));
  const attempts = days.map(({ date, totalTransactions, failedTransactions }) => ({
    value: BigInt(totalTransactions),
    text: `${formatCount(totalTransactions)}, with ${formatCount(failedTransactions)} declined`,
    when: formatShortDate(date),
  }));
  return Object.entries({ "Money moved each day": moved, "Transactions each day": attempts }).map(([title, points]) => (
    <Card key={title} title={title}>
      <Chart kind="bars" label={title} points={points} />
    </Card>
  ));
}
