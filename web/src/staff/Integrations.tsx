import { useViewer } from "@/api/viewer";
import { Page } from "@/ui/Page";
import { ApiKeys } from "./ApiKeys";
import { Webhooks } from "./webhooks/Webhooks";

export function Integrations() {
  const { can } = useViewer();
  return (
    <Page title="Integrations">
      {can("apikeys.read") && <ApiKeys />}
      {can("webhooks.read") && <Webhooks />}
    </Page>
  );
}
