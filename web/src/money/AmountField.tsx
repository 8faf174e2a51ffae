import { invalidField } from "@/api/error";
import { Field } from "@/ui/Field";
import type { FormValues } from "@/ui/FormValues";
import { type Amount, exceeds } from "./amount";
import { currencyOf, formatMoney } from "./currency";
import { readAmount, writeAmount } from "./typed";

interface Props {
  currency: string;
  hint?: string;
  initial?: Amount | null;
}

/** The amount of a payment. */
export function AmountField({ currency, hint, initial }: Props) {
  return (
    <Field
      name="amount"
      label={`Amount in ${currency}`}
      hint={hint}
      className="amount-input"
      placeholder={written("0", currency)}
      {...amountInput(initial, currency)}
    />
  );
}

/** An amount that may be left empty, such as a limit. */
export function OptionalAmountField({ currency, initial, ...field }: Props & { name: string; label: string }) {
  return <Field {...field} required={false} placeholder={currency} {...amountInput(initial, currency)} />;
}

function written(amount: Amount, currency: string): string {
  return writeAmount(amount, currencyOf(currency).decimals, navigator.language);
}

function amountInput(initial: Props["initial"], currency: string) {
  const defaultValue = initial ? written(initial, currency) : undefined;
  return { inputMode: "decimal", autoComplete: "off", maxLength: 32, defaultValue } as const;
}

export function amountIn(values: FormValues, currency: string, name = "amount"): Amount {
  const reading = readAmount(values.text(name), currencyOf(currency).decimals, navigator.language);
  if ("problem" in reading) throw invalidField(name, reading.problem);
  return reading.amount;
}

export function optionalAmountIn(values: FormValues, currency: string, name: string): Amount | undefined {
  return values.optional(name) && amountIn(values, currency, name);
}

/** Stops an amount that the bank would decline, before it leaves a declined row. `what` follows the most allowed. */
export function requireAtMost(amount: Amount, most: Amount, currency: string, what: string): void {
  if (exceeds(amount, most))
    throw invalidField("amount", `That is more than the ${formatMoney(most, currency)} ${what}`);
}
