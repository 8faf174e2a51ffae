import "./money.css";
import { type Amount, currencyFormat } from "./amount";
import { currencyOf, formatMoney } from "./currency";

export interface Sum {
  amount: Amount;
  currency: string;
}

interface Props extends Sum {
  direction?: "IN" | "OUT";
  /** A declined movement is struck through. */
  declined?: boolean;
}

export function Money({ amount, currency, direction, declined = false }: Props) {
  const Tag = declined ? "s" : "span";
  return (
    <Tag className="money" data-direction={direction}>
      {direction && (direction === "IN" ? "+" : "−")}
      {formatMoney(amount, currency)}
    </Tag>
  );
}

/** An amount as a headline, with smaller decimals. */
export function BigMoney({ amount, currency }: Sum) {
  const parts = currencyFormat(currencyOf(currency), navigator.language).formatToParts(
    amount as Intl.StringNumericLiteral,
  );
  return (
    <span className="big-money" data-long={parts.map(({ value }) => value).join("").length > 13}>
      {parts.map(({ type, value }, index) =>
        type === "decimal" || type === "fraction" ? <small key={index}>{value}</small> : value,
      )}
    </span>
  );
}
