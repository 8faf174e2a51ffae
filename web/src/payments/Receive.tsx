import { Share2 } from "lucide-react";
import { useState } from "react";
import type { Account } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { dotted, inFours } from "@/lib/words";
import { AmountField, amountIn } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { PushOffer } from "@/push/PushOffer";
import { Button } from "@/ui/Button";
import { CopyButton } from "@/ui/CopyButton";
import { Facts } from "@/ui/Facts";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { QrCode } from "@/ui/QrCode";
import { Step } from "@/ui/Step";
import { DescriptionField } from "./DescriptionField";
import { paymentLink, type PaymentRequest } from "./link";

export function Receive({ account, accounts }: { account: Account; accounts: Account[] }) {
  const { iban, ownerName, currency } = account;
  const { username } = useViewer().user;
  // A payment to a username goes to the first account in its currency.
  const takesUsername = accounts.find((other) => other.currency === currency)?.iban === iban;
  const [request, setRequest] = useState<PaymentRequest>({ iban });
  const [editing, setEditing] = useState(false);
  const { amount, description } = request;
  const url = paymentLink(request);

  function ask(values: FormValues) {
    setRequest({ iban, amount: amountIn(values, currency), description: values.optional("description") });
    setEditing(false);
  }

  if (editing) {
    return (
      <Step key="request">
        <Form submit="Show the code" onSubmit={ask} aside={<Button onClick={() => setEditing(false)}>Back</Button>}>
          <AmountField currency={currency} initial={amount} />
          <DescriptionField initial={description} />
        </Form>
      </Step>
    );
  }
  return (
    <Step>
      <div className="headline-amount">
        <QrCode text={url} label="QR code that opens a payment to you" />
        <small className="muted">Scanning this, or opening the link, starts a payment to you.</small>
        <Button small onClick={() => setEditing(true)}>
          {amount ? "Change the amount" : "Ask for an amount"}
        </Button>
      </div>
      <Facts
        facts={{
          "Asking for": amount && dotted(formatMoney(amount, currency), description),
          Name: ownerName,
          IBAN: inFours(iban),
          Username: takesUsername && username && `@${username}`,
        }}
      />
      <div className="form-actions">
        <CopyButton text={iban}>Copy IBAN</CopyButton>
        <CopyButton text={url} variant="primary">
          Copy link
        </CopyButton>
        {"share" in navigator && (
          // Closing the share sheet is reported as a failure.
          <Button icon={Share2} onClick={() => void navigator.share({ url }).catch(() => undefined)}>
            Share
          </Button>
        )}
      </div>
      <PushOffer title="Hear when the money arrives" />
    </Step>
  );
}
