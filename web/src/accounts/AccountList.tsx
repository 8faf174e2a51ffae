import { Coins, Landmark, PiggyBank, Plus } from "lucide-react";
import { loadedBank } from "@/api/bank";
import { api } from "@/api/client";
import type { Account } from "@/api/types";
import { dotted, lastFour } from "@/lib/words";
import { sum } from "@/money/amount";
import { currencyOptions, formatMoney } from "@/money/currency";
import { Money } from "@/money/Money";
import { Field, Select } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Row, Rows } from "@/ui/Row";

interface Props {
  accounts: Account[];
  current: Account;
  onChoose: (accountId: string) => void;
}

/** One total for each currency, since the bank has no rates. */
function describeTotals(accounts: Account[]): string {
  const totals = [...new Set(accounts.map(({ currency }) => currency))].map((currency) =>
    formatMoney(sum(accounts.filter((held) => held.currency === currency).map(({ balance }) => balance)), currency),
  );
  return `${new Intl.ListFormat("en").format(totals)} in all`;
}

function AccountGlyph({ account: { primary, currency } }: { account: Account }) {
  if (primary) return <Glyph icon={Landmark} tone="good" />;
  return currency === loadedBank().currency ? (
    <Glyph icon={PiggyBank} tone="warn" />
  ) : (
    <Glyph icon={Coins} tone="info" />
  );
}

export function AccountList({ accounts, current, onChoose }: Props) {
  return (
    <Card title="Your accounts" intro={accounts.length > 1 && describeTotals(accounts)} actions={<OpenAccount />}>
      <Rows items={accounts} id={({ accountId }) => accountId}>
        {(account) => (
          <Row
            lead={<AccountGlyph account={account} />}
            title={account.name}
            detail={dotted(lastFour(account.iban), account.status === "FROZEN" && "Frozen")}
            current={account.accountId === current.accountId}
            onClick={() => onChoose(account.accountId)}
          >
            <Money amount={account.balance} currency={account.currency} />
          </Row>
        )}
      </Rows>
    </Card>
  );
}

function OpenAccount() {
  return (
    <FormDialog
      trigger={{ label: "New", icon: Plus, small: true, "aria-label": "New account" }}
      title="Open another account"
      intro="It gets its own IBAN and balance."
      submit="Open account"
      action={(values) =>
        api.POST("/api/v1/accounts", { body: { name: values.text("name"), currency: values.optional("currency") } })
      }
      done="Account opened"
    >
      <Field name="name" label="Name" placeholder="Savings" autoComplete="off" />
      {loadedBank().currencies.length > 1 && (
        <Select name="currency" label="Currency" options={currencyOptions()} defaultValue={loadedBank().currency} />
      )}
    </FormDialog>
  );
}
