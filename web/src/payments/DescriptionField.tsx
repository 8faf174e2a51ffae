import { Field } from "@/ui/Field";

export const longestDescription = 255;

export function DescriptionField({ hint, initial }: { hint?: string; initial?: string }) {
  return (
    <Field
      name="description"
      label="Description"
      optional
      hint={hint}
      maxLength={longestDescription}
      autoComplete="off"
      defaultValue={initial}
    />
  );
}
