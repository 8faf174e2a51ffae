import { useQuery } from "@tanstack/react-query";
import { accountsQuery } from "@/accounts/queries";
import { api } from "@/api/client";
import { LimitFacts, LimitFields, limitsIn } from "@/limits/fields";
import { limitsQuery } from "@/limits/queries";
import { useCurrencyView } from "@/money/useCurrencyView";
import { Field } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";

export function Limits() {
  const { data: accounts = [] } = useQuery(accountsQuery);
  const { currency, currencySwitch } = useCurrencyView(accounts.map((account) => account.currency));
  const limits = useQuery(limitsQuery(currency));
  const change = limits.data && (
    <FormDialog
      trigger={{ label: "Change limits", small: true }}
      title="Your own limits"
      intro="They can be tighter than the bank’s. Leave one empty to have the bank’s."
      submit="Save limits"
      action={(values) =>
        api.PUT("/api/v1/limits", {
          body: { ...limitsIn(values, currency), password: values.text("password") || undefined },
        })
      }
      done="Limits saved"
    >
      <LimitFields currency={currency} initial={limits.data.own} ceiling={limits.data.bank} />
      <Field
        name="password"
        label="Your password"
        hint="Only to raise or remove a limit."
        type="password"
        autoComplete="current-password"
        required={false}
      />
    </FormDialog>
  );
  return (
    <Card title="Limits" actions={change}>
      {currencySwitch}
      <Loaded query={limits}>{(inForce) => <LimitFacts limits={inForce} />}</Loaded>
    </Card>
  );
}
