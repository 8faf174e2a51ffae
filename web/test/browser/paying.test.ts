import jsQR from "jsqr";
import { expect } from "vitest";
import { inspect, inspectLoaded, phone, refused, type Tab, test } from "./harness";

/** Reads the QR code on screen as a camera would: from its pixels. */
async function scan({ front, page }: Tab): Promise<string | undefined> {
  const picture = await front.getByRole("img", { name: "QR code" }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    canvas?.drawImage(bitmap, 0, 0);
    const data = canvas?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? new Uint8ClampedArray();
    return { pixels: data, width: bitmap.width, height: bitmap.height };
  }, Uint8Array.from(picture));
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
}

test("on a phone, a recent payee is paid in four taps and the amount", async ({ bank, visit }) => {
  const [ada, ben, cleo] = await Promise.all([
    bank.customer("Ada", "500"),
    bank.customer("Ben"),
    bank.customer("Cleo"),
  ]);
  await bank.pay(ada, ben, "12.50");
  await bank.pay(ada, cleo, "1");
  const tab = await visit({ as: ada, ...phone });
  await tab.see("+$486.50");

  await tab.button("Send").tap();
  const recent = tab.front.getByRole("group", { name: "Recent" }).getByRole("button");
  await expect.poll(() => recent.locator("strong").allTextContents()).toEqual(["Cleo", "Ben"]);
  expect(await tab.page.locator("input:focus").count(), "a keyboard over the payees").toBe(0);
  await recent.last().tap();
  await tab.page.locator("[name=amount]:focus").pressSequentially("20");
  await tab.button("Review").tap();
  await tab.button("Send $20.00").tap();
  await tab.see("Sent to Ben");
  expect(await bank.balanceOf(ben)).toBe(32.5);
});

test("a username finds a payee, a new name brings a warning, and a payment can be sent again", async ({
  bank,
  visit,
}) => {
  const [dan, eve] = await Promise.all([bank.customer("Dan", "100"), bank.customer("Eve")]);
  await bank.call(eve, "PUT /users/me", { username: "eve.h", fullName: "إيف حداد" });
  const tab = await visit({ as: dan });
  tab.tolerate(refused(400, "/accounts/iban"), refused(404, "/accounts/username"));

  await tab.press("Send");
  await tab.submit({ IBAN: eve.iban.slice(0, -1) + (eve.iban.endsWith("1") ? "2" : "1") }, "Next");
  await tab.see("That IBAN has a wrong or missing digit");
  await tab.submit({ IBAN: "nobody" }, "Next");
  await tab.see("No open USD account has that IBAN or username");
  await tab.submit({ IBAN: "@Eve.H" }, "Next");
  await tab.see("This name is new");
  await inspect(tab, "transfer to a new name");
  await tab.submit({ Amount: "30", Description: "إيجار" }, "Review");
  await tab.see("This name is new");
  await tab.press("Send $30.00");
  await tab.press("Done");

  const line = tab.button(/إيجار/).locator("small");
  const [description, hour, half] = await leftEdges(line, ["إيجار", ":", "M"]);
  expect([description, hour, half], "the line reads from left to right").toEqual(
    [description, hour, half].sort((a = 0, b = 0) => a - b),
  );

  await line.click();
  await tab.press("Send again");
  await tab.press("Review");
  await tab.see("إيجار");
  await tab.press("Send $30.00");
  await tab.press("Done");
  await tab.seeBalance("$40.00");
  await tab.press("Send");
  await inspectLoaded(tab, "payees");
});

/** Where each piece of an element's text is drawn. */
function leftEdges(element: ReturnType<Tab["button"]>, pieces: string[]): Promise<number[]> {
  return element.evaluate(({ firstChild }, wanted) => {
    const text = firstChild as Text;
    return wanted.map((piece) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(piece));
      range.setEnd(text, text.data.indexOf(piece) + piece.length);
      return range.getBoundingClientRect().left;
    });
  }, pieces);
}

