import { Link } from "wouter";
import { api } from "@/api/client";
import type { StaffUser } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { EmailField } from "@/entry/fields";
import { formatDate, formatDateTime } from "@/lib/time";
import { dotted, isolate, nameOf } from "@/lib/words";
import { PersonFields, personIn, profileFacts } from "@/profile/person";
import { RoleBadges } from "@/profile/RoleBadges";
import { twoFactorMethods } from "@/security/methods";
import { ActionButton } from "@/ui/ActionButton";
import { Facts } from "@/ui/Facts";
import { FormDialog } from "@/ui/FormDialog";
import { Card } from "@/ui/Page";
import { Person } from "../Person";
import { RolesButton } from "./RolesButton";
import { UserMarks } from "./UserMarks";

export function Details({ user }: { user: StaffUser }) {
  const { can } = useViewer();
  const { userId } = user;
  const params = { path: { userId } };
  return (
    <Card title="Details" actions={can("users.update") && <Edit user={user} />}>
      <Facts
        facts={{
          Status: <UserMarks user={user} />,
          Roles: <RoleBadges roles={user.roles} />,
          "Earlier names": user.formerNames
            .map(({ name, replacedAt }) => dotted(name, replacedAt && `until ${formatDate(replacedAt)}`))
            .join("\n"),
          Username: user.username,
          "Second step": twoFactorMethods[user.twoFactorMethod],
          ...profileFacts(user),
          "Invited by": user.invitedBy && <Person userId={user.invitedBy} />,
          Joined: formatDate(user.createdAt),
          "Last sign-in": user.lastLogin ? formatDateTime(user.lastLogin) : "Never",
          Activity: can("logs.read") && <Link href={`/staff/audit?userId=${userId}`}>See audit entries</Link>,
        }}
      />
      <div className="cluster">
        {can("users.roles") && <RolesButton user={user} />}
        {can("users.verify") && !user.verified && (
          <ActionButton
            small
            action={() => api.PATCH("/api/v1/admin/users/{userId}/verify", { params })}
            done="Marked as verified"
          >
            Mark verified
          </ActionButton>
        )}
        {can("users.update") && !user.approved && (
          <ActionButton
            small
            action={() => api.PUT("/api/v1/admin/users/{userId}", { params, body: { approved: true } })}
            done="User approved"
          >
            Approve
          </ActionButton>
        )}
      </div>
    </Card>
  );
}

function Edit({ user }: { user: StaffUser }) {
  const params = { path: { userId: user.userId } };
  return (
    <FormDialog
      trigger={{ label: "Edit", small: true }}
      title={`Edit ${isolate(nameOf(user))}`}
      submit="Save"
      action={(values) =>
        api.PUT("/api/v1/admin/users/{userId}", {
          params,
          body: { email: values.text("email"), ...personIn(values, user) },
        })
      }
      done="User saved"
    >
      <EmailField defaultValue={user.email} autoComplete="off" />
      <PersonFields user={user} />
    </FormDialog>
  );
}
