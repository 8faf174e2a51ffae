import type { ComponentProps } from "react";
import { invalidField } from "@/api/error";
import { Field } from "@/ui/Field";
import type { FormValues } from "@/ui/FormValues";

/** A plain text input: browsers refuse, or rewrite, some addresses that the server takes. */
export function EmailField(props: ComponentProps<"input"> & { label?: string }) {
  return (
    <Field
      name="email"
      label="Email"
      inputMode="email"
      autoComplete="email"
      autoCapitalize="none"
      spellCheck={false}
      maxLength={100}
      {...props}
    />
  );
}

export function FullNameField() {
  return <Field name="fullName" label="Full name" autoComplete="name" maxLength={100} />;
}

export function PasswordField({ name = "password", label = "Password" }: { name?: string; label?: string }) {
  return <Field name={name} label={label} type="password" autoComplete="current-password" />;
}

export function NewPasswordFields({ name, label = "New password" }: { name: string; label?: string }) {
  return (
    <>
      <Field
        name={name}
        label={label}
        type="password"
        autoComplete="new-password"
        hint="At least 8 characters, with upper and lower case, a digit and a symbol."
      />
      <Field name="confirmPassword" label="Repeat the password" type="password" autoComplete="new-password" />
    </>
  );
}

export function newPasswordIn(values: FormValues, name: string): string {
  const password = values.text(name);
  if (password !== values.text("confirmPassword")) throw invalidField("confirmPassword", "The two passwords differ");
  return password;
}

export function CodeField({ name }: { name: string }) {
  return (
    <Field name={name} label="6-digit code" className="code-input" inputMode="numeric" autoComplete="one-time-code" />
  );
}
