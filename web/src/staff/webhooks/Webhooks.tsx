import { Plus, Webhook } from "lucide-react";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { navigate } from "@/lib/address";
import { dotted } from "@/lib/words";
import { Empty } from "@/ui/Empty";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row, Rows } from "@/ui/Row";
import { SecretDialog } from "../SecretDialog";
import { WebhookFields, webhookIn, WebhookStatus } from "./fields";

export function Webhooks() {
  const add = useViewer().can("webhooks.write") && (
    <SecretDialog
      trigger={{ label: "New webhook", icon: Plus, small: true }}
      title="Add a webhook"
      submit="Add webhook"
      noun="signing secret"
      action={async (values) => (await unwrap(api.POST("/api/v1/admin/webhooks", { body: webhookIn(values) }))).secret}
    >
      <WebhookFields />
    </SecretDialog>
  );
  return (
    <Card title="Webhooks" intro="Signed requests that tell your own systems what happens here." actions={add}>
      <Paged
        name={["webhooks"]}
        load={(query) => unwrap(api.GET("/api/v1/admin/webhooks", { params: { query } }))}
        empty={<Empty icon={Webhook} title="No webhooks" />}
      >
        {(webhooks) => (
          <Rows items={webhooks} id={({ webhookId }) => webhookId}>
            {(webhook) => (
              <Row
                lead={<Glyph icon={Webhook} />}
                title={webhook.description || webhook.url}
                detail={dotted(webhook.description && webhook.url, webhook.events.join(", "))}
                onClick={() => navigate(`/staff/integrations/webhooks/${webhook.webhookId}`)}
              >
                <WebhookStatus webhook={webhook} />
              </Row>
            )}
          </Rows>
        )}
      </Paged>
    </Card>
  );
}
