import { useQuery } from "@tanstack/react-query";
import { Fingerprint, Plus } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { PasswordField } from "@/entry/fields";
import { formatDate } from "@/lib/time";
import { dotted, isolate } from "@/lib/words";
import { Field } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Glyph } from "@/ui/Glyph";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";
import { Row, Rows } from "@/ui/Row";
import { describeDevice } from "./device";
import { createPasskey, hasPasskeys } from "./passkey";

async function add(values: FormValues) {
  const { challengeId, options } = await unwrap(
    api.POST("/api/v1/auth/passkeys/options", { body: { password: values.text("password") } }),
  );
  const credential = await createPasskey(options);
  await api.POST("/api/v1/auth/passkeys", { body: { challengeId, credential, name: values.optional("name") } });
}

export function Passkeys() {
  const passkeys = useQuery({
    queryKey: ["security", "passkeys"],
    queryFn: () => unwrap(api.GET("/api/v1/auth/passkeys")),
  });
  const addButton = (
    <FormDialog
      trigger={{ label: "Add", "aria-label": "Add a passkey", icon: Plus, small: true }}
      title="Add a passkey"
      submit="Continue"
      action={add}
    >
      <PasswordField label="Your password" />
      <Field name="name" label="Name" defaultValue={describeDevice(navigator.userAgent)} autoComplete="off" />
    </FormDialog>
  );
  return (
    <Card
      title="Passkeys"
      intro={
        hasPasskeys
          ? "Sign in and confirm payments with your fingerprint, face or screen lock."
          : "Passkeys need the bank to be opened by its name, over HTTPS or at localhost."
      }
      actions={hasPasskeys && addButton}
    >
      <Loaded query={passkeys}>
        {(items) =>
          items.length > 0 && (
            <Rows items={items} id={({ passkeyId }) => passkeyId}>
              {({ passkeyId, name, createdAt, lastUsedAt }) => (
                <Row
                  lead={<Glyph icon={Fingerprint} tone="good" />}
                  title={name}
                  detail={dotted(`Added ${formatDate(createdAt)}`, lastUsedAt && `Used ${formatDate(lastUsedAt)}`)}
                >
                  <Remove passkeyId={passkeyId} name={name} />
                </Row>
              )}
            </Rows>
          )
        }
      </Loaded>
    </Card>
  );
}

function Remove({ passkeyId, name }: { passkeyId: string; name: string }) {
  return (
    <FormDialog
      danger
      trigger={{ label: "Remove", small: true }}
      title={`Remove ${isolate(name)}?`}
      intro="It can no longer sign you in or confirm a payment."
      submit="Remove passkey"
      action={(values) =>
        api.DELETE("/api/v1/auth/passkeys/{passkeyId}", {
          params: { path: { passkeyId } },
          body: { password: values.text("password") },
        })
      }
    >
      <PasswordField label="Your password" />
    </FormDialog>
  );
}
