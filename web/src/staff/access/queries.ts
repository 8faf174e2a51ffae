import { queryOptions, useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import type { Options } from "@/lib/options";
import { roleName } from "@/profile/roles";

const builtInRoles = ["USER", "ORG_ADMIN", "OPERATOR", "MANAGER", "ADMIN"];
const largestPage = 100;

export const catalogueQuery = queryOptions({
  queryKey: ["permissions"],
  queryFn: () => unwrap(api.GET("/api/v1/admin/permissions")),
});

async function fetchRoleNames(): Promise<string[]> {
  const names: string[] = [];
  for (let page = 1; ; page++) {
    const { items } = await unwrap(api.GET("/api/v1/admin/roles", { params: { query: { page, size: largestPage } } }));
    names.push(...items.map(({ name }) => name));
    if (items.length < largestPage) return names;
  }
}

/** The roles to choose from. Staff who may not list roles still know the built-in ones. */
export function useRoleOptions(): Options {
  const { data = [] } = useQuery({
    queryKey: ["roles", "names"],
    queryFn: fetchRoleNames,
    enabled: useViewer().can("roles.read"),
  });
  return Object.fromEntries([...builtInRoles, ...data].map((name) => [name, roleName(name)]));
}
