import { queryOptions } from "@tanstack/react-query";
import { cache } from "./cache";
import { publicApi, unwrap } from "./transport";

export const bankQuery = queryOptions({
  queryKey: ["bank"],
  queryFn: () => unwrap(publicApi.GET("/api/v1/bank")),
  staleTime: "static",
});

/** The bank's name, currencies and rules. App loads them before it shows any screen, and they do not change. */
export function loadedBank() {
  const bank = cache.getQueryData(bankQuery.queryKey);
  if (!bank) throw new Error("The bank's details are used before they are loaded");
  return bank;
}
