import { useMutation, useQuery } from "@tanstack/react-query";
import { Wallet } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { ApiError, explain, hasCode, invalidField } from "@/api/error";
import type { Account, Payee } from "@/api/types";
import { formatDay } from "@/lib/time";
import { dotted, lastFour } from "@/lib/words";
import { Money } from "@/money/Money";
import { Field } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Avatar, Glyph } from "@/ui/Glyph";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Group, Row, Rows } from "@/ui/Row";
import { Step } from "@/ui/Step";
import { findPayee, payeeByIban } from "./payee";

const recentCount = 8;

interface Props {
  from: Account;
  accounts: Account[];
  onPick: (payee: Payee) => void;
}

export function PayeePicker({ from, accounts, onPick }: Props) {
  const own = accounts.filter(({ accountId, currency }) => accountId !== from.accountId && currency === from.currency);

  async function lookUp(values: FormValues) {
    if (!/[\p{L}\p{N}]/u.test(values.text("payee"))) throw invalidField("payee", "Enter an IBAN or a username");
    const payee = await findPayee(values.text("payee"), from.currency).catch((error: unknown) => {
      if (!(error instanceof ApiError) || error.transient) throw error;
      throw invalidField("payee", describeMiss(error, from.currency));
    });
    if (payee.accountId === from.accountId) throw invalidField("payee", "That is the account you are sending from");
    onPick(payee);
  }

  return (
    <Step browsed>
      <Form inline submit="Next" onSubmit={lookUp}>
        <Field name="payee" label="IBAN or username" autoComplete="off" autoCapitalize="none" spellCheck={false} />
      </Form>
      <RecentPayees own={accounts} onPick={onPick} />
      {own.length > 0 && (
        <Group label="Your accounts">
          <Rows items={own} id={({ accountId }) => accountId}>
            {(account) => (
              <Row
                lead={<Glyph icon={Wallet} />}
                title={account.name}
                detail={lastFour(account.iban)}
                onClick={() => onPick(account)}
              >
                <Money amount={account.balance} currency={account.currency} />
              </Row>
            )}
          </Rows>
        </Group>
      )}
    </Step>
  );
}

function describeMiss(error: ApiError, currency: string): string {
  if (error.status === 404) return `No open ${currency} account has that IBAN or username`;
  const isIban = hasCode(error, "INVALID_INPUT") && error.details[0]?.field === "iban";
  return isIban ? "That IBAN has a wrong or missing digit" : error.message;
}

function RecentPayees({ own, onPick }: Pick<Props, "onPick"> & { own: Account[] }) {
  const recent = useQuery({
    queryKey: ["history", "payees"],
    queryFn: () => unwrap(api.GET("/api/v1/payees", { params: { query: { size: recentCount } } })),
    select: ({ items }) => items.filter(({ iban }) => !own.some((account) => account.iban === iban)),
  });
  // The list has the name of the day that they were paid. A look-up has today's, and says if it changed.
  const lookUp = useMutation({ mutationFn: payeeByIban, onSuccess: onPick });
  return (
    <Loaded query={recent}>
      {(payees) =>
        payees.length > 0 && (
          <Group label="Recent">
            {lookUp.error && <Notice tone="bad">{explain(lookUp.error)}</Notice>}
            <Rows items={payees} id={({ iban }) => iban}>
              {({ name, iban, lastPaidAt }) => (
                <Row
                  lead={<Avatar name={name} />}
                  title={name}
                  detail={dotted(lastFour(iban), formatDay(lastPaidAt))}
                  onClick={() => lookUp.mutate(iban)}
                />
              )}
            </Rows>
          </Group>
        )
      }
    </Loaded>
  );
}
