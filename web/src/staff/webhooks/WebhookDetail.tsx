import { useQuery } from "@tanstack/react-query";
import { Send } from "lucide-react";
import { useParams } from "wouter";
import { api, unwrap } from "@/api/client";
import type { Webhook } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { navigate } from "@/lib/address";
import { formatDate, formatDateTime } from "@/lib/time";
import { ActionButton } from "@/ui/ActionButton";
import { Facts } from "@/ui/Facts";
import { FormDialog } from "@/ui/FormDialog";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";
import { SecretDialog } from "../SecretDialog";
import { Deliveries } from "./Deliveries";
import { WebhookFields, webhookIn, WebhookStatus } from "./fields";

const route = "/api/v1/admin/webhooks/{webhookId}";

export function WebhookDetail() {
  const { webhookId } = useParams<{ webhookId: string }>();
  const mayChange = useViewer().can("webhooks.write");
  const params = { path: { webhookId } };
  const query = useQuery({ queryKey: ["webhooks", webhookId], queryFn: () => unwrap(api.GET(route, { params })) });
  const test = (
    <ActionButton icon={Send} action={() => api.POST(`${route}/test`, { params })} done="Test queued">
      Send a test
    </ActionButton>
  );
  return (
    <Loaded query={query} frame={(state) => <Page title="Webhook">{state}</Page>}>
      {(webhook) => (
        <Page
          title={webhook.description || "Webhook"}
          intro={webhook.url}
          actions={mayChange && webhook.active && test}
        >
          <Card title="Details" actions={mayChange && <Actions webhook={webhook} />}>
            <Facts
              facts={{
                Status: <WebhookStatus webhook={webhook} />,
                "Turned off": webhook.offReason,
                "Failing since": webhook.failingSince && formatDateTime(webhook.failingSince),
                Events: webhook.events.join(", "),
                Added: formatDate(webhook.createdAt),
              }}
            />
          </Card>
          <Deliveries webhookId={webhookId} mayReplay={mayChange && webhook.active} />
        </Page>
      )}
    </Loaded>
  );
}

function Actions({ webhook }: { webhook: Webhook }) {
  const params = { path: { webhookId: webhook.webhookId } };

  async function remove() {
    await api.DELETE(route, { params });
    navigate("/staff/integrations", { replace: true });
  }

  return (
    <>
      <FormDialog
        trigger={{ label: "Edit", small: true }}
        title="Edit the webhook"
        submit="Save"
        action={(values) => api.PUT(route, { params, body: webhookIn(values) })}
        done="Webhook saved"
      >
        <WebhookFields webhook={webhook} />
      </FormDialog>
      <ActionButton small action={() => api.PUT(route, { params, body: { active: !webhook.active } })}>
        {webhook.active ? "Turn off" : "Turn on"}
      </ActionButton>
      <SecretDialog
        trigger={{ label: "Rotate", small: true }}
        title="Rotate the signing secret?"
        intro="The old and the new one both sign for 24 hours, so that your receiver can change over."
        submit="Rotate"
        noun="signing secret"
        action={async () => (await unwrap(api.POST(`${route}/rotate`, { params }))).secret}
      />
      <FormDialog
        danger
        trigger={{ label: "Delete", small: true }}
        title="Delete this webhook?"
        intro="Whatever has not reached it yet never will."
        submit="Delete webhook"
        action={remove}
        done="Webhook deleted"
      />
    </>
  );
}