test("a QR code from Receive opens Send filled in, and its receiver refunds part", async ({ bank, visit }) => {
  const [fay, gus] = await Promise.all([bank.customer("Fay Baker"), bank.customer("Gus", "50")]);
  const baker = await visit({ as: fay, colorScheme: "dark" });
  await baker.press("Receive");
  expect(await scan(baker)).toBe(`${bank.url}/send?to=${fay.iban}`);
  await baker.press("Ask for an amount");
  await baker.submit({ Amount: "18.40", Description: "Bread & 100%41 rye" }, "Show the code");
  const link = (await scan(baker)) ?? "";
  await inspect(baker, "receive");
  await baker.press("Close");

  const payer = await visit({ as: gus, path: link.slice(bank.url.length) });
  await payer.press("Review");
  await payer.see("to Fay Baker");
  await payer.see("Bread & 100%41 rye");
  await payer.press("Send $18.40");
  await payer.press("Done");
  expect(payer.page.url(), "a reload must not offer the payment again").toBe(`${bank.url}/`);

  await baker.press(/^Gus/);
  await baker.press("Refund");
  await baker.submit({ Amount: "18.41" }, "Review");
  await baker.see("That is more than the $18.40 left to refund");
  await inspect(baker, "refund");
  await baker.submit({ Amount: "3.40" }, "Review");
  await baker.press("Refund $3.40");
  await baker.press("Done");
  await payer.seeBalance("$35.00");
  await payer.press(/^Fay Baker Bread/);
  await payer.see("Partly refunded");
  expect(await payer.button("Refund").count()).toBe(0);
});

test("a hold lowers what can be sent, until its receiver captures it", async ({ bank, visit }) => {
  const [hal, inn] = await Promise.all([bank.customer("Hal", "100"), bank.customer("Harbour Inn")]);
  const [guest, host] = await Promise.all([visit({ as: hal }), visit({ as: inn })]);
  await bank.call(hal, "POST /holds", { toIban: inn.iban, amount: "80", description: "Room 4" });
  await guest.see("$20.00 available");
  await inspectLoaded(guest, "home with a hold");
  await guest.press(/^Harbour Inn Room 4/);
  await guest.see("not yet paid");
  expect(await guest.button("Void").count()).toBe(0);
  await guest.press("Close");

  await guest.press("Withdraw");
  await guest.submit({ Amount: "21" }, "Review");
  await guest.see("That is more than the $20.00 available");
  await guest.press("Cancel");

  await host.press(/^Hal Yours to capture/);
  await inspect(host, "hold");
  await host.press("Capture");
  await host.submit({ Amount: "65" }, "Review");
  await host.press("Capture $65.00");
  await host.press("Done");
  await guest.seeBalance("$35.00");
  await guest.front.getByRole("region", { name: "Pending" }).waitFor({ state: "detached" });
  expect(await guest.front.getByText("on hold").count()).toBe(0);
  await guest.goTo("Inbox");
  await guest.button(/^\$65\.00 of a hold of \$80\.00 collected/).waitFor();
});

test("each currency has its own decimals and its own total", async ({ openBank, visit }) => {
  const bank = await openBank({ CURRENCIES: "JPY,KWD" });
  const [ivy, jun] = await Promise.all([bank.customer("Ivy", "10"), bank.customer("Jun")]);
  const dinars = await bank.call<{ iban: string }>(jun, "POST /accounts", { name: "Dinars", currency: "KWD" });
  const tab = await visit({ bank, as: ivy, path: `/send?to=${dinars.iban}&amount=1.125` });
  await tab.see("Open an account in KWD to pay Jun");
  await tab.press("Close");

  async function openWith(name: string, currency: string, amount: string) {
    await tab.press("New account");
    await tab.front.getByLabel("Currency").selectOption(currency);
    await tab.submit({ Name: name }, "Open account");
    await tab.press(new RegExp(`^${name}`));
    await tab.press("Deposit");
    await tab.submit({ Amount: `${amount}.1234` }, "Review");
    await tab.see(currency === "JPY" ? "no decimal places" : "at most 3 decimal places");
    await tab.submit({ Amount: amount }, "Review");
    await tab.press(/^Deposit /);
    await tab.press("Done");
  }
  await openWith("Tokyo", "JPY", "900719925474099301");
  await tab.seeBalance("¥900,719,925,474,099,301");
  await openWith("Kuwait", "KWD", "5");
  await tab.see(/^\$10\.00, ¥900,719,925,474,099,301, and KWD\s5\.000 in all$/);
  await inspectLoaded(tab, "currencies");

  await tab.open(`/send?to=${dinars.iban}&amount=1.125`);
  await tab.press("Review");
  await tab.press(/^Send KWD\s1\.125$/);
  await tab.see("Sent to Jun");
});
