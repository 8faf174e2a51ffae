import { UserPlus } from "lucide-react";
import type { ReactNode } from "react";
import { api, unwrap } from "@/api/client";
import { EmailField } from "@/entry/fields";
import { chosen } from "@/lib/options";
import { formatDate } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { roleName } from "@/profile/roles";
import { StatusBadge } from "@/ui/Badge";
import { Empty } from "@/ui/Empty";
import { ChoiceFilter, Filters } from "@/ui/Filters";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Paged } from "@/ui/Paged";
import { Table } from "@/ui/Table";

const statuses = { pending: "Pending", accepted: "Accepted", expired: "Expired", revoked: "Revoked" };

function invite(values: FormValues) {
  const body = {
    email: values.text("email"),
    role: values.optional("role") ?? "USER",
    organizationName: values.optional("organizationName"),
  };
  return api.POST("/api/v1/invites/create", { body });
}

/** Staff add the fields `role` and `organizationName`. An organization's admin invites plain users to it. */
export function InviteButton({ children }: { children?: ReactNode }) {
  return (
    <FormDialog
      trigger={{ label: "Invite", icon: UserPlus, variant: "primary" }}
      title="Invite someone"
      intro="They get a link by email. It works once, for 7 days."
      submit="Send invitation"
      action={invite}
      done="Invitation sent"
    >
      <EmailField autoComplete="off" />
      {children}
    </FormDialog>
  );
}

export function InvitationList({ canRevoke }: { canRevoke: boolean }) {
  const status = chosen(statuses, useFilter("status")[0]);
  return (
    <>
      <Filters main={<ChoiceFilter name="status" label="Status" options={statuses} />} />
      <Paged
        name={["invites", { status }]}
        load={(paging) => unwrap(api.GET("/api/v1/invites/list", { params: { query: { status, ...paging } } }))}
        empty={<Empty icon={UserPlus} title={status ? `No ${status} invitations` : "No invitations yet"} />}
      >
        {(items) => (
          <Table
            label="Invitations"
            items={items}
            id={({ inviteId }) => inviteId}
            columns={[
              { heading: "Email", kind: "identifier", cell: ({ email }) => <strong title={email}>{email}</strong> },
              { heading: "Role", cell: ({ role }) => roleName(role) },
              { heading: "Organization", cell: ({ organizationName }) => organizationName },
              { heading: "Status", cell: (item) => <StatusBadge status={item.status} /> },
              { heading: "Expires", cell: ({ expiresAt }) => formatDate(expiresAt) },
              {
                heading: "Actions",
                kind: "actions",
                cell: (item) => canRevoke && item.status === "pending" && <Revoke {...item} />,
              },
            ]}
          />
        )}
      </Paged>
    </>
  );
}

function Revoke({ inviteId, email }: { inviteId: string; email: string }) {
  return (
    <FormDialog
      danger
      trigger={{ label: "Revoke", small: true }}
      title="Revoke this invitation?"
      intro={`The link sent to ${email} stops working.`}
      submit="Revoke"
      action={() => api.DELETE("/api/v1/invites/{inviteId}/revoke", { params: { path: { inviteId } } })}
    />
  );
}
