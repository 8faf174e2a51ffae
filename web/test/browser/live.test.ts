import { expect } from "vitest";
import { inspect, refused, type Tab, test } from "./harness";

const noNetwork = /ERR_(INTERNET_DISCONNECTED|CONNECTION_(REFUSED|RESET)|EMPTY_RESPONSE)/;

/** Records every toast from now on, since only the last few stay on screen. */
async function recordToasts({ page }: Tab): Promise<() => Promise<string[]>> {
  const seen = await page.getByRole("log").evaluateHandle((log) => {
    const texts: string[] = [];
    new MutationObserver((changes) => {
      for (const { addedNodes } of changes) addedNodes.forEach((toast) => texts.push(toast.textContent ?? ""));
    }).observe(log, { childList: true });
    return texts;
  });
  return () => seen.jsonValue();
}

test("one customer pays, and the other's open page updates without a reload", async ({ bank, visit }) => {
  const [ada, ben] = await Promise.all([bank.customer("Ada Payer", "100"), bank.customer("Ben Payee")]);
  const [payer, payee] = await Promise.all([visit({ as: ada }), visit({ as: ben })]);
  await payee.see("No movements yet");
  const toasts = await recordToasts(payee);

  await payer.press("Send");
  await payer.submit({ IBAN: ben.iban.toLowerCase() }, "Next");
  await payer.submit({ Amount: "19.99", Description: "Lunch" }, "Review");
  await payer.see("to Ben Payee");
  await inspect(payer, "transfer review");
  await payer.press("Send $19.99");
  await payer.see("Sent to Ben Payee");
  await inspect(payer, "transfer sent");
  await payer.press("Done");
  await payer.seeBalance("$80.01");

  await payee.seeBalance("$19.99");
  await payee.button(/Ada Payer Lunch.*\+\$19\.99/).waitFor();
  // The record would not have survived a reload.
  expect(await toasts()).toEqual(["$19.99 from Ada PayerLunch"]);
  await payee.goTo("Inbox");
  const badge = payee.page.getByRole("banner").getByText(/^[1-9]\d* unread$/);
  await badge.waitFor();
  await payee.press("Mark all read");
  await badge.waitFor({ state: "detached" });
});

test("a freeze raises the banner, and a lock signs the page out and says why", async ({ bank, visit }) => {
  const cleo = await bank.customer("Cleo Watched", "5");
  const [customer, staff] = await Promise.all([
    visit({ as: cleo }),
    visit({ as: await bank.admin(), path: `/staff/users/${cleo.userId}` }),
  ]);
  customer.tolerate(refused(403));
  const banner = customer.front.getByRole("alert").filter({ hasText: "Your account is frozen" });

  await staff.press("Freeze");
  await staff.submit({ Reason: "Unusual activity" }, "Freeze");
  await banner.waitFor();
  await expect.poll(() => customer.button("Send").isDisabled()).toBe(true);
  await inspect(customer, "frozen");

  await staff.press("Unfreeze");
  await staff.submit({ Reason: "All clear" }, "Unfreeze");
  await banner.waitFor({ state: "detached" });

  await staff.press("Lock");
  await staff.submit({ Reason: "Stolen phone" }, "Lock");
  await customer.see("signed out because your account was locked");
  await customer.see("Reason: Stolen phone");
  await inspect(customer, "locked out");

  await staff.button("Unlock").waitFor();
  await staff.goTo("Overview");
  await staff.see("Cleo Watched: Account locked", staff.front.getByRole("region", { name: "Live feed" }));
});

