import "./inbox.css";
import { BellRing, CheckCheck } from "lucide-react";
import { useState } from "react";
import { refresh } from "@/api/cache";
import { api, unwrap } from "@/api/client";
import { type BankEvent, eventIn } from "@/api/events";
import { useViewer } from "@/api/viewer";
import { PaymentDialog } from "@/history/PaymentDialog";
import { navigate } from "@/lib/address";
import { useFilter } from "@/lib/useFilter";
import { ActionButton } from "@/ui/ActionButton";
import { ByDay } from "@/ui/ByDay";
import { Empty } from "@/ui/Empty";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { ViewSwitch } from "@/ui/ViewSwitch";
import { Announcements } from "./Announcements";
import { EventRow } from "./EventRow";
import { useUnreadCount } from "./unread";

export function Inbox() {
  const [view] = useFilter("view");
  const unread = useUnreadCount();
  return (
    <Page
      title="Inbox"
      actions={
        <ActionButton
          icon={CheckCheck}
          disabled={unread === 0}
          action={() => api.PATCH("/api/v1/notifications/read-all")}
        >
          Mark all read
        </ActionButton>
      }
    >
      <Card>
        <ViewSwitch views={{ "": "All", unread: "Unread", announcements: "Announcements" }} />
        {view === "announcements" ? (
          <Announcements />
        ) : (
          <Notifications path={view === "unread" ? "/api/v1/notifications/unread" : "/api/v1/notifications"} />
        )}
      </Card>
    </Page>
  );
}

function Notifications({ path }: { path: "/api/v1/notifications" | "/api/v1/notifications/unread" }) {
  const [paymentId, setPaymentId] = useState<string>();
  const { user } = useViewer();

  function open(event: BankEvent, read: boolean) {
    // If this fails, the dot stays and says so.
    if (!read)
      markRead(event.notificationId).then(
        () => refresh("inbox"),
        () => undefined,
      );
    if (event.event === "TRANSACTION") setPaymentId(event.transactionId);
    else navigate(pageAbout(event, Boolean(user.organizationId)));
  }

  return (
    <>
      <Paged
        name={["inbox", path]}
        load={(query) => unwrap(api.GET(path, { params: { query } }))}
        empty={
          <Empty
            icon={BellRing}
            tone="good"
            title="You are all caught up"
            detail="Payments and security alerts ring through here as they happen."
          />
        }
      >
        {(items) => (
          <ByDay items={items} id={({ seq }) => seq} time={({ createdAt }) => createdAt}>
            {(item) => (
              <div className="inbox-row">
                <EventRow event={eventIn(item)} onClick={() => open(eventIn(item), item.read)} />
                {!item.read && <MarkRead id={item.notificationId} />}
              </div>
            )}
          </ByDay>
        )}
      </Paged>
      {paymentId && <PaymentDialog payment={paymentId} onClose={() => setPaymentId(undefined)} />}
    </>
  );
}

/** Where to see more of what an event tells. */
function pageAbout(event: BankEvent, inOrganization: boolean): string {
  if (event.event === "SECURITY_ALERT") return "/security";
  if (event.event === "INVITE_STATUS") return inOrganization ? "/organization" : "/staff/invitations";
  return "accountId" in event && event.accountId ? `/accounts?account=${event.accountId}` : "/accounts";
}

function markRead(id: string) {
  return api.PATCH("/api/v1/notifications/{id}/read", { params: { path: { id } } });
}

function MarkRead({ id }: { id: string }) {
  return (
    <ActionButton
      small
      variant="quiet"
      className="button unread-dot"
      aria-label="Mark as read"
      title="Mark as read"
      action={() => markRead(id)}
    />
  );
}
