import { expect } from "vitest";
import { failOnCue, inspect, inspectLoaded, refused, sweeping, test } from "./harness";

/** Each screen's entry in the menu, the route that fills it, and what it says in a bank where nothing has happened. */
const screens = [
  { entry: "History", route: "/transactions/history", fresh: "No movements yet" },
  { entry: "My accounts", route: "/transactions/history", fresh: "No movements yet" },
  { entry: "Inbox", route: "/notifications/system", view: "Announcements", fresh: "No announcements" },
  { entry: "Security", route: "/auth/sessions", fresh: "This device" },
  { entry: "Settings", route: "/notifications/preferences", fresh: "Money in" },
  { entry: "Overview", route: "/admin/report", fresh: "No transactions in the last 30 days" },
  { entry: "Users", route: "/admin/users/search", fresh: "admin@example.com" },
  { entry: "Transactions", route: "/admin/transactions", fresh: "No transactions yet" },
  { entry: "Holds", route: "/admin/holds", fresh: "No pending holds" },
  { entry: "Audit log", route: "/admin/logs", fresh: "127.0.0.1" },
  { entry: "Limits", route: "/admin/limits", fresh: "No limit" },
  { entry: "Roles", route: "/admin/permissions", fresh: "reports" },
  { entry: "Invitations", route: "/invites/list", fresh: "No invitations yet" },
  { entry: "Integrations", route: "/admin/webhooks", fresh: "No webhooks" },
  { entry: "Mail queue", route: "/admin/mail", view: "Dead", fresh: "No dead mail" },
  { entry: "Reconciliation", route: "/admin/reconciliation", fresh: "The books balance" },
];

test("every screen shows that it is loading, says when that fails, and recovers to its empty state", async ({
  openBank,
  visit,
}) => {
  const bank = await openBank();
  const tab = await visit({ bank, as: await bank.admin(), path: "/profile" });
  tab.tolerate(refused(403));

  for (const { entry, route, view, fresh } of screens) {
    const inspected = sweeping || entry === "My accounts";
    const fail = await failOnCue(tab, route);

    await tab.goTo(entry);
    if (view) await tab.press(view);
    await tab.front.getByRole("progressbar").first().waitFor();
    if (inspected) await inspect(tab, `loading ${entry}`);
    fail();
    await tab.see("Not just now.");
    if (inspected) await inspect(tab, `failed ${entry}`);

    await tab.page.unrouteAll({ behavior: "wait" });
    await tab.button("Try again").press("Enter");
    await tab.see(fresh);
    expect(await tab.front.getByRole("alert").count(), entry).toBe(0);
    if (inspected) await inspectLoaded(tab, `empty ${entry}`);
  }
});
