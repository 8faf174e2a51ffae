import { expect } from "vitest";
import { phone, test } from "./harness";

test("history is searched by name, note, amount or number, and a next page starts at its top", async ({
  bank,
  visit,
}) => {
  const [ada, jose, ben] = await Promise.all([
    bank.customer("Ada", "900"),
    bank.customer("José Muñoz"),
    bank.customer("Ben"),
  ]);
  await bank.pay(ada, jose, "42.17", "Guitar lesson");
  await Promise.all(Array.from({ length: 40 }, () => bank.pay(ada, ben, "1")));
  const tab = await visit({ as: ada, path: "/history" });
  const names = () => tab.front.getByRole("listitem").locator("strong").allTextContents();

  await tab.press("Next page");
  await tab.see("21–40 of 42");
  await expect.poll(async () => (await tab.front.getByRole("listitem").first().boundingBox())?.y).toBeGreaterThan(0);

  async function find(search: string) {
    await tab.front.getByLabel("Search").fill("nothing like it");
    await tab.see("Nothing matches");
    await tab.front.getByLabel("Search").fill(search);
    await expect.poll(names, { message: search }).toEqual(["José Muñoz"]);
  }
  await find("munoz");
  await find("guitar");
  await find("42.17");
  await tab.press(/^José/);
  const number = await tab.front.locator("code").innerText();
  expect(number).toMatch(/^\w{4} \w{4} \w{4}$/);
  await tab.press("Close");
  await find(number);
});

test("an inbox row opens its payment, the tab counts the unread, and Back closes a sheet", async ({ bank, visit }) => {
  const [cleo, dan] = await Promise.all([bank.customer("Cleo"), bank.customer("Dan", "10")]);
  const tab = await visit({ as: cleo, ...phone });
  const { page } = tab;
  await bank.call(cleo, "PATCH /notifications/read-all");
  await bank.pay(dan, cleo, "4", "Coffee");
  await expect.poll(() => page.title()).toMatch(/^\(1\) Good .* · Tillbell$/);

  const inbox = page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Inbox" });
  await inbox.click();
  await tab.press(/^\$4\.00 from Dan/);
  await tab.see("Payment number");
  await expect.poll(() => page.title()).toBe("Inbox · Tillbell");

  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(page.url()).toBe(`${bank.url}/inbox`);

  // A sheet that was closed by its own button costs no extra Back, and nor does one that led to another page.
  await tab.press(/^\$4\.00 from Dan/);
  await tab.press("Close");
  await page.goBack();
  await tab.seeBalance("$4.00");
  await page.getByRole("button", { name: "More" }).click();
  await tab.front.getByRole("link", { name: "Profile" }).click();
  await tab.see("Your details");
  await page.goBack();
  await tab.seeBalance("$4.00");
});

test("the audit log is paged to its end without being counted", async ({ openBank, visit }) => {
  const bank = await openBank();
  const admin = await bank.admin();
  await Promise.all(Array.from({ length: 31 }, () => bank.call(admin, "POST /admin/broadcast", { message: "Hello" })));
  const tab = await visit({ bank, as: admin, path: "/staff/audit?action=broadcast" });
  for (const range of [/^1–15$/, /^16–30$/]) {
    await tab.see(range);
    await tab.front.locator("[aria-label='Next page']:enabled").click();
  }
  await tab.see(/^31–31$/);
  await expect.poll(() => tab.button("Next page").isDisabled()).toBe(true);
});