test("a page that was offline shows each missed transfer once", async ({ bank, visit }) => {
  const [dan, eve] = await Promise.all([bank.customer("Dan", "100"), bank.customer("Eve")]);
  const tab = await visit({ as: eve });
  tab.tolerate(noNetwork);
  const toasts = await recordToasts(tab);
  await bank.pay(dan, eve, "1", "before");
  await tab.see("before");

  await tab.page.context().setOffline(true);
  await tab.seeConnection("Reconnecting");
  await bank.pay(dan, eve, "2", "missed");
  await bank.pay(dan, eve, "3", "missed");
  expect(await tab.balance.textContent()).toBe("$1.00");

  await tab.page.context().setOffline(false);
  await tab.seeBalance("$6.00");
  await bank.pay(dan, eve, "4", "online");
  await tab.button(/^Dan online/).waitFor();
  expect(await toasts()).toEqual([
    "$1.00 from Danbefore",
    "$2.00 from Danmissed",
    "$3.00 from Danmissed",
    "$4.00 from Danonline",
  ]);
  expect(await tab.button(/^Dan/).count()).toBe(4);
});

test("with WebSocket blocked, the page still updates", async ({ bank, visit }) => {
  const [fay, gus] = await Promise.all([bank.customer("Fay Nguyễn", "100"), bank.customer("Gus")]);
  const tab = await visit({ as: gus, prepare: ({ page }) => page.routeWebSocket(/./, (socket) => socket.close()) });
  await bank.pay(fay, gus, "12.34", "100% für Café");
  await tab.seeToast("100% für Café");
  await tab.seeBalance("$12.34");
  expect(await tab.page.getByRole("status", { name: "Connection" }).getAttribute("title")).toContain("over HTTP");
});

test("the connection moves to each renewed token, and comes back after a restart", async ({ openBank, visit }) => {
  const bank = await openBank({ ACCESS_TOKEN_TTL: "1m" });
  const [hal, ivy] = await Promise.all([bank.customer("Hal", "100"), bank.customer("Ivy")]);
  const sent: string[] = [];
  const tab = await visit({
    bank,
    as: ivy,
    prepare: ({ page }) =>
      Promise.resolve(
        page.on("websocket", (socket) => socket.on("framesent", ({ payload }) => sent.push(payload.toString()))),
      ),
  });
  tab.tolerate(noNetwork, refused(503));

  await tab.page.clock.setSystemTime(Date.now() + 50_000);
  await expect.poll(() => sent.find((frame) => frame.includes("/app/reauth"))).toBeDefined();
  await bank.pay(hal, ivy, "1");
  await tab.seeBalance("$1.00");
  const tokens = sent.flatMap((frame) => /Bearer (\S+)/.exec(frame)?.[1] ?? []);
  expect(sent.filter((frame) => frame.startsWith("CONNECT"))).toHaveLength(1);
  expect(tokens[1]).not.toBe(tokens[0]);
  expect(tokens).toHaveLength(2);

  await bank.stop();
  await tab.seeConnection("Reconnecting");
  await bank.start();
  await bank.pay(await bank.signIn(hal.email), ivy, "2");
  await tab.seeBalance("$3.00");
});

test("markup in a name, a description or a broadcast shows as text", async ({ bank, visit }) => {
  const name = "<b id=injected>Jo</b>";
  const description = "<img id=injected src=x onerror=alert(1)>";
  const broadcast = "<script id=injected>alert(1)</script> &amp;";
  const [jo, kim] = await Promise.all([bank.customer(name, "10"), bank.customer("Kim")]);
  const [customer, staff] = await Promise.all([
    visit({ as: kim }),
    visit({ as: await bank.admin(), path: "/staff/broadcast" }),
  ]);
  async function seeAsText(tab: Tab, ...texts: string[]) {
    for (const text of texts) await tab.see(text);
    expect(await tab.page.locator("#injected").count()).toBe(0);
  }

  await bank.pay(jo, kim, "1", description);
  await customer.seeToast(name);
  await seeAsText(customer, name, description);
  await customer.goTo("Inbox");
  await seeAsText(customer, `from ${name}`, description);

  await staff.submit({ Message: broadcast }, "Review");
  await staff.press("Send to everyone");
  await customer.seeToast(broadcast);
  await customer.press("Announcements");
  await seeAsText(customer, broadcast);

  await staff.seeToast(broadcast);
  await staff.goTo("Users");
  await seeAsText(staff, name);
});
