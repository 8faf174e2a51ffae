import { expect } from "vitest";
import { type Bank, inspect, inspectLoaded, type Tab, test } from "./harness";

const focusIsOn = (element: Element) => element === document.activeElement;

/** Inspects a screen, and each kind of dialog on it, opened from the keyboard and left by Escape. Returns their count. */
async function inspectWithDialogs(tab: Tab, screen: string): Promise<number> {
  await inspectLoaded(tab, screen);
  const seen = new Set<string>();
  for (const opener of await tab.page.locator("main button[aria-haspopup=dialog]:enabled").all()) {
    const name = await opener.innerText();
    if (seen.has(name)) continue;
    seen.add(name);
    await opener.press("Enter");
    await tab.page.locator("dialog[open]:focus-within").waitFor();
    await inspect(tab, `dialog ${screen} ${name}`);
    await tab.page.keyboard.press("Escape");
    await expect.poll(() => opener.evaluate(focusIsOn), { message: `focus after ${name}` }).toBe(true);
  }
  return seen.size;
}

/** Visits each entry of the menu, which is given with the number of dialogs that its screen has. */
async function tour(tab: Tab, entries: Record<string, number>): Promise<void> {
  for (const [entry, dialogs] of Object.entries(entries)) {
    await tab.goTo(entry);
    await tab.page.locator("main:focus h1").waitFor();
    expect.soft(await inspectWithDialogs(tab, entry), `dialogs on ${entry}`).toBe(dialogs);
  }
}

/** A customer with a long name, a large balance, and some history in three scripts. */
async function busyCustomer(bank: Bank) {
  const [ada, ben, layla] = await Promise.all([
    bank.customer("Ada Wiśniewska-Montgomery", "1234567.89"),
    bank.customer("Ben"),
    bank.customer("ليلى عبد الرحمن الهاشمي"),
  ]);
  await bank.pay(ada, layla, "850", "إيجار شهر 12 (الشقة 4)");
  await bank.call(ada, "POST /holds", { toIban: layla.iban, amount: "120", description: "פיקדון עבור 3 לילות" });
  await bank.pay(ada, ben, "1200", "Rent for the studio on Harbour Street, with the service charge");
  await bank.pay(ben, ada, "64.20");
  await expect(bank.pay(ada, ben, "9000000")).rejects.toThrow("INSUFFICIENT_BALANCE");
  return ada;
}

test("a customer's screens and dialogs pass axe, fit a phone, and are reached by keyboard", async ({ bank, visit }) => {
  const tab = await visit({ as: await busyCustomer(bank) });
  await tour(tab, { History: 1, Home: 7, Inbox: 0, Security: 6, Settings: 2, Profile: 2 });
});

test("so do a user's page for staff, and the menu on a phone", async ({ bank, visit }) => {
  const ada = await busyCustomer(bank);
  const tab = await visit({ as: await bank.admin(), path: `/staff/users/${ada.userId}` });
  await tab.button("Deposit").waitFor();
  expect(await inspectWithDialogs(tab, "User")).toBe(11);

  await tab.page.setViewportSize({ width: 375, height: 800 });
  await tab.page.getByRole("button", { name: "More" }).press("Enter");
  await tab.front.getByRole("link", { name: "Users" }).waitFor();
  await inspect(tab, "menu");
  await tab.front.getByRole("link", { name: "Users" }).press("Enter");
  await tab.page.locator("main:focus h1", { hasText: "Users" }).waitFor();
});

test("so do the other staff screens", async ({ bank, visit }) => {
  const [admin] = await Promise.all([bank.admin(), busyCustomer(bank)]);
  await bank.call(admin, "POST /admin/broadcast", { message: "The counter closes at noon on Friday." });
  await bank.call(admin, "POST /invites/create", { email: "new.colleague@example.com", role: "OPERATOR" });
  await bank.call(admin, "POST /admin/roles", { name: "TELLER", permissions: { accounts: ["read", "cash"] } });
  const tab = await visit({ as: admin, path: "/inbox" });
  await tour(tab, {
    Overview: 0,
    Users: 1,
    Transactions: 0,
    Holds: 0,
    "Audit log": 0,
    Limits: 1,
    Roles: 4,
    Invitations: 2,
    Integrations: 2,
    "Mail queue": 0,
    Broadcast: 0,
    Reconciliation: 0,
  });

  await tab.goTo("Invitations");
  const email = tab.front.getByText("new.colleague@example.com");
  expect(await email.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth), "cut short").toBe(0);
});
