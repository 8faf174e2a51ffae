import { Page } from "@/ui/Page";
import { BalanceAlerts } from "./BalanceAlerts";
import { Devices } from "./Devices";
import { Install } from "./Install";
import { Limits } from "./Limits";
import { Notifications } from "./Notifications";

export function Settings() {
  return (
    <Page title="Settings">
      <div className="columns">
        <div className="stack">
          <Devices />
          <Notifications />
        </div>
        <div className="stack">
          <Limits />
          <BalanceAlerts />
          <Install />
        </div>
      </div>
    </Page>
  );
}
