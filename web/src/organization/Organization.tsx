import { useQuery } from "@tanstack/react-query";
import { Users } from "lucide-react";
import { api, unwrap } from "@/api/client";
import type { Organization as Details } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { PersonRow } from "@/profile/PersonRow";
import { RoleBadges } from "@/profile/RoleBadges";
import { organizationMethods, twoFactorMethods } from "@/security/methods";
import { StatusBadge } from "@/ui/Badge";
import { Empty } from "@/ui/Empty";
import { Facts } from "@/ui/Facts";
import { Field, Select } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Rows } from "@/ui/Row";
import { InvitationList, InviteButton } from "./invitations";

export function Organization() {
  const isAdmin = useViewer().user.roles.includes("ORG_ADMIN");
  const organization = useQuery({ queryKey: ["organization"], queryFn: () => unwrap(api.GET("/api/v1/organization")) });
  return (
    <Page title="Organization" actions={isAdmin && <InviteButton />}>
      <div className="columns">
        <Members />
        <Card title="Details" actions={isAdmin && organization.data && <Edit organization={organization.data} />}>
          <Loaded query={organization}>
            {({ name, slug, twoFactorMethod, active }) => (
              <Facts
                facts={{
                  Name: name,
                  "Short name": slug,
                  "Second step": twoFactorMethods[twoFactorMethod],
                  Status: <StatusBadge status={active ? "active" : "inactive"} />,
                }}
              />
            )}
          </Loaded>
        </Card>
      </div>
      {isAdmin && (
        <Card title="Invitations">
          <InvitationList canRevoke />
        </Card>
      )}
    </Page>
  );
}

function Members() {
  return (
    <Card title="Members">
      <Paged
        name={["invites", "members"]}
        load={(query) => unwrap(api.GET("/api/v1/organization/members", { params: { query } }))}
        empty={<Empty icon={Users} title="No members yet" />}
      >
        {(members) => (
          <Rows items={members} id={({ userId }) => userId}>
            {(member) => (
              <PersonRow person={member}>
                <RoleBadges roles={member.roles} />
              </PersonRow>
            )}
          </Rows>
        )}
      </Paged>
    </Card>
  );
}

function Edit({ organization }: { organization: Details }) {
  return (
    <FormDialog
      trigger={{ label: "Edit", small: true }}
      title="Edit the organization"
      submit="Save"
      action={(values) =>
        api.PUT("/api/v1/organization", {
          body: { name: values.text("name"), twoFactorMethod: values.choice("twoFactorMethod", organizationMethods) },
        })
      }
      done="Organization saved"
    >
      <Field name="name" label="Name" defaultValue={organization.name} />
      <Select
        name="twoFactorMethod"
        label="Second step at sign-in"
        hint="Every member has to use it, or a stronger one."
        options={organizationMethods}
        defaultValue={organization.twoFactorMethod}
      />
    </FormDialog>
  );
}
