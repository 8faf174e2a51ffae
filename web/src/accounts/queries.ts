import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import type { Account } from "@/api/types";
import type { Options } from "@/lib/options";

export const accountsQuery = queryOptions({
  queryKey: ["accounts"],
  queryFn: () => unwrap(api.GET("/api/v1/accounts")),
});

export function accountOptions(accounts: Account[]): Options {
  return Object.fromEntries(accounts.map(({ accountId, name }) => [accountId, name]));
}

// Each takes about 700 bytes of the first load.
const chartedMovements = 20;

/** An account's latest successful movements, newest first. */
export function movementsQuery(accountId: string) {
  const query = { accountId, status: "SUCCESS", size: chartedMovements } as const;
  return queryOptions({
    queryKey: ["history", query],
    queryFn: async () => (await unwrap(api.GET("/api/v1/transactions/history", { params: { query } }))).items,
  });
}
