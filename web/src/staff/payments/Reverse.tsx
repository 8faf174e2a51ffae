import { api } from "@/api/client";
import type { StaffTransaction } from "@/api/types";
import { paymentNumber, refundable } from "@/history/kinds";
import { isolate } from "@/lib/words";
import { AmountField, amountIn, requireAtMost } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { DescriptionField } from "@/payments/DescriptionField";
import { Flow, type Plan } from "@/payments/Flow";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Step } from "@/ui/Step";
import { ReasonField, reasonIn } from "../reason";

interface Props {
  transaction: StaffTransaction;
  onBack: () => void;
  onClose: () => void;
}

export function Reverse({ transaction, onBack, onClose }: Props) {
  const { transactionId, type, currency, senderName, receiverName } = transaction;
  const left = refundable(transaction);
  const party =
    type === "DEPOSIT"
      ? { relation: "back from", name: receiverName ?? "the customer" }
      : { relation: "back to", name: senderName ?? "the customer" };

  function plan(values: FormValues): Plan {
    const amount = amountIn(values, currency);
    const body = { amount, description: values.optional("description"), ...reasonIn(values) };
    return {
      amount,
      currency,
      party,
      facts: {
        "Taken from": type === "TRANSFER" && receiverName,
        "Undoes payment": <code>{paymentNumber(transactionId)}</code>,
        "Customers see": body.description,
        "Private reason": body.reason,
      },
      note: "The money moves at once. A reversal cannot itself be reversed.",
      submit: `Reverse ${formatMoney(amount, currency)}`,
      summary: `Moved ${party.relation} ${isolate(party.name)}`,
      check: () => requireAtMost(amount, left, currency, "left to reverse"),
      movement: { reversalOf: transactionId, body },
      send: (header) =>
        api.POST("/api/v1/admin/transactions/{transactionId}/reverse", {
          params: { header, path: { transactionId } },
          body,
        }),
    };
  }

  return (
    <Flow onClose={onClose}>
      {(review) => (
        <Step>
          <Form
            submit="Review"
            onSubmit={(values) => review(plan(values))}
            aside={<Button onClick={onBack}>Back</Button>}
          >
            <ReasonField hint="Private: only staff who read the audit log see it." />
            <AmountField currency={currency} initial={left} hint={`Up to ${formatMoney(left, currency)}`} />
            <DescriptionField hint="The customers see this." />
          </Form>
        </Step>
      )}
    </Flow>
  );
}
