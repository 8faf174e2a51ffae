import { expect } from "vitest";
import { inspect, inspectLoaded, password, refused, type Tab, test } from "./harness";

async function startTransfer(tab: Tab, iban: string, amount: string): Promise<void> {
  // Until the limits have loaded, the form leaves them to the bank.
  const limits = tab.page.waitForResponse(/\/api\/v1\/limits\?/);
  await tab.open(`/send?to=${iban}&amount=${amount}`);
  await (await limits).finished();
  await tab.press("Review");
}

test("the bank's limits, a customer's own and an exception each stop a payment before it is made", async ({
  openBank,
  visit,
}) => {
  const bank = await openBank();
  const [ada, ben] = await Promise.all([bank.customer("Ada", "5000"), bank.customer("Ben")]);
  const [office, tab] = await Promise.all([
    visit({ bank, as: await bank.admin(), path: "/staff/limits" }),
    visit({ bank, as: ada, path: "/settings" }),
  ]);
  tab.tolerate(refused(400, "/limits"));
  await office.press("Change the limits in USD");
  await office.submit({ "Each payment": "500", "In any 24 hours": "600" }, "Save limits");
  await office.see("$600.00");
  await bank.pay(ada, ben, "450");

  await tab.press("Change limits");
  await tab.see("The bank’s is $500.00");
  await tab.submit({ "Each payment": "100" }, "Save limits");
  await tab.see("$100.00");
  await inspectLoaded(tab, "settings with limits");
  await startTransfer(tab, ben.iban, "200");
  await tab.see("That is more than the $100.00 limit for one payment");

  await tab.open("/settings");
  await tab.press("Change limits");
  await tab.submit({ "Each payment": "" }, "Save limits");
  await tab.front.locator("[name=password][aria-invalid=true]:focus").fill(password);
  await tab.press("Save limits");
  await tab.see("$500.00");
  await startTransfer(tab, ben.iban, "200");
  await tab.see("That is more than the $150.00 left of your daily limit");

  await office.open(`/staff/users/${ada.userId}`);
  await office.press("Change limits");
  await office.submit({ "In any 24 hours": "2,000" }, "Save limits");
  await office.see("Set for this customer");
  await startTransfer(tab, ben.iban, "200");
  await tab.press("Send $200.00");
  await tab.see("Sent to Ben");
  await office.press("Use the defaults");
  await office.see("The bank’s defaults");
  expect(await bank.call(ada, "GET /transactions/history?status=FAILED")).toMatchObject({ total: 0 });
});

test("a large payment is confirmed by a mailed code, or by a passkey", async ({ bank, visit }) => {
  const [cleo, dan] = await Promise.all([bank.customer("Cleo", "1000"), bank.customer("Dan")]);
  await bank.mailbox.takeCode(cleo.email);
  await bank.call(cleo, "PUT /limits", { confirmAbove: "100" });
  const tab = await visit({ as: cleo, path: `/send?to=${dan.iban}&amount=250` });
  tab.tolerate(refused(400, "/transfer"), refused(401, "/transfer"), refused(403, "/transfer"));

  await tab.press("Review");
  await tab.press("Send $250.00");
  await tab.see("Confirm $250.00 to Dan");
  const code = await bank.mailbox.takeCode(cleo.email);
  await tab.submit({ "6-digit code": code === "000000" ? "111111" : "000000" }, "Confirm");
  await tab.front.getByRole("alert").waitFor();
  await inspect(tab, "confirm by code");
  expect(await bank.balanceOf(dan)).toBe(0);
  const inArabicDigits = code.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩".charAt(Number(digit)));
  await tab.submit({ "6-digit code": inArabicDigits }, "Confirm");
  await tab.press("Done");

  await tab.goTo("Security");
  await tab.addPasskey();
  await startTransfer(tab, dan.iban, "300");
  await tab.press("Send $300.00");
  await tab.button("Use passkey").waitFor();
  await inspect(tab, "confirm by passkey");
  await tab.press("Use passkey");
  await tab.see("Sent to Dan");
  expect(await bank.balanceOf(dan)).toBe(550);
});
