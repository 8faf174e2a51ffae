import { Link } from "wouter";
import { loadedBank } from "@/api/bank";
import { publicApi } from "@/api/client";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { sendToActivation, welcome } from "./arrive";
import { EntryLayout } from "./EntryLayout";
import { EmailField, FullNameField, NewPasswordFields, newPasswordIn } from "./fields";

export function Register() {
  const { requireEmailVerification } = loadedBank();

  async function register(values: FormValues) {
    const email = values.text("email");
    const password = newPasswordIn(values, "password");
    await publicApi.POST("/api/v1/users/register", {
      body: { email, password, confirmPassword: password, fullName: values.text("fullName") },
    });
    if (requireEmailVerification) sendToActivation({ name: email, password });
    else await welcome("Your account is open", { name: email, password });
  }

  return (
    <EntryLayout
      title="Open an account"
      intro={requireEmailVerification ? "We will email you a code to activate it." : undefined}
      footer={
        <p>
          Already a customer? <Link href="/">Sign in</Link>
        </p>
      }
    >
      <Form submit="Open account" onSubmit={register}>
        <FullNameField />
        <EmailField />
        <NewPasswordFields name="password" label="Password" />
      </Form>
    </EntryLayout>
  );
}
