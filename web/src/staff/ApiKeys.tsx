import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import { invalidField } from "@/api/error";
import type { ApiKey } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { PasswordField } from "@/entry/fields";
import { daysAgo, formatDate, formatDateTime } from "@/lib/time";
import { dotted, isolate } from "@/lib/words";
import { Empty } from "@/ui/Empty";
import { Field, Select } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row } from "@/ui/Row";
import { Table } from "@/ui/Table";
import { PermissionPicker } from "./access/PermissionPicker";
import { explanationOf } from "./access/permissions";
import { SecretDialog } from "./SecretDialog";

const graces = { 0: "At once", 3600: "After an hour", 86400: "After a day" };

async function create(values: FormValues): Promise<string> {
  const lastDay = values.optional("expiresAt");
  const body = {
    name: values.text("name"),
    permissions: values.all("permission"),
    expiresAt: lastDay && new Date(`${lastDay}T23:59:59`).toISOString(),
    password: values.text("password"),
  };
  if (body.permissions.length === 0) throw invalidField("permissions", "Choose at least one permission");
  return (await unwrap(api.POST("/api/v1/admin/api-keys", { body }))).key;
}

export function ApiKeys() {
  const mayChange = useViewer().can("apikeys.write");
  const add = (
    <SecretDialog
      trigger={{ label: "New key", icon: Plus, small: true }}
      title="Create an API key"
      submit="Create key"
      noun="API key"
      action={create}
    >
      <KeyFields />
    </SecretDialog>
  );
  return (
    <Card
      title="API keys"
      intro="For the bank’s own systems. A key outlives its maker’s job."
      actions={mayChange && add}
    >
      <Paged
        name={["apiKeys"]}
        load={(query) => unwrap(api.GET("/api/v1/admin/api-keys", { params: { query } }))}
        empty={<Empty icon={KeyRound} title="No API keys" />}
      >
        {(keys) => (
          <Table
            label="API keys"
            items={keys}
            id={({ keyId }) => keyId}
            columns={[
              {
                heading: "Key",
                cell: ({ name, lastFour, permissions }) => (
                  <Row title={name} detail={dotted(`tbk_…${lastFour}`, permissions.join(", "))} />
                ),
              },
              {
                heading: "Last used",
                kind: "time",
                cell: ({ lastUsedAt }) => (lastUsedAt ? formatDateTime(lastUsedAt) : "Never"),
              },
              {
                heading: "Expires",
                kind: "time",
                cell: ({ expiresAt }) => (expiresAt ? formatDate(expiresAt) : "Never"),
              },
              { heading: "Actions", kind: "actions", cell: (key) => mayChange && <KeyActions apiKey={key} /> },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}

function KeyFields() {
  // A key holds only built-in permissions, and cannot make keys.
  const offered = useViewer().permissions.filter((held) => explanationOf(held) && held !== "apikeys.write");
  const [permissions, setPermissions] = useState<string[]>([]);
  return (
    <>
      <Field name="name" label="Name" placeholder="Payroll" autoComplete="off" />
      <Field name="expiresAt" label="Last day" type="date" optional min={daysAgo(0)} />
      <PermissionPicker offered={offered} chosen={permissions} onChange={setPermissions} />
      <PasswordField label="Your password" />
    </>
  );
}

function KeyActions({ apiKey: { keyId, name } }: { apiKey: ApiKey }) {
  const params = { path: { keyId } };

  async function rotate(values: FormValues): Promise<string> {
    const body = { password: values.text("password"), graceSeconds: Number(values.text("graceSeconds")) };
    return (await unwrap(api.POST("/api/v1/admin/api-keys/{keyId}/rotate", { params, body }))).key;
  }

  return (
    <span className="cluster">
      <SecretDialog
        trigger={{ label: "Rotate", small: true }}
        title={`Rotate ${isolate(name)}?`}
        submit="Rotate"
        noun="API key"
        action={rotate}
      >
        <Select name="graceSeconds" label="The old secret stops working" options={graces} defaultValue="3600" />
        <PasswordField label="Your password" />
      </SecretDialog>
      <FormDialog
        danger
        trigger={{ label: "Revoke", small: true }}
        title={`Revoke ${isolate(name)}?`}
        intro="Whatever uses it is refused at once."
        submit="Revoke key"
        action={() => api.DELETE("/api/v1/admin/api-keys/{keyId}", { params })}
        done="Key revoked"
      />
    </span>
  );
}
