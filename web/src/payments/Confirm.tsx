import { Fingerprint } from "lucide-react";
import { useState } from "react";
import type { Confirmation } from "@/api/error";
import { CodeField } from "@/entry/fields";
import { digitsOf, isolate } from "@/lib/words";
import { formatMoney } from "@/money/currency";
import { assertPasskey, hasPasskeys } from "@/security/passkey";
import { Button } from "@/ui/Button";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Step } from "@/ui/Step";
import type { Plan } from "./Flow";

const whereFrom = {
  totp: "Enter the code from your authenticator app.",
  otp: "Enter the code that we have just emailed you. Check that the email names this payment.",
};

function toBase64Url(text: string): string {
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

interface Props {
  plan: Plan;
  confirmation: Confirmation;
  onCode: (code: string) => Promise<void>;
  /** Leads to the review, where sending again asks for a new code. */
  onBack: () => void;
}

/** The second proof that the bank asks for, before it moves more than it does on a login alone. */
export function Confirm({
  plan: { amount, currency, party },
  confirmation: { method, passkey },
  onCode,
  onBack,
}: Props) {
  const [byPasskey, setByPasskey] = useState(hasPasskeys && Boolean(passkey));
  const back = <Button onClick={onBack}>Back</Button>;
  const signWithPasskey = async () => onCode(toBase64Url(JSON.stringify(await assertPasskey(passkey))));
  return (
    <Step key={String(byPasskey)}>
      <Notice tone="plain" title={`Confirm ${formatMoney(amount, currency)} ${party.relation} ${isolate(party.name)}`}>
        Nothing has moved yet. {!byPasskey && whereFrom[method]}
      </Notice>
      {byPasskey ? (
        <>
          <Form submit="Use passkey" button={{ icon: Fingerprint }} onSubmit={signWithPasskey} aside={back} />
          <Button small variant="quiet" onClick={() => setByPasskey(false)}>
            Use a code instead
          </Button>
        </>
      ) : (
        <Form submit="Confirm" onSubmit={(values) => onCode(digitsOf(values.text("code")))} aside={back}>
          <CodeField name="code" />
        </Form>
      )}
    </Step>
  );
}
