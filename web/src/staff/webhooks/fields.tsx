import { invalidField } from "@/api/error";
import type { Webhook } from "@/api/types";
import { chosen, type Options } from "@/lib/options";
import { Badge } from "@/ui/Badge";
import { Checkbox, CheckboxGroup, Field } from "@/ui/Field";
import type { FormValues } from "@/ui/FormValues";

const events: Options<Webhook["events"][number]> = {
  "transaction.created": "Money moves",
  "hold.updated": "A hold is placed or changes",
  "balance.alert": "A balance crosses a customer’s alert",
  "account.status": "A customer or an account is frozen, locked or freed",
  "security.alert": "A customer gets a security alert",
  "user.registered": "Someone registers",
  "user.invite.created": "Someone is invited",
  "user.invite.accepted": "An invitation is accepted",
};

export function WebhookFields({ webhook }: { webhook?: Webhook }) {
  const held: string[] = webhook?.events ?? ["transaction.created"];
  return (
    <>
      <Field
        name="url"
        label="URL"
        inputMode="url"
        placeholder="https://"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        defaultValue={webhook?.url}
      />
      <Field name="description" label="Description" optional autoComplete="off" defaultValue={webhook?.description} />
      <CheckboxGroup legend="Send it when" stacked>
        {Object.entries(events).map(([event, label]) => (
          <Checkbox
            key={event}
            name="events"
            value={event}
            label={label}
            hint={event}
            defaultChecked={held.includes(event)}
          />
        ))}
      </CheckboxGroup>
    </>
  );
}

export function webhookIn(values: FormValues) {
  const wanted = values.all("events").flatMap((event) => chosen(events, event) ?? []);
  // To the server, no events means all of them.
  if (wanted.length === 0) throw invalidField("events", "Choose at least one event");
  return { url: values.text("url").trim(), description: values.text("description"), events: wanted };
}

export function WebhookStatus({ webhook: { active, failingSince } }: { webhook: Webhook }) {
  if (!active) return <Badge>Off</Badge>;
  return failingSince ? <Badge tone="bad">Failing</Badge> : <Badge tone="good">On</Badge>;
}
