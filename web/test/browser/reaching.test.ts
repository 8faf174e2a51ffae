import { createHmac } from "node:crypto";
import type { Worker } from "playwright-core";
import { expect } from "vitest";
import { inspect, inspectLoaded, refused, sweep, sweepFailure, test } from "./harness";
import { PushService } from "./harness/push";
import { mayCallReceivers, Receiver } from "./harness/receiver";

interface WorkerScope {
  registration: ServiceWorkerRegistration;
  clients: { matchAll: () => Promise<unknown[]> };
  NotificationEvent: new (type: string, init: { notification?: Notification }) => Event;
}

function notificationsOf(worker: Worker) {
  return worker.evaluate(async () => {
    const shown = await (self as unknown as WorkerScope).registration.getNotifications();
    return shown.map(({ title, body }) => `${title}: ${body}`);
  });
}

/** No protocol can click on the desktop, so the worker is given the event that a click would bring. */
function clickNotification(worker: Worker) {
  return worker.evaluate(async () => {
    const { registration, NotificationEvent } = self as unknown as WorkerScope;
    const [notification] = await registration.getNotifications();
    dispatchEvent(new NotificationEvent("notificationclick", { notification }));
  });
}

test("a push reaches the service worker with no page open, and its notification opens the payment", async ({
  openBank,
  visit,
}) => {
  const [bank, service] = await Promise.all([openBank(mayCallReceivers), PushService.start()]);
  const [ada, ben] = await Promise.all([bank.customer("Ada"), bank.customer("Ben", "50")]);
  const tab = await visit({
    bank,
    as: ada,
    serviceWorkers: "allow",
    permissions: ["notifications"],
    prepare: ({ page }) => service.serve(page),
  });
  await tab.press("Receive");
  await tab.button("Notify me").waitFor();
  await inspect(tab, "push offer");
  await tab.press("Notify me");
  await tab.see("Notifications are on for this device");

  const context = tab.page.context();
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker"));
  await tab.page.goto("about:blank");
  await expect.poll(() => worker.evaluate(() => (self as unknown as WorkerScope).clients.matchAll())).toEqual([]);
  const devtools = await context.newCDPSession(tab.page);
  const registered = new Promise<string | undefined>((resolve) =>
    devtools.on("ServiceWorker.workerRegistrationUpdated", ({ registrations }) => {
      if (registrations.length > 0) resolve(registrations[0]?.registrationId);
    }),
  );
  await devtools.send("ServiceWorker.enable");

  await bank.pay(ben, ada, "19.99", "Lunch");
  const push = {
    origin: new URL(bank.url).origin,
    registrationId: (await registered) ?? "",
    data: await service.take(),
  };
  await devtools.send("ServiceWorker.deliverPushMessage", push);
  await expect.poll(() => notificationsOf(worker)).toEqual([expect.stringMatching(/(?=.*19\.99)(?=.*Ben)/s)]);

  await tab.open("/inbox");
  await tab.seeConnection("Live");
  await clickNotification(worker);
  await tab.see("Payment number");
  await tab.see("Lunch");
  await tab.press("Close");

  // The device belonged to the login, and the next login of the same person takes it up again.
  await tab.signOut();
  await Promise.all([tab.page.waitForResponse("**/push/devices"), tab.signIn(ada.email)]);
  await tab.goTo("Settings");
  await tab.press("Test");
  expect(JSON.parse(await service.take())).toHaveProperty("title");
  await inspectLoaded(tab, "settings with a device");
  await tab.press("Remove");
  await tab.see("Notifications are off");
});

test("notifications and a balance alert are set, and the alert rings", async ({ bank, visit }) => {
  const [cleo, dan] = await Promise.all([bank.customer("Cleo", "100"), bank.customer("Dan")]);
  const tab = await visit({ as: cleo, path: "/settings", timezoneId: "Asia/Tokyo" });
  await tab.front.getByRole("group", { name: "Money out" }).getByLabel("Email").uncheck();
  await tab.front.getByLabel("off the lock screen").check();
  await tab.front.getByLabel("Time zone").selectOption({ index: 0 });
  await tab.submit({ "Stay quiet below": "2.5" }, "Save notifications");
  await tab.seeToast("Notifications saved");
  expect(await bank.call(cleo, "GET /notifications/preferences")).toMatchObject({
    moneyIn: { email: true, push: true },
    moneyOut: { email: false, push: true },
    minimumAmount: 2.5,
    hideAmounts: true,
    tz: "Asia/Tokyo",
  });

  await tab.press("Change the alerts of Main account");
  await tab.submit({ "When it falls below": "50" }, "Save alerts");
  await tab.see("Below $50.00");
  await bank.pay(cleo, dan, "60");
  await tab.seeToast("Balance below $50.00");
});

test("staff add a webhook, see a delivery fail, and replay it", async ({ openBank, visit }) => {
  const [bank, backEnd] = await Promise.all([openBank(mayCallReceivers), Receiver.start()]);
  const tab = await visit({ bank, as: await bank.admin(), path: "/staff/integrations" });
  tab.tolerate(refused(400, "/webhooks"), refused(403, "/webhooks"), refused(404, "/webhooks"));
  await tab.press("New webhook");
  await tab.submit({ URL: "not a URL", Description: "Accounting" }, "Add webhook");
  await tab.front.locator("[name=url][aria-invalid=true]").waitFor();
  await tab.submit({ URL: backEnd.url }, "Add webhook");
  const secret = await tab.front.locator("code").innerText();
  await inspect(tab, "webhook secret");
  await tab.press("I have saved it");

  backEnd.status = 500;
  await bank.customer("Eve", "5");
  const first = await backEnd.take();
  await sweepFailure(tab, "/admin/webhooks/*-", "webhook", () => tab.press(/^Accounting/));
  await tab.front.getByRole("row", { name: /transaction.created.*Queued.*500/ }).waitFor();
  await inspectLoaded(tab, "webhook");
  await tab.press("Send a test");
  await tab.front.getByRole("row", { name: /webhook.test/ }).waitFor();

  backEnd.status = 200;
  const delivery = tab.front.getByRole("row", { name: /transaction.created/ });
  await delivery.getByRole("button", { name: "Replay" }).click();
  await tab.seeToast("Queued to go now");
  await delivery.getByText("Sent").waitFor();
  const signed = `${String(first.headers["webhook-id"])}.${String(first.headers["webhook-timestamp"])}.${first.body.toString()}`;
  const key = Buffer.from(secret.replace("whsec_", ""), "base64");
  expect(first.headers["webhook-signature"]).toBe(`v1,${createHmac("sha256", key).update(signed).digest("base64")}`);

  await tab.press("Edit");
  await sweep(tab, "edit webhook");
  await tab.press("Close");
  await tab.press("Replay the dead");
  await sweep(tab, "replay the dead");
  await tab.press("Close");
  await tab.press("Rotate");
  await sweep(tab, "rotate webhook secret");
  await tab.press("Rotate");
  expect(await tab.front.locator("code").innerText()).not.toBe(secret);
  await tab.press("I have saved it");
  await tab.press("Turn off");
  await tab.button("Turn on").waitFor();
  await tab.press("Delete");
  await sweep(tab, "delete webhook");
  await tab.press("Delete webhook");
  await tab.see("No webhooks");
});
