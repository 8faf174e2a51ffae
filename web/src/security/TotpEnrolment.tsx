import "./enrolment.css";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import type { TotpSetup } from "@/api/types";
import { CodeField, PasswordField } from "@/entry/fields";
import { inFours } from "@/lib/words";
import { CopyButton } from "@/ui/CopyButton";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { ShownOnce } from "@/ui/ShownOnce";
import { Step } from "@/ui/Step";

/** Password, then QR code, then recovery codes. */
export function TotpEnrolment({ onDone }: { onDone: () => void }) {
  const [setup, setSetup] = useState<TotpSetup>();
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();

  async function begin(values: FormValues) {
    setSetup(await unwrap(api.POST("/api/v1/auth/totp/setup", { body: { password: values.text("password") } })));
  }

  async function confirm(values: FormValues) {
    const confirmed = await unwrap(api.POST("/api/v1/auth/totp/confirm", { body: { token: values.text("token") } }));
    setRecoveryCodes(confirmed.recoveryCodes);
  }

  if (recoveryCodes) return <RecoveryCodes codes={recoveryCodes} onDone={onDone} />;
  if (!setup) {
    return (
      <Form submit="Continue" onSubmit={begin}>
        <PasswordField label="Your password" />
      </Form>
    );
  }
  return (
    <Step>
      <p className="muted">
        Scan this with your authenticator app, or on this device open the app or copy the key. Then enter the code it
        shows.
      </p>
      <div className="enrolment">
        <img src={setup.qrCode} alt="QR code for your authenticator app" width={184} height={184} />
        <code>{inFours(setup.secret)}</code>
        <div className="cluster">
          <a className="button" data-variant="secondary" data-small href={setup.otpauthUrl}>
            Open in the app
          </a>
          <CopyButton small text={setup.secret}>
            Copy key
          </CopyButton>
        </div>
      </div>
      <Form submit="Turn on" onSubmit={confirm}>
        <CodeField name="token" />
      </Form>
    </Step>
  );
}

function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }) {
  return (
    <ShownOnce
      title="Save your recovery codes now"
      intro="Each signs you in once if you lose your phone. They will not be shown again."
      secret={codes.join("\n")}
      fileName="recovery-codes.txt"
      done="I have saved them"
      onDone={onDone}
    >
      <ul className="recovery-codes" aria-label="Recovery codes">
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
    </ShownOnce>
  );
}
