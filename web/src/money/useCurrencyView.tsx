import { loadedBank } from "@/api/bank";
import { chosen } from "@/lib/options";
import { useFilter } from "@/lib/useFilter";
import { ViewSwitch } from "@/ui/ViewSwitch";

/** For a screen that shows one currency at a time: the one chosen, and the switch if there is a choice. */
export function useCurrencyView(offered = loadedBank().currencies.map(({ code }) => code)) {
  const main = loadedBank().currency;
  const views = Object.fromEntries([main, ...offered].map((code) => [code === main ? "" : code, code]));
  const currency = chosen(views, useFilter("view")[0]) ?? main;
  return { currency, currencySwitch: Object.keys(views).length > 1 && <ViewSwitch views={views} /> };
}
