import { QueryClient } from "@tanstack/react-query";
import { isTransient } from "./error";

const refreshGapMs = 1000;

/** The first part of a query's key, for the queries that live events make stale. */
export type Subject =
  "viewer" | "accounts" | "history" | "holds" | "limits" | "inbox" | "broadcasts" | "invites" | "security" | "users";

// "always" keeps an action taken offline from waiting, and then firing long after the person gave up on it.
export const cache = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      refetchOnReconnect: true,
      staleTime: 5000,
      retry: (failures, error) => failures < 1 && isTransient(error),
      retryDelay: 400,
    },
    mutations: { networkMode: "always" },
  },
});

/** Drops everything that was read with a token. */
export function forgetUser(): void {
  cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== "bank" });
}

/** Reloads what is on screen, after the person has changed something. */
export function refreshAll(): void {
  void cache.invalidateQueries();
}

const stale = new Set<Subject>();
let refreshing = false;

/** Reloads some subjects: at once, and then at most once a second, however fast events come. */
export function refresh(...subjects: Subject[]): void {
  subjects.forEach((subject) => stale.add(subject));
  if (!refreshing) void drain();
}

async function drain(): Promise<void> {
  refreshing = true;
  while (stale.size > 0) {
    const reloads = [...stale].map(reload);
    stale.clear();
    await Promise.allSettled([...reloads, new Promise((resolve) => setTimeout(resolve, refreshGapMs))]);
  }
  refreshing = false;
}

async function reload(subject: Subject): Promise<void> {
  // A read that is under way may have begun before the event.
  await cache.cancelQueries({ queryKey: [subject] });
  await cache.invalidateQueries({ queryKey: [subject] });
}
