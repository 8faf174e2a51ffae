import type { Amount } from "@/money/amount";
import { OptionalAmountField, optionalAmountIn } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { Facts } from "@/ui/Facts";
import type { FormValues } from "@/ui/FormValues";

const kinds = [
  ["perPayment", "Each payment"],
  ["perDay", "In any 24 hours"],
  ["confirmAbove", "Confirm above"],
] as const;

const unset = { perPayment: "No limit", perDay: "No limit", confirmAbove: "Never" };

type Limits = Record<(typeof kinds)[number][0], Amount | null>;

export function LimitFacts({ limits }: { limits: Limits & { currency: string; spentToday?: Amount } }) {
  const format = (amount?: Amount | null) => amount && formatMoney(amount, limits.currency);
  const facts = Object.fromEntries(kinds.map(([kind, label]) => [label, format(limits[kind]) ?? unset[kind]]));
  return <Facts facts={{ ...facts, "Sent in the last 24 hours": format(limits.spentToday) }} />;
}

interface Props {
  currency: string;
  initial: Limits;
  /** The bank's, when those being set can only be tighter. */
  ceiling?: Limits;
}

export function LimitFields({ currency, initial, ceiling }: Props) {
  return kinds.map(([kind, label]) => {
    const most = ceiling?.[kind];
    const hints = [
      kind === "confirmAbove" && "Sending more than this in a day takes a code or a passkey.",
      most && `The bank’s is ${formatMoney(most, currency)}.`,
    ];
    const hint = hints.filter(Boolean).join(" ");
    return (
      <OptionalAmountField
        key={kind}
        name={kind}
        label={label}
        hint={hint}
        currency={currency}
        initial={initial[kind]}
      />
    );
  });
}

export function limitsIn(values: FormValues, currency: string) {
  const [perPayment, perDay, confirmAbove] = kinds.map(([kind]) => optionalAmountIn(values, currency, kind));
  return { currency, perPayment, perDay, confirmAbove };
}
