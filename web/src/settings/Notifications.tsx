import "./notifications.css";
import { useQuery } from "@tanstack/react-query";
import { loadedBank } from "@/api/bank";
import { refreshAll } from "@/api/cache";
import { api, unwrap } from "@/api/client";
import type { Preferences } from "@/api/types";
import { timeZone } from "@/lib/time";
import { exceeds } from "@/money/amount";
import { OptionalAmountField, optionalAmountIn } from "@/money/AmountField";
import { Checkbox, Select } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";
import { toastDone } from "@/ui/Toasts";

const topics = [
  ["moneyIn", "Money in"],
  ["moneyOut", "Money out"],
  ["balanceAlerts", "Balance alerts"],
  ["announcements", "Announcements"],
] as const;

async function save(values: FormValues) {
  const choices = topics.map(
    ([topic]) => [topic, { push: values.checked(`${topic}.push`), email: values.checked(`${topic}.email`) }] as const,
  );
  await api.PUT("/api/v1/notifications/preferences", {
    body: {
      ...Object.fromEntries(choices),
      minimumAmount: optionalAmountIn(values, loadedBank().currency, "minimumAmount") ?? "0",
      hideAmounts: values.checked("hideAmounts"),
      tz: values.text("tz"),
    },
  });
  toastDone("Notifications saved");
  refreshAll();
}

export function Notifications() {
  const preferences = useQuery({
    queryKey: ["preferences"],
    queryFn: () => unwrap(api.GET("/api/v1/notifications/preferences")),
    // The form takes its values once, so they have to be today's.
    gcTime: 0,
  });
  return (
    <Card title="Notifications" intro="Your inbox gets everything. Security alerts cannot be turned off.">
      <Loaded query={preferences}>{(chosen) => <Choices preferences={chosen} />}</Loaded>
    </Card>
  );
}

function Choices({ preferences }: { preferences: Preferences }) {
  const { minimumAmount, hideAmounts, tz } = preferences;
  const zones = [timeZone, tz, "UTC", ...Intl.supportedValuesOf("timeZone")];
  return (
    <Form submit="Save notifications" onSubmit={save}>
      <div>
        {topics.map(([topic, label]) => (
          <div key={topic} className="topic" role="group" aria-label={label}>
            <strong>{label}</strong>
            <Checkbox name={`${topic}.push`} label="Push" defaultChecked={preferences[topic].push} />
            <Checkbox name={`${topic}.email`} label="Email" defaultChecked={preferences[topic].email} />
          </div>
        ))}
      </div>
      <div className="pair">
        <OptionalAmountField
          name="minimumAmount"
          label="Stay quiet below"
          hint="Smaller payments bring no push or email."
          currency={loadedBank().currency}
          initial={exceeds(minimumAmount, "0") ? minimumAmount : undefined}
        />
        <Select
          name="tz"
          label="Time zone"
          hint="For times in email and receipts."
          options={Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll("_", " ")]))}
          defaultValue={tz}
        />
      </div>
      <Checkbox name="hideAmounts" label="Keep amounts and names off the lock screen" defaultChecked={hideAmounts} />
    </Form>
  );
}
