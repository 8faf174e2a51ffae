import { useState } from "react";
import { Link } from "wouter";
import { useHistoryState } from "wouter/use-browser-location";
import { ActivationForm } from "./ActivationForm";
import { welcomeActivated } from "./arrive";
import { EntryLayout } from "./EntryLayout";
import { EmailField } from "./fields";

export function Activate() {
  const [email, setEmail] = useState(useHistoryState<string | null>() ?? "");
  return (
    <EntryLayout
      title="Activate your account"
      intro="Enter the code that we emailed you. It is good for 15 minutes."
      footer={<Link href="/">Back to sign in</Link>}
    >
      <ActivationForm email={email} onDone={() => welcomeActivated(email)}>
        <EmailField value={email} onChange={({ target }) => setEmail(target.value)} />
      </ActivationForm>
    </EntryLayout>
  );
}
