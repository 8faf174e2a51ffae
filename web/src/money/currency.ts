import { loadedBank } from "@/api/bank";
import type { Options } from "@/lib/options";
import { type Amount, type Currency, formatAmount } from "./amount";

/** One of the bank's currencies. Without a code it is the main one, as in events stored before there were several. */
export function currencyOf(code = loadedBank().currency): Currency {
  // A currency that was added since the page loaded is shown as the browser knows it.
  return loadedBank().currencies.find((currency) => currency.code === code) ?? { code, decimals: usualDecimals(code) };
}

function usualDecimals(currency: string): number {
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
}

export function currencyOptions(): Options {
  const names = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
  return Object.fromEntries(
    loadedBank().currencies.map(({ code }) => [code, [code, names.of(code)].filter(Boolean).join(" · ")]),
  );
}

export function formatMoney(amount: Amount, currency: string | undefined): string {
  return formatAmount(amount, currencyOf(currency), navigator.language);
}
