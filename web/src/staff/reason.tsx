import { Field } from "@/ui/Field";
import type { FormValues } from "@/ui/FormValues";

export const seenByUser = "The user sees this, and the audit log keeps it.";

export function ReasonField({ hint = "The audit log keeps this." }: { hint?: string }) {
  return <Field name="reason" label="Reason" hint={hint} maxLength={255} autoComplete="off" />;
}

export function reasonIn(values: FormValues) {
  return { reason: values.text("reason") };
}
