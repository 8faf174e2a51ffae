import { expect } from "vitest";
import { inspectLoaded, password, refused, sweep, sweepFailure, type Tab, test } from "./harness";

const longName = "Maximiliana Featherstonehaugh-Cholmondeley de la Santísima Trinidad";
const arabicName = "ليلى عبد الرحمن الهاشمي (للتجارة)";
const longNote = "Second instalment for the restoration of the north transept's windows, as agreed on 12 March";
const bareArabic = /^[^\u2068]*\p{Script=Arabic}/u;

async function sweepDialog(tab: Tab, opener: string | RegExp, name: string): Promise<void> {
  await tab.button(opener).first().click();
  await tab.page.locator("dialog[open]:not(:has([role=progressbar]))").waitFor();
  expect(await tab.front.getByRole("heading").textContent(), "a name that is not isolated").not.toMatch(bareArabic);
  await sweep(tab, name);
  await tab.page.keyboard.press("Escape");
  await tab.page.getByRole("dialog").waitFor({ state: "detached" });
}

test("a customer's rarer dialogs open, and recover from failing, with long and right-to-left names", async ({
  bank,
  visit,
}) => {
  const [max, layla] = await Promise.all([bank.customer(longName, "9000"), bank.customer(arabicName, "9000")]);
  await bank.pay(max, layla, "1234.50", longNote);
  await bank.pay(layla, max, "75", "פיקדון עבור 3 לילות!");
  await bank.call(layla, "POST /holds", { toIban: max.iban, amount: "2500", description: longNote });
  await bank.call(max, "POST /accounts", { name: "حساب التوفير لرحلة الصيف 2027" });
  await bank.call(max, "PUT /users/me", { username: "max" });
  const tab = await visit({ as: max });
  tab.tolerate(refused(403));
  expect(await tab.front.getByRole("heading", { level: 1 }).innerText()).toMatch(/^Good \w+$/);
  await tab.button(/Yours to capture/).waitFor();
  await sweep(tab, "long home");

  await sweepFailure(tab, "/payees", "payees", () => tab.press("Send"));
  await tab.press(/ليلى/);
  await tab.submit({ Amount: "1000", Description: longNote }, "Review");
  await sweep(tab, "long transfer review");
  await tab.press("Close");

  await tab.press(/Yours to capture/);
  await sweep(tab, "long hold");
  await tab.press("Capture");
  await sweep(tab, "capture");
  await tab.submit({ Amount: "2000" }, "Review");
  await sweep(tab, "capture review");
  await tab.press("Close");

  await tab.press(/פיקדון/);
  await sweep(tab, "received payment");
  await tab.press("Refund");
  await tab.press("Review");
  await sweep(tab, "refund review");
  await tab.press("Close");

  await tab.press("Receive");
  await tab.see("@max");
  await tab.press("Ask for an amount");
  await sweep(tab, "ask for an amount");
  await tab.press("Close");
  await tab.press(/حساب التوفير/);
  await sweepDialog(tab, "Close account", "close account");
  await tab.press("Receive");
  await tab.button("Copy link").waitFor();
  expect(await tab.front.innerText(), "a username that pays another account").not.toContain("@max");
  await tab.press("Close");

  await tab.goTo("Inbox");
  await sweepFailure(tab, "/transactions/*-", "payment", () => tab.press(/^\$75\.00 from/));
  await tab.open("/nowhere");
  await tab.see("There is nothing here for you");
  await sweep(tab, "not found");
});

test("so do the staff's", async ({ openBank, visit }) => {
  const bank = await openBank({ CURRENCIES: "JPY,KWD" });
  const [admin, max, layla] = await Promise.all([
    bank.admin(),
    bank.customer(longName, "9000"),
    bank.customer(arabicName),
  ]);
  await bank.pay(max, layla, "1234.50", longNote);
  await bank.call(layla, "POST /accounts", { name: "دنانير", currency: "KWD" });
  await bank.call(layla, "POST /auth/mfa/change", { method: "otp", password });
  await bank.call(admin, `PATCH /admin/freeze/${layla.userId}`, { reason: longNote });
  const tab = await visit({ bank, as: admin, path: "/accounts" });
  tab.tolerate(refused(403));

  await sweepDialog(tab, "New account", "new account in a currency");
  await tab.goTo("Limits");
  await tab.button("Change the limits in KWD").waitFor();
  await inspectLoaded(tab, "limits in currencies");

  await tab.page.getByRole("button", { name: "Search" }).click();
  await sweepFailure(tab, "/admin/users/search", "search", () => tab.front.getByRole("searchbox").fill("nobody"));
  await tab.see("Nothing matches");
  await sweep(tab, "empty search");
  await tab.front.getByRole("searchbox").fill(layla.email);
  await sweepFailure(tab, `/admin/users/${layla.userId}`, "user", () =>
    tab.front.getByRole("group", { name: "People" }).getByRole("button").click(),
  );

  await tab.button(/^Maximiliana/).waitFor();
  await sweep(tab, "right-to-left customer");
  await sweepDialog(tab, "Unfreeze", "unfreeze");
  await sweepDialog(tab, "Reset second step", "reset second step");
  await sweepDialog(tab, "Close", "close account by staff");
  await sweepFailure(tab, "/admin/transactions/*-", "payment for staff", () => tab.press(/^Maximiliana/));
  await tab.button("Reverse").waitFor();
  await sweep(tab, "payment for staff");
  await tab.press("Reverse");
  await sweep(tab, "reversal");
  await tab.press("Close");

  await bank.call(admin, `PATCH /admin/lock/${layla.userId}`, {});
  await tab.page.reload();
  await sweepDialog(tab, "Unlock", "unlock");

  await tab.goTo("Transactions");
  await tab.see("Completed", tab.front.getByRole("table"));
  await sweep(tab, "long transactions");
  await tab.goTo("Users");
  await tab.see(longName);
  await sweep(tab, "long users");

  await tab.goTo("Broadcast");
  await tab.submit({ Message: `${longNote}\nسيغلق الفرع يوم الجمعة.` }, "Review");
  await tab.button("Send to everyone").waitFor();
  await sweep(tab, "broadcast review");
});
