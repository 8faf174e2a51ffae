import { useQuery } from "@tanstack/react-query";
import { accountsQuery } from "@/accounts/queries";
import { api } from "@/api/client";
import type { Transaction } from "@/api/types";
import { refundable } from "@/history/kinds";
import { inFours, isolate } from "@/lib/words";
import { useLimitCheck } from "@/limits/queries";
import { AmountField, amountIn, requireAtMost } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Step } from "@/ui/Step";
import { DescriptionField } from "./DescriptionField";
import { Flow, type Plan } from "./Flow";

export function Refund({ payment, onClose }: { payment: Transaction; onClose: () => void }) {
  const { transactionId, toAccountId, currency, counterpartyName, counterpartyIban } = payment;
  const account = useQuery(accountsQuery).data?.find(({ accountId }) => accountId === toAccountId);
  const name = counterpartyName ?? "the sender";
  const checkLimits = useLimitCheck(currency);
  const left = refundable(payment);

  function plan(values: FormValues): Plan {
    const amount = amountIn(values, currency);
    const body = { amount, description: values.optional("description") };
    return {
      amount,
      currency,
      party: { relation: "back to", name },
      facts: {
        IBAN: counterpartyIban && inFours(counterpartyIban),
        From: account?.name,
        Description: body.description,
      },
      submit: `Refund ${formatMoney(amount, currency)}`,
      summary: `Refunded to ${isolate(name)}`,
      check() {
        requireAtMost(amount, left, currency, "left to refund");
        if (account) requireAtMost(amount, account.availableBalance, currency, "available");
        checkLimits(amount);
      },
      movement: { refundOf: transactionId, body },
      send: (header) =>
        api.POST("/api/v1/transactions/{transactionId}/refund", { params: { header, path: { transactionId } }, body }),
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
            <AmountField currency={currency} initial={left} hint={`Up to ${formatMoney(left, currency)}`} />
            <DescriptionField hint="They see this too." />
          </Form>
        </Step>
      )}
    </Flow>
  );
}
