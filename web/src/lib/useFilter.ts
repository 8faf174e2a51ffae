import { useLocationProperty } from "wouter/use-browser-location";
import { navigateFromRoot } from "./address";

/** Filters live in the address, so they survive a reload and can be linked to. */
export function useFilter(name: string): [string | undefined, (value: string) => void] {
  // The router's own hook decodes the query twice, which spoils a "%" in what was typed.
  const value = useLocationProperty(() => new URLSearchParams(location.search).get(name) ?? "");
  function set(next: string) {
    const query = new URLSearchParams(location.search);
    if (next) query.set(name, next);
    else query.delete(name);
    navigateFromRoot(location.pathname + (query.size > 0 ? `?${query.toString()}` : ""), { replace: true });
  }
  return [value || undefined, set];
}
