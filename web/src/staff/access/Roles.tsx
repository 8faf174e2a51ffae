import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import type { Role } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { chosen } from "@/lib/options";
import { roleName } from "@/profile/roles";
import { Badge } from "@/ui/Badge";
import { Empty } from "@/ui/Empty";
import { Field, Select } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row, Rows } from "@/ui/Row";
import { toGrants, toPermissions } from "./grants";
import { PermissionPicker } from "./PermissionPicker";
import { roleTemplates } from "./permissions";

const templateOptions = {
  TELLER: "Teller: cash at the counter",
  SUPPORT: "Support: answers calls, and freezes",
  DISPUTES: "Disputes: reverses payments, and ends holds",
  AUDITOR: "Auditor: reads, and changes nothing",
};

function summary({ name, permissions }: Role): string {
  if (name === "ADMIN") return "Everything";
  const collections = Object.entries(permissions).map(
    ([collection, actions]) => `${collection}: ${actions.join(", ")}`,
  );
  return collections.join(" · ") || "No bank-wide permissions";
}

function roleIn(values: FormValues) {
  return { name: values.text("name"), permissions: toGrants(values.all("permission")) };
}

export function Roles() {
  const { can } = useViewer();
  const create = can("roles.write") && (
    <FormDialog
      trigger={{ label: "New role", icon: Plus, small: true }}
      title="Create a role"
      submit="Create role"
      action={(values) => api.POST("/api/v1/admin/roles", { body: roleIn(values) })}
      done="Role created"
    >
      <RoleFields />
    </FormDialog>
  );
  return (
    <Card title="Roles" actions={create}>
      <Paged
        name={["roles"]}
        load={(query) => unwrap(api.GET("/api/v1/admin/roles", { params: { query } }))}
        empty={<Empty icon={KeyRound} title="No roles" />}
      >
        {(roles) => (
          <Rows items={roles} id={({ name }) => name}>
            {(role) => (
              <Row title={roleName(role.name)} detail={summary(role)}>
                {role.builtIn ? <Badge>Built in</Badge> : <RoleActions role={role} />}
              </Row>
            )}
          </Rows>
        )}
      </Paged>
    </Card>
  );
}

function RoleActions({ role }: { role: Role }) {
  const { can } = useViewer();
  const params = { path: { name: role.name } };
  return (
    <>
      {can("roles.update") && (
        <FormDialog
          trigger={{ label: "Edit", small: true }}
          title={`Edit ${roleName(role.name)}`}
          submit="Save role"
          action={(values) => api.PUT("/api/v1/admin/roles/{name}", { params, body: roleIn(values) })}
          done="Role saved"
        >
          <RoleFields role={role} />
        </FormDialog>
      )}
      {can("roles.delete") && (
        <FormDialog
          danger
          trigger={{ label: "Delete", small: true }}
          title={`Delete ${roleName(role.name)}?`}
          intro="A role can be deleted only while nobody holds it."
          submit="Delete role"
          action={() => api.DELETE("/api/v1/admin/roles/{name}", { params })}
          done="Role deleted"
        />
      )}
    </>
  );
}

/** Offers what the viewer holds, since nobody may put more in a role, beside what the role has already. */
function RoleFields({ role }: { role?: Role }) {
  const held = toPermissions(role?.permissions ?? {});
  const offered = [...useViewer().permissions, ...held];
  const [name, setName] = useState(role?.name ?? "");
  const [permissions, setPermissions] = useState(held);

  function startFrom(typed: string) {
    const template = chosen(templateOptions, typed);
    setName(template ?? "");
    setPermissions(template ? roleTemplates[template].filter((wanted) => offered.includes(wanted)) : []);
  }

  return (
    <>
      {!role && (
        <Select
          name="template"
          label="Start from"
          required={false}
          options={{ "": "Nothing", ...templateOptions }}
          onChange={({ target }) => startFrom(target.value)}
        />
      )}
      <Field
        name="name"
        label="Name"
        value={name}
        onChange={({ target }) => setName(target.value)}
        readOnly={role !== undefined}
        autoComplete="off"
      />
      <PermissionPicker forPeople offered={offered} chosen={permissions} onChange={setPermissions} />
    </>
  );
}
