import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { navigate } from "@/lib/address";
import { chosen } from "@/lib/options";
import { formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { nameOf } from "@/lib/words";
import { PersonRow } from "@/profile/PersonRow";
import { RoleBadges } from "@/profile/RoleBadges";
import { ChoiceFilter, Filters, NoMatches, TypedFilter } from "@/ui/Filters";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Table } from "@/ui/Table";
import { useRoleOptions } from "../access/queries";
import { Person } from "../Person";
import { NewUser } from "./NewUser";
import { UserMarks } from "./UserMarks";

const states = {
  ACTIVE: "Active",
  FROZEN: "Frozen",
  LOCKED: "Locked",
  unverified: "Unverified",
  unapproved: "Not approved",
  deleted: "Deleted",
};

const stateQueries = {
  ACTIVE: { status: "ACTIVE" },
  FROZEN: { status: "FROZEN" },
  LOCKED: { status: "LOCKED" },
  unverified: { verified: false },
  unapproved: { approved: false },
  deleted: { deleted: true },
} as const;

const orders = { name: "Name", email: "Email", lastLogin: "Last sign-in" };

function useUserFilters() {
  const [search] = useFilter("search");
  const [role] = useFilter("role");
  const state = chosen(states, useFilter("state")[0]);
  const sortBy = chosen(orders, useFilter("sortBy")[0]);
  const sortOrder = sortBy === "name" || sortBy === "email" ? "asc" : "desc";
  return { search, role, sortBy, sortOrder, ...(state && stateQueries[state]) } as const;
}

export function UserSearch() {
  const { can } = useViewer();
  const filters = useUserFilters();
  return (
    <Page title="Users" actions={can("users.write") && <NewUser />}>
      <Card>
        <Filters main={<TypedFilter type="search" name="search" label="Search" placeholder="Name or email" />}>
          <ChoiceFilter name="state" label="Status" options={states} />
          <ChoiceFilter name="role" label="Role" options={useRoleOptions()} />
          <ChoiceFilter name="sortBy" label="Sort by" unset="Newest" options={orders} />
        </Filters>
        <Paged
          name={["users", filters]}
          uncounted
          load={(paging) =>
            unwrap(api.GET("/api/v1/admin/users/search", { params: { query: { ...filters, ...paging } } }))
          }
          empty={<NoMatches />}
        >
          {(users) => (
            <Table
              label="Users"
              items={users}
              id={({ userId }) => userId}
              onOpen={({ userId }) => navigate(`/staff/users/${userId}`)}
              columns={[
                {
                  heading: "User",
                  cell: (user) => (
                    <PersonRow person={user} title={<Person userId={user.userId} name={nameOf(user)} />} />
                  ),
                },
                { heading: "Status", cell: (user) => <UserMarks user={user} /> },
                { heading: "Roles", cell: ({ roles }) => <RoleBadges roles={roles} /> },
                {
                  heading: "Last sign-in",
                  kind: "time",
                  cell: ({ lastLogin }) => (lastLogin ? formatDateTime(lastLogin) : "Never"),
                },
              ]}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
