import { Fingerprint } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { loadedBank } from "@/api/bank";
import { hasCode } from "@/api/error";
import { lockedNotice, signInNotice } from "@/api/notices";
import type { Challenge } from "@/api/types";
import { ContactSupport } from "@/brand/Support";
import { useStore } from "@/lib/store";
import { isolate } from "@/lib/words";
import { hasPasskeys } from "@/security/passkey";
import { Field } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Notice } from "@/ui/Notice";
import { sendToActivation } from "./arrive";
import { EntryLayout } from "./EntryLayout";
import { PasswordField } from "./fields";
import { SecondFactor } from "./SecondFactor";
import { signIn, signInWithPasskey } from "./credentials";

export function SignIn() {
  const notice = useStore(signInNotice);
  const [challenge, setChallenge] = useState<Challenge>();

  async function submit(values: FormValues) {
    signInNotice.set(null);
    const credentials = { name: values.text("name"), password: values.text("password") };
    try {
      setChallenge(await signIn(credentials));
    } catch (error) {
      if (hasCode(error, "EMAIL_NOT_VERIFIED")) sendToActivation(credentials);
      else if (hasCode(error, "ACCOUNT_LOCKED"))
        signInNotice.set({ ...lockedNotice(), title: "Your account is locked" });
      else throw error;
    }
  }

  if (challenge) return <SecondFactor challenge={challenge} onCancel={() => setChallenge(undefined)} />;
  return (
    <EntryLayout
      title="Sign in"
      footer={
        <>
          <Link href="/reset-password">Forgot your password?</Link>
          <p>
            New to {isolate(loadedBank().name)}? <Link href="/register">Open an account</Link>
          </p>
        </>
      }
    >
      {notice && (
        <Notice tone={notice.tone} title={notice.title}>
          {notice.detail && `${notice.detail}\n`}
          {notice.contactTo && <ContactSupport to={notice.contactTo} />}
        </Notice>
      )}
      <Form submit="Sign in" onSubmit={submit}>
        <Field name="name" label="Email or username" autoComplete="username" autoCapitalize="none" spellCheck={false} />
        <PasswordField />
      </Form>
      {hasPasskeys && (
        <Form
          submit="Sign in with a passkey"
          button={{ icon: Fingerprint, variant: "secondary" }}
          onSubmit={signInWithPasskey}
        />
      )}
    </EntryLayout>
  );
}
