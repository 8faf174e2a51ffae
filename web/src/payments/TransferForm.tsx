import { useState } from "react";
import { accountOptions } from "@/accounts/queries";
import { api } from "@/api/client";
import type { Account, Payee } from "@/api/types";
import { formatDate } from "@/lib/time";
import { inFours, isolate } from "@/lib/words";
import { useLimitCheck } from "@/limits/queries";
import { AmountField, amountIn, requireAtMost } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { PushOffer } from "@/push/PushOffer";
import { Button } from "@/ui/Button";
import { Select } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Avatar } from "@/ui/Glyph";
import { Notice } from "@/ui/Notice";
import { Row } from "@/ui/Row";
import { Step } from "@/ui/Step";
import { DescriptionField } from "./DescriptionField";
import { Flow, type Plan } from "./Flow";
import { amountAsked, type PaymentRequest } from "./link";

interface Props {
  payee: Payee;
  accounts: Account[];
  /** The account to pay from, if it can pay this payee. */
  fromAccountId?: string;
  initial?: PaymentRequest;
  onBack?: () => void;
  onClose: () => void;
}

export function TransferForm({ payee, accounts, fromAccountId, initial, onBack, onClose }: Props) {
  const { currency } = payee;
  const own = accounts.find(({ accountId }) => accountId === payee.accountId);
  const name = own?.name ?? payee.ownerName;
  const sources = accounts.filter((account) => account !== own && account.currency === currency);
  const [chosenId, setChosenId] = useState(fromAccountId);
  const from = sources.find(({ accountId }) => accountId === chosenId) ?? sources[0];
  const checkLimits = useLimitCheck(currency, !own);
  const warning = payee.nameChangedAt && !own && (
    <Notice tone="warn" title="This name is new">
      The account’s holder changed their name on {formatDate(payee.nameChangedAt)}. If someone asked you to pay here,
      check with them by a way that you trust.
    </Notice>
  );

  if (!from) {
    return (
      <Notice tone="info" title={own ? "This is your own account" : `This account takes ${currency}`}>
        {own ? "Share the link with whoever is to pay you." : `Open an account in ${currency} to pay ${isolate(name)}.`}
      </Notice>
    );
  }

  const plan = (values: FormValues): Plan => {
    const amount = amountIn(values, currency);
    const description = values.optional("description");
    const body = { fromAccountId: from.accountId, toAccountId: payee.accountId, amount, description };
    return {
      amount,
      currency,
      party: { relation: "to", name },
      facts: { IBAN: inFours(payee.iban), From: from.name, Description: description },
      warning,
      note: own ? undefined : "Check the name. A transfer arrives at once, and you cannot take it back.",
      submit: `Send ${formatMoney(amount, currency)}`,
      summary: `Sent to ${isolate(name)}`,
      afterwards: <PushOffer title="Hear of every payment" />,
      check() {
        requireAtMost(amount, from.availableBalance, currency, "available");
        checkLimits(amount);
      },
      movement: body,
      send: (header) => api.POST("/api/v1/transactions/transfer", { params: { header }, body }),
    };
  };

  return (
    <Flow onClose={onClose}>
      {(review) => (
        <Step>
          <Form
            submit="Review"
            onSubmit={(values) => review(plan(values))}
            aside={<Button onClick={onBack ?? onClose}>{onBack ? "Back" : "Cancel"}</Button>}
          >
            <Row lead={<Avatar name={name} />} title={name} detail={inFours(payee.iban)} />
            {warning}
            <AmountField
              currency={currency}
              hint={`${formatMoney(from.availableBalance, currency)} available in ${isolate(from.name)}`}
              initial={amountAsked(initial, currency)}
            />
            <DescriptionField hint={own ? undefined : "They see this too."} initial={initial?.description} />
            {sources.length > 1 && (
              <Select
                name="fromAccountId"
                label="From"
                options={accountOptions(sources)}
                value={from.accountId}
                onChange={({ target }) => setChosenId(target.value)}
              />
            )}
          </Form>
        </Step>
      )}
    </Flow>
  );
}
