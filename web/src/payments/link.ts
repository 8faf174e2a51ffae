import { addressOf } from "@/lib/address";
import type { Amount } from "@/money/amount";
import { currencyOf } from "@/money/currency";
import { readAmount } from "@/money/typed";

/** What Send starts with. It may come from a link that anyone wrote. */
export interface PaymentRequest {
  iban: string;
  amount?: string;
  description?: string;
}

export function paymentLink({ iban, amount, description }: PaymentRequest): string {
  const query = new URLSearchParams({ to: iban, ...(amount && { amount }), ...(description && { description }) });
  return addressOf(`/send?${query.toString()}`);
}

/** An amount that the currency cannot hold is left for the payer to type, never rounded. */
export function amountAsked(request: PaymentRequest | undefined, currency: string): Amount | undefined {
  const reading = readAmount(request?.amount ?? "", currencyOf(currency).decimals, "en");
  return "amount" in reading ? reading.amount : undefined;
}
