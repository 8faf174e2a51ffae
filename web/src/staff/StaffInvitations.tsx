import { useViewer } from "@/api/viewer";
import { InvitationList, InviteButton } from "@/organization/invitations";
import { Field, Select } from "@/ui/Field";
import { Card, Page } from "@/ui/Page";
import { useRoleOptions } from "./access/queries";

export function StaffInvitations() {
  const { can } = useViewer();
  const roles = useRoleOptions();
  const invite = can("invites.write") && (
    <InviteButton>
      <Select
        name="role"
        label="Role"
        options={roles}
        defaultValue="USER"
        hint="You can invite only to what you hold yourself."
      />
      <Field
        name="organizationName"
        label="Organization"
        optional
        hint="An organization admin invited with a new name founds it."
      />
    </InviteButton>
  );
  return (
    <Page title="Invitations" actions={invite}>
      {can("invites.read") && (
        <Card>
          <InvitationList canRevoke={can("invites.delete")} />
        </Card>
      )}
    </Page>
  );
}
