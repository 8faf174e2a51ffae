import { useState } from "react";
import { refreshAll } from "@/api/cache";
import { api } from "@/api/client";
import { CodeField, EmailField, PasswordField } from "@/entry/fields";
import { Button } from "@/ui/Button";
import { DialogButton } from "@/ui/Dialog";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Step } from "@/ui/Step";
import { toastDone } from "@/ui/Toasts";

export function ChangeEmail() {
  return (
    <DialogButton trigger={{ label: "Change email", small: true }} title="Change your email">
      {(close) => <Steps onClose={close} />}
    </DialogButton>
  );
}

function Steps({ onClose }: { onClose: () => void }) {
  const [email, setEmail] = useState("");

  async function requestCode(values: FormValues) {
    const body = { email: values.text("email"), password: values.text("password") };
    await api.POST("/api/v1/users/change-email", { body });
    setEmail(body.email);
  }

  async function confirm(values: FormValues) {
    await api.POST("/api/v1/users/confirm-email", { body: { otp: values.text("otp") } });
    onClose();
    toastDone("Email changed");
    refreshAll();
  }

  return email ? (
    <Step key="code">
      <Form submit="Change email" onSubmit={confirm} aside={<Button onClick={() => setEmail("")}>Start again</Button>}>
        <p className="muted">Enter the code that we sent to {email}. Your old address is told of the change.</p>
        <CodeField name="otp" />
      </Form>
    </Step>
  ) : (
    <Step>
      <Form submit="Send code" onSubmit={requestCode} aside={<Button onClick={onClose}>Cancel</Button>}>
        <EmailField label="New email" />
        <PasswordField label="Your password" />
      </Form>
    </Step>
  );
}
