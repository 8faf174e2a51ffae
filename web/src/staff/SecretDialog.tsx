import { type ComponentProps, useState } from "react";
import { refreshAll } from "@/api/cache";
import { Button } from "@/ui/Button";
import { DialogButton } from "@/ui/Dialog";
import { Form } from "@/ui/Form";
import type { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { ShownOnce } from "@/ui/ShownOnce";

interface Props extends Omit<ComponentProps<typeof FormDialog>, "action" | "done" | "danger"> {
  /** What the secret is called, as in "API key". */
  noun: string;
  action: (values: FormValues) => Promise<string>;
}

/** A FormDialog whose action gives a secret, which it then shows until it has been saved. */
export function SecretDialog({ trigger, title, ...form }: Props) {
  return (
    <DialogButton trigger={trigger} title={title}>
      {(close) => <Steps {...form} onClose={close} />}
    </DialogButton>
  );
}

function Steps({
  noun,
  intro,
  submit,
  action,
  children,
  onClose,
}: Omit<Props, "trigger" | "title"> & { onClose: () => void }) {
  const [secret, setSecret] = useState<string>();
  if (secret) {
    return (
      <ShownOnce
        title={`Save this ${noun} now`}
        intro="It will not be shown again."
        secret={secret}
        fileName={`${noun.toLowerCase().replace(" ", "-")}.txt`}
        done="I have saved it"
        onDone={() => {
          onClose();
          refreshAll();
        }}
      />
    );
  }
  return (
    <Form
      submit={submit}
      aside={<Button onClick={onClose}>Cancel</Button>}
      onSubmit={async (values) => setSecret(await action(values))}
    >
      {intro && <p className="muted">{intro}</p>}
      {children}
    </Form>
  );
}
