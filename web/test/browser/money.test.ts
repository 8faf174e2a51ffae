import { readFile } from "node:fs/promises";
import { expect } from "vitest";
import { inspect, refused, type Tab, test } from "./harness";

async function downloaded(tab: Tab, button: string): Promise<string> {
  const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press(button)]);
  return readFile(await download.path(), "utf8");
}

test("a double click pays once, and so does trying again after the answer was lost", async ({ bank, visit }) => {
  const [ada, ben] = await Promise.all([bank.customer("Ada", "40"), bank.customer("Ben")]);
  const tab = await visit({ as: ada });
  tab.tolerate(/ERR_CONNECTION_RESET/);
  async function review(amount: string) {
    await tab.press("Send");
    await tab.submit({ IBAN: ben.iban }, "Next");
    await tab.submit({ Amount: amount }, "Review");
  }

  await review("10");
  await tab.button("Send $10.00").dblclick();
  await tab.press("Done");
  expect(await bank.balanceOf(ben)).toBe(10);

  await tab.page.route(
    "**/transactions/transfer",
    (route) => route.fetch().then(() => route.abort("connectionreset")),
    { times: 1 },
  );
  await review("25");
  await tab.press("Send $25.00");
  await tab.see("We could not confirm this");
  expect(await bank.balanceOf(ben)).toBe(35);

  await tab.page.reload();
  await review("25.00");
  await tab.press("Send $25.00");
  await tab.see("Your earlier attempt had gone through");
  expect(await bank.balanceOf(ben)).toBe(35);
});

test("amounts are typed and shown as the locale writes them, to the last digit", async ({ bank, visit }) => {
  const tab = await visit({ as: await bank.customer("Greta", "9999999999998765.43"), locale: "de-DE" });

  await tab.press("Deposit");
  await tab.submit({ Amount: "12.34" }, "Review");
  await tab.see("Write the amount like 1.234,50");
  await tab.submit({ Amount: "1.234,56" }, "Review");
  await tab.press(/^Deposit 1\.234,56/);
  await tab.press("Done");
  await tab.seeBalance("9.999.999.999.999.999,99");
  await inspect(tab, "largest balance");

  await tab.press("Withdraw");
  await tab.submit({ Amount: "0,29" }, "Review");
  await tab.press(/^Withdraw 0,29/);
  await tab.press("Done");
  await tab.seeBalance("9.999.999.999.999.999,70");
});

test("a transfer can be made with the keyboard alone, and a refusal loses nothing typed", async ({ bank, visit }) => {
  const [cleo, dan] = await Promise.all([bank.customer("Cleo", "20"), bank.customer("Dan")]);
  const tab = await visit({ as: cleo });
  tab.tolerate(refused(400, "/transactions/transfer"));
  const { keyboard } = tab.page;
  const amount = tab.page.locator("[name=amount]:focus");
  const focused = () => tab.page.evaluate(() => document.activeElement?.textContent);
  async function tabTo(text: string) {
    await tab.button(text).waitFor();
    for (let presses = 0; presses < 20 && (await focused()) !== text; presses++) await keyboard.press("Tab");
    await keyboard.press("Enter");
  }

  await tabTo("Send");
  await keyboard.type(`${dan.iban}\n`);
  await amount.pressSequentially("50\n");
  await tab.see("That is more than the $20.00 available");
  expect(await bank.call(cleo, "GET /transactions/history?status=FAILED")).toMatchObject({ total: 0 });

  await keyboard.press("Control+a");
  await keyboard.type("15");
  await keyboard.press("Tab");
  await keyboard.type("Lunch\n");
  // The page cannot know of money that leaves while it shows the review.
  await bank.pay(cleo, dan, "10");
  await tabTo("Send $15.00");
  await tab.see(/balance/i, tab.front.getByRole("alert"));

  await tabTo("Back");
  await amount.press("Control+a");
  await keyboard.type("5\n");
  await tab.see("Lunch");
  await tabTo("Send $5.00");
  await tabTo("Done");
  await tab.seeBalance("$5.00");
  expect(await focused()).toBe("Send");
});

test("history filters, receipts, statements and a second account", async ({ bank, visit }) => {
  const [eve, fay] = await Promise.all([bank.customer("Eve", "300"), bank.customer("Fay")]);
  await bank.pay(eve, fay, "42.50", "Concert tickets");
  const tab = await visit({ as: eve });

  await tab.press("New account");
  await tab.submit({ Name: "Holiday" }, "Open account");
  await tab.button(/^Holiday/).waitFor();
  await tab.press("Send");
  await tab.press(/^Holiday/);
  await tab.submit({ Amount: "100" }, "Review");
  await tab.press("Send $100.00");
  await tab.press("Done");
  await tab.press(/^Holiday.*\$100\.00/);
  await tab.seeBalance("$100.00");

  await tab.goTo("History");
  await tab.press(/^Fay/);
  await inspect(tab, "transaction");
  expect(await downloaded(tab, "Receipt")).toMatch(/^%PDF-/);
  await tab.press("Close");

  await tab.page.setViewportSize({ width: 375, height: 800 });
  await tab.press("Filters");
  await tab.front.getByLabel("Type").selectOption("Deposit");
  await expect
    .poll(() => tab.front.getByRole("listitem").allTextContents())
    .toEqual([expect.stringContaining("+$300.00")]);
  await tab.front.getByLabel("To", { exact: true }).fill("2020-01-01");
  await tab.see("Nothing matches");

  await tab.press("Statement");
  await tab.front.getByLabel("Format").selectOption("csv");
  expect(await downloaded(tab, "Download")).toMatch(/^\d{4}-\d\d-\d\d,(?=.*Concert tickets)(?=.*-42\.50)/m);
  await tab.press("Statement");
  await tab.front.getByLabel("Format").selectOption("ofx");
  expect(await downloaded(tab, "Download")).toContain("<TRNAMT>-42.50");
});
