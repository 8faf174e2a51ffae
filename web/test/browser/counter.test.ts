import { expect } from "vitest";
import { inspect, inspectLoaded, test } from "./harness";

test("staff land on their work, and get from a quoted reference to a reversal in five steps", async ({
  bank,
  visit,
}) => {
  const [admin, ada, ben] = await Promise.all([bank.admin(), bank.customer("Ada", "100"), bank.customer("Ben")]);
  await bank.call(ada, "POST /transactions/transfer", { toIban: ben.iban, amount: "60", reference: "INV-2041" });
  const tab = await visit({ as: admin });
  await tab.see("Held for customers");
  const { keyboard } = tab.page;

  await tab.page.getByRole("button", { name: "Search" }).waitFor();
  await keyboard.press("/");
  await keyboard.type("INV-2041\n");
  await tab.press("Reverse");
  await tab.submit({ Reason: "Paid twice by mistake" }, "Review");
  await inspect(tab, "reversal review");
  await tab.press("Reverse $60.00");
  await tab.see("Moved back to Ada");
  expect([await bank.balanceOf(ada), await bank.balanceOf(ben)]).toEqual([100, 0]);
  expect(JSON.stringify(await bank.call(ada, "GET /transactions/history"))).not.toContain("Paid twice");

  await tab.press("Done");
  await tab.goTo("Audit log");
  await tab.see("Reason: Paid twice by mistake");
});

test("one box finds a name, an email, an IBAN and a declined payment with its payee", async ({ bank, visit }) => {
  const [jose, cleo] = await Promise.all([bank.customer("José Muñoz", "5"), bank.customer("Cleo Payee")]);
  await expect(bank.pay(jose, cleo, "900")).rejects.toThrow("INSUFFICIENT_BALANCE");
  const { items } = await bank.call<{ items: { transactionId: string }[] }>(jose, "GET /transactions/history");
  const declinedId = items[0]?.transactionId ?? "";
  const tab = await visit({ as: await bank.admin(), path: "/staff/transactions" });
  const field = tab.front.getByRole("searchbox");

  await tab.front
    .getByRole("row", { name: /José Muñoz Cleo Payee.*Declined/ })
    .getByText("Declined")
    .click();
  await tab.see("Not enough money");
  await tab.see("Cleo Payee");
  const number = await tab.front.locator("code").innerText();
  await tab.press("Close");

  await tab.page.keyboard.press("Control+k");
  for (const [search, group] of [
    ["munoz jose", "People"],
    [number, "Payments"],
    [jose.email, "People"],
    [declinedId, "Payments"],
    [jose.iban, "People"],
  ] as const) {
    await field.fill(search);
    await tab.front
      .getByRole("group", { name: group })
      .getByRole("button", { name: /^José Muñoz/ })
      .first()
      .waitFor();
  }
  await inspect(tab, "search");
  await field.press("ArrowDown");
  await tab.page.keyboard.press("Enter");
  await tab.front.getByRole("heading", { level: 1, name: "José Muñoz" }).waitFor();
  await tab.see("Cleo Payee", tab.front.getByRole("region", { name: "Recent payments" }));
});

test("a customer's page says who froze them and why, and their holds can be ended there", async ({ bank, visit }) => {
  const [admin, dan] = await Promise.all([bank.admin(), bank.customer("Dan Frost", "100")]);
  const { accountId } = await bank.call<{ accountId: string }>(dan, "GET /account/me");
  await bank.call(admin, `POST /admin/accounts/${accountId}/holds`, { amount: "30", description: "Fuel" });
  await bank.call(admin, `POST /admin/accounts/${accountId}/holds`, { amount: "50", description: "Car hire" });
  await bank.call(admin, `PATCH /admin/freeze/${dan.userId}`, { reason: "Card reported stolen" });

  const tab = await visit({ as: admin });
  await tab.see("Dan Frost: User frozen", tab.front.getByRole("region", { name: "Live feed" }));
  await tab.press(/^Frozen customers 1/);
  await tab.front
    .getByRole("row", { name: /Dan Frost/ })
    .getByText("Frozen")
    .click();
  await tab.see(/^By Administrator, on .*\sReason: Card reported stolen$/);
  await tab.see("$20.00 available");
  await inspectLoaded(tab, "frozen customer");

  await tab.press(/Car hire/);
  await tab.press("Void");
  await inspect(tab, "void");
  await tab.press("Void hold");
  await tab.press(/Fuel/);
  await tab.press("Capture");
  await tab.submit({ Amount: "24.99" }, "Review");
  await tab.press("Capture $24.99");
  await tab.press("Done");
  await tab.see("No pending holds");
  expect(await bank.balanceOf(dan)).toBe(75.01);

  await tab.goTo("Audit log");
  const actions = async () => [...new Set(await tab.front.getByRole("row").locator("strong").allTextContents())];
  await tab.front.getByLabel("Action").fill("freeze");
  await expect.poll(actions).toEqual(["User frozen"]);
  await expect(bank.call(null, "POST /users/login", { email: dan.email, password: "Not-it-123" })).rejects.toThrow();
  await tab.front.getByLabel("Action").fill("login");
  await expect.poll(actions).toEqual(["Login failed", "Login"]);
  expect(await tab.front.innerText()).not.toMatch(/[A-Z]_[A-Z]/);
});

test("a teller made from the template can take cash, and sees it before it is posted", async ({ bank, visit }) => {
  const [admin, eve, fay] = await Promise.all([bank.admin(), bank.customer("Eve Teller"), bank.customer("Fay Client")]);
  const office = await visit({ as: admin, path: "/staff/roles" });
  await office.press("New role");
  await office.front.getByLabel("Deposit and withdraw cash").check();
  const balances = office.front.getByLabel("See accounts and balances");
  expect(await balances.isChecked()).toBe(true);
  await balances.uncheck();
  await office.see("pages that need accounts.read");
  await office.front.getByLabel("Start from").selectOption("TELLER");
  await office.press("Create role");
  await office.seeToast("Role created");
  await bank.call(admin, `POST /admin/users/${eve.userId}/roles`, ["TELLER"]);

  const teller = await visit({ as: eve });
  await teller.front.getByRole("link", { name: "Fay Client" }).click();
  await teller.press("Deposit");
  await teller.see("The customer sees this");
  await teller.page.keyboard.type("1,000,000\n\n");
  await teller.see("to Fay Client");
  await inspect(teller, "teller review");
  await teller.press("Back");
  await teller.submit({ Amount: "1,000" }, "Review");
  await teller.press("Deposit $1,000.00");
  await teller.press("Done");
  expect(await bank.balanceOf(fay)).toBe(1000);
});
