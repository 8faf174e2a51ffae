import { api } from "@/api/client";
import type { Account } from "@/api/types";
import { inFours, isolate } from "@/lib/words";
import { useLimitCheck } from "@/limits/queries";
import type { Amount } from "@/money/amount";
import { AmountField, amountIn, requireAtMost } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import type { KeyHeader } from "@/money/once";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Step } from "@/ui/Step";
import { DescriptionField } from "./DescriptionField";
import { Flow, type Plan } from "./Flow";

const wording = {
  deposit: { verb: "Deposit", done: "Deposited", relation: "to" },
  withdraw: { verb: "Withdraw", done: "Withdrawn", relation: "from" },
};

interface Props {
  kind: "deposit" | "withdraw";
  account: Account;
  /** How staff send it, when they are handling cash for the account's owner. */
  teller?: (header: KeyHeader, body: { amount: Amount; description?: string }) => ReturnType<Plan["send"]>;
  onClose: () => void;
}

export function Cash({ kind, account, teller, onClose }: Props) {
  const { accountId, name, ownerName, iban, currency, availableBalance } = account;
  const { verb, done, relation } = wording[kind];
  const checkLimits = useLimitCheck(currency, kind === "withdraw" && !teller);

  function plan(values: FormValues): Plan {
    const amount = amountIn(values, currency);
    const body = { amount, description: values.optional("description") };
    return {
      amount,
      currency,
      party: { relation, name: teller ? ownerName : name },
      facts: { Account: teller && name, IBAN: inFours(iban), Description: body.description },
      submit: `${verb} ${formatMoney(amount, currency)}`,
      summary: `${done} ${relation} ${isolate(name)}`,
      check() {
        if (kind === "withdraw") requireAtMost(amount, availableBalance, currency, "available");
        checkLimits(amount);
      },
      movement: { kind, accountId, teller: Boolean(teller), body },
      send: (header) =>
        teller
          ? teller(header, body)
          : api.POST(`/api/v1/transactions/${kind}`, { params: { header }, body: { ...body, accountId } }),
    };
  }

  return (
    <Flow onClose={onClose}>
      {(review) => (
        <Step>
          <Form
            submit="Review"
            onSubmit={(values) => review(plan(values))}
            aside={<Button onClick={onClose}>Cancel</Button>}
          >
            <AmountField
              currency={currency}
              hint={`${formatMoney(availableBalance, currency)} available in ${isolate(name)}`}
            />
            <DescriptionField hint={teller ? "The customer sees this, in their history and statements." : undefined} />
          </Form>
        </Step>
      )}
    </Flow>
  );
}
