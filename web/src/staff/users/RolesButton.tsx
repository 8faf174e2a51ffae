import { api } from "@/api/client";
import type { User } from "@/api/types";
import { isolate, nameOf } from "@/lib/words";
import { roleName } from "@/profile/roles";
import { Checkbox, CheckboxGroup } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { useRoleOptions } from "../access/queries";

export function RolesButton({ user }: { user: User }) {
  const offered = new Set([...Object.keys(useRoleOptions()), ...user.roles]);
  const params = { path: { userId: user.userId } };

  async function save(values: FormValues) {
    const wanted = values.all("roles");
    const granted = wanted.filter((role) => !user.roles.includes(role));
    const removed = user.roles.filter((role) => !wanted.includes(role));
    // Granting first means that a refusal takes nothing away.
    if (granted.length > 0) await api.POST("/api/v1/admin/users/{userId}/roles", { params, body: granted });
    if (removed.length > 0) await api.DELETE("/api/v1/admin/users/{userId}/roles", { params, body: removed });
  }

  return (
    <FormDialog
      trigger={{ label: "Change roles", small: true }}
      title={`Roles of ${isolate(nameOf(user))}`}
      intro="A change takes effect at once. You can grant only what you hold yourself."
      submit="Save roles"
      action={save}
      done="Roles saved"
    >
      <CheckboxGroup legend="Roles">
        {[...offered].map((role) => (
          <Checkbox
            key={role}
            name="roles"
            value={role}
            label={roleName(role)}
            defaultChecked={user.roles.includes(role)}
          />
        ))}
      </CheckboxGroup>
    </FormDialog>
  );
}
