import { describe, expect, test } from "vitest";
import { balancesOver } from "../../src/accounts/trend";
import { parseExact } from "../../src/api/json";
import { formatAmount, minus, scaled, sum, unscaled } from "../../src/money/amount";
import { readAmount, writeAmount } from "../../src/money/typed";

const largest = "9999999999999999.99";

test("an amount keeps all 18 digits from the wire to the screen", () => {
  expect(parseExact(`{"balance":${largest},"seq":7,"note":"1.50"}`)).toEqual({
    balance: largest,
    seq: 7,
    note: "1.50",
  });
  expect(formatAmount(largest, { code: "USD", decimals: 2 }, "en-US")).toBe("$9,999,999,999,999,999.99");
  expect(formatAmount("1234.50", { code: "EUR", decimals: 2 }, "de-DE")).toBe("1.234,50\u00a0€");
  expect(formatAmount("0.29", { code: "JPY", decimals: 2 }, "en-US")).toBe("¥0.29");
  expect(parseExact(`{"amount":999999999999999999,"total":3}`)).toEqual({ amount: "999999999999999999", total: 3 });
});

test("sums are exact, past the largest balance too", () => {
  expect(sum(["19.99", "0.29"])).toBe("20.28");
  expect(sum([largest, "0.02"])).toBe("10000000000000000.01");
  expect(sum([])).toBe("0");
  expect(unscaled(scaled("-0.05"))).toBe("-0.05");
  expect(minus("100", "1.125")).toBe("98.875");
});

test("a trend starts from the balance before its first movement", () => {
  const timestamp = "2026-01-01T00:00:00Z";
  const balances = balancesOver([
    { direction: "OUT", amount: "12.50", balanceAfter: "487.50", timestamp },
    { direction: "IN", amount: "500.00", balanceAfter: "500.00", timestamp },
  ]);
  expect(balances.map(({ balance }) => balance)).toEqual(["0", "500.00", "487.50"]);
});

describe("a typed amount", () => {
  test.each([
    ["en-US", "1,234.5", "1234.50"],
    ["en-US", " 1,000 ", "1000.00"],
    ["en-US", ".5", "0.50"],
    ["en-US", "12.", "12.00"],
    ["en-US", largest, largest],
    ["de-DE", "1.234,56", "1234.56"],
    ["de-DE", "1.000", "1000.00"],
    ["es-ES", "1.000,5", "1000.50"],
    ["fr-FR", "1 234,56", "1234.56"],
    ["fr-FR", "19.99", "19.99"],
    ["de-CH", "1'234.50", "1234.50"],
    ["en-IN", "12,34,567.00", "1234567.00"],
    ["ar-EG", "١٬٢٣٤٫٥", "1234.50"],
    ["ja-JP", "１２．５", "12.50"],
  ])("in %s, %j is %s", (locale, typed, amount) => {
    expect(readAmount(typed, 2, locale)).toEqual({ amount: sum([amount]) });
  });

  test.each([
    ["en-US", "1,5", "like 1,234.50"],
    ["en-US", "0,500", "like 1,234.50"],
    ["en-US", "1.234,50", "like 1,234.50"],
    ["de-DE", "19.99", "like 1.234,50"],
    ["de-DE", "1,000", "2 decimal places"],
    ["fr-FR", "1.000", "2 decimal places"],
    ["en-US", "", "like"],
    ["en-US", "-5", "like"],
    ["en-US", "1e3", "like"],
    ["en-US", "1.2.3", "like"],
    ["en-US", "10²", "like"],
    ["en-US", "0.00", "above zero"],
    ["en-US", "10000000000000000", "more than an account can hold"],
  ])("in %s, %j is refused", (locale, typed, problem) => {
    expect(readAmount(typed, 2, locale)).toEqual({ problem: expect.stringContaining(problem) as string });
  });

  test.each(["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "es-ES", "pl-PL", "tr-TR", "ar-EG", "fa-IR", "bn-BD"])(
    "reads back whatever %s writes, at every length",
    (locale) => {
      for (let digits = 1; digits <= 18; digits++) {
        for (const decimals of [0, 2, 3]) {
          const amount = unscaled(BigInt("907182635443526178".slice(0, digits)) * 10n ** BigInt(4 - decimals));
          expect(readAmount(writeAmount(amount, decimals, locale), decimals, locale)).toEqual({ amount });
        }
      }
    },
  );
});
