import { useQuery } from "@tanstack/react-query";
import { accountsQuery } from "@/accounts/queries";
import { api, unwrap } from "@/api/client";
import type { Account } from "@/api/types";
import { dotted, isolate } from "@/lib/words";
import { OptionalAmountField, optionalAmountIn } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";
import { Row, Rows } from "@/ui/Row";

export function BalanceAlerts() {
  return (
    <Card title="Balance alerts" intro="Hear when a balance crosses a line that you draw.">
      <Loaded query={useQuery(accountsQuery)}>
        {(accounts) => (
          <Rows items={accounts} id={({ accountId }) => accountId}>
            {(account) => <Alerts account={account} />}
          </Rows>
        )}
      </Loaded>
    </Card>
  );
}

function Alerts({ account: { accountId, name, currency } }: { account: Account }) {
  const params = { path: { accountId } };
  const alerts = useQuery({
    queryKey: ["alerts", accountId],
    queryFn: () => unwrap(api.GET("/api/v1/accounts/{accountId}/alerts", { params })),
  });

  function save(values: FormValues) {
    const [below, above] = ["below", "above"].map((line) => optionalAmountIn(values, currency, line));
    return api.PUT("/api/v1/accounts/{accountId}/alerts", { params, body: { below, above } });
  }

  return (
    <Loaded query={alerts}>
      {({ below, above }) => (
        <Row
          title={name}
          detail={
            dotted(
              below && `Below ${formatMoney(below, currency)}`,
              above && `Above ${formatMoney(above, currency)}`,
            ) || "None"
          }
        >
          <FormDialog
            trigger={{ label: "Change", "aria-label": `Change the alerts of ${name}`, small: true }}
            title={`Alerts for ${isolate(name)}`}
            intro="Leave one empty to turn it off."
            submit="Save alerts"
            action={save}
          >
            <div className="pair">
              <OptionalAmountField name="below" label="When it falls below" currency={currency} initial={below} />
              <OptionalAmountField name="above" label="When it rises above" currency={currency} initial={above} />
            </div>
          </FormDialog>
        </Row>
      )}
    </Loaded>
  );
}
