import { type Amount, scaled, unscaled } from "./amount";

/** An amount has at most this many digits, its decimals among them. */
const mostDigits = 18;

type Reading = { amount: Amount } | { problem: string };

/** An amount as the locale writes it, without a currency. */
export function writeAmount(amount: Amount, decimals: number, locale: string): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat(locale, { useGrouping: "always", ...digits }).format(
    amount as Intl.StringNumericLiteral,
  );
}

/** Brings the locale's digits, full-width ones, and the many kinds of space and apostrophe, to the ones on a keyboard. */
function normalize(text: string, locale: string): string {
  const digits = new Intl.NumberFormat(locale);
  let plain = text
    .replace(/[，．０-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .trim();
  for (let digit = 0; digit <= 9; digit++) plain = plain.replaceAll(digits.format(digit), String(digit));
  return plain.replace(/\s/g, " ").replaceAll("’", "'");
}

function separators(locale: string): { group: string; decimal: string } {
  const [, group = ",", decimal = "."] =
    /^1(\D)234(\D)50$/.exec(normalize(writeAmount("1234.50", 2, locale), locale)) ?? [];
  return { group, decimal };
}

/** A separator in the wrong place is more likely a decimal point from another locale than a slip, so it is refused. */
function isWellGrouped(whole: string, group: string, locale: string): boolean {
  if (!whole.includes(group)) return /^\d*$/.test(whole);
  const digits = whole.replaceAll(group, "");
  if (!/^[1-9]\d*$/.test(digits)) return false;
  const local = normalize(new Intl.NumberFormat(locale, { useGrouping: "always" }).format(BigInt(digits)), locale);
  return whole === local || whole === digits.replace(/\B(?=(\d{3})+$)/g, group);
}

/** Reads an amount as a person in the locale types it. It never guesses: "1,5" is refused in English, not read as 15. */
export function readAmount(typed: string, decimals: number, locale: string): Reading {
  const { group, decimal } = separators(locale);
  const text = normalize(typed, locale);
  // Keypads often offer only a dot, which is safe to take wherever it does not group thousands.
  const [whole = "", fraction = "", ...rest] = (group === "." ? text : text.replaceAll(".", decimal)).split(decimal);

  if (rest.length > 0 || whole + fraction === "" || !/^\d*$/.test(fraction) || !isWellGrouped(whole, group, locale)) {
    return { problem: `Write the amount like ${writeAmount(decimals > 0 ? "1234.5" : "1234", decimals, locale)}` };
  }
  if (fraction.length > decimals) {
    return { problem: decimals > 0 ? `Use at most ${decimals} decimal places` : "This currency has no decimal places" };
  }
  const digits = whole.replaceAll(group, "").replace(/^0+/, "");
  if (digits.length + decimals > mostDigits) return { problem: "That is more than an account can hold" };
  const value = scaled(`${digits}.${fraction}`);
  return value > 0n ? { amount: unscaled(value) } : { problem: "Enter an amount above zero" };
}
