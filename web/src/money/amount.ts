/** An exact decimal such as "1234.50". Arithmetic is done on bigint, and never on a float. */
export type Amount = string;

export interface Currency {
  code: string;
  decimals: number;
}

/** No currency in ISO 4217 has more. */
const mostDecimals = 4;

/** An amount in ten-thousandths, to add or compare with another of its currency. */
export function scaled(amount: Amount): bigint {
  const [whole = "", fraction = ""] = amount.split(".");
  return BigInt(whole + fraction.padEnd(mostDecimals, "0"));
}

/** Undoes `scaled`, leaving off zeros that say nothing. */
export function unscaled(value: bigint): Amount {
  const digits = (value < 0n ? -value : value).toString().padStart(mostDecimals + 1, "0");
  const fraction = digits.slice(-mostDecimals).replace(/0+$/, "");
  return `${value < 0n ? "-" : ""}${digits.slice(0, -mostDecimals)}${fraction && "."}${fraction}`;
}

export function sum(amounts: Amount[]): Amount {
  return unscaled(amounts.reduce((total, amount) => total + scaled(amount), 0n));
}

export function minus(amount: Amount, less: Amount): Amount {
  return unscaled(scaled(amount) - scaled(less));
}

export function exceeds(amount: Amount, other: Amount): boolean {
  return scaled(amount) > scaled(other);
}

const formats = new Map<string, Intl.NumberFormat>();

/** The decimals are the bank's, which are not always those that the browser knows for the currency. */
export function currencyFormat({ code, decimals }: Currency, locale: string): Intl.NumberFormat {
  const key = `${code} ${decimals} ${locale}`;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { style: "currency", currency: code, ...digits });
  formats.set(key, format);
  return format;
}

/** Intl formats a string digit for digit, without making a number of it. */
export function formatAmount(amount: Amount, currency: Currency, locale: string): string {
  return currencyFormat(currency, locale).format(amount as Intl.StringNumericLiteral);
}
