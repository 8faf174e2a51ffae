import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { inspect, inspectLoaded, refused, test } from "./harness";

test("a customer's first load is under 250 KB, has none of the staff's code, and caches nothing", async ({
  bank,
  visit,
}) => {
  const [lucja, ben] = await Promise.all([bank.customer("Łucja Nguyễn", "100"), bank.customer("Ben")]);
  const transfers = Array.from({ length: 100 }, () => ({ toIban: ben.iban, amount: "0.10", description: "Coffee" }));
  await bank.call(lucja, "POST /transactions/batch", { transfers });
  await bank.pay(lucja, ben, "5", "Ευχαριστώ, дякую");
  const tab = await visit({ as: lucja, serviceWorkers: "allow" });
  await tab.button(/^Ben/).first().waitFor();
  const loaded = await tab.page.evaluate(async () => {
    await Promise.all([document.fonts.ready, navigator.serviceWorker.ready]);
    const entries = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
    return (entries as PerformanceResourceTiming[]).map(({ name, transferSize }) => ({ name, transferSize }));
  });

  const bytes = loaded.reduce((total, { transferSize }) => total + transferSize, 0);
  expect(bytes, "the page's own measure saw too little to be right").toBeGreaterThan(150_000);
  expect(bytes).toBeLessThan(250_000);
  const scripts = loaded.filter(({ name }) => name.endsWith(".js"));
  const code = (await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()))).join("");
  const routes = code.match(/\/api\/v1\/[\w/]+/g) ?? [];
  expect(routes).toContain("/api/v1/transactions/history");
  expect(routes.filter((route) => route.includes("/admin/"))).toEqual([]);
  expect(await tab.page.evaluate(() => caches.keys())).toEqual([]);
});

test("the app has what installing needs, and a page for when the bank cannot be reached", async ({
  openBank,
  visit,
}) => {
  const bank = await openBank();
  const tab = await visit({ bank, serviceWorkers: "allow" });
  tab.tolerate(refused(503));
  await tab.page.waitForFunction(() => navigator.serviceWorker.controller);
  const devtools = await tab.page.context().newCDPSession(tab.page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // The tests' windows are private ones, in which nothing may be installed.
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual([]);
  const manifest = await devtools.send("Page.getAppManifest");
  expect(manifest.errors).toEqual([]);
  expect(manifest.manifest).toMatchObject({ startUrl: `${bank.url}/`, display: "kStandalone" });

  await bank.stop();
  await tab.page.reload();
  await tab.see("The bank cannot be reached");
  await inspect(tab, "offline");
  await bank.start();
  await tab.front.getByRole("link", { name: "Try again" }).click();
  await tab.button("Sign in").waitFor();
});

test("Install appears when the browser offers it, and takes the offer up once", async ({ bank, visit }) => {
  const tab = await visit({ as: await bank.customer("Cleo"), path: "/settings" });
  await tab.see("choose Add to Home Screen");

  // A private window makes no offer of its own.
  const offer = await tab.page.evaluateHandle(() => {
    const taken = { times: 0 };
    dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt: () => Promise.resolve(taken.times++) }));
    return taken;
  });
  await tab.press("Install");
  await tab.button("Install").waitFor({ state: "detached" });
  expect(await offer.jsonValue()).toEqual({ times: 1 });
});

test("a bank's own name, logo, colour and contacts replace Tillbell's", async ({ openBank, visit, onTestFinished }) => {
  const folder = await mkdtemp(join(tmpdir(), "tillbell-web-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const logo = join(folder, "logo.png");
  const { page: easel } = await visit();
  await easel.goto("data:text/html,<b style='font: 64px serif; color: darkgreen'>S%26D</b>");
  await easel.locator("b").screenshot({ path: logo });
  const bank = await openBank({
    BANK_NAME: "Sunflower & Daughters Savings",
    BANK_LOGO: logo,
    BRAND_COLOR: "#ffe600",
    SUPPORT_EMAIL: "help@sunflower.example",
    SUPPORT_URL: "https://sunflower.example/help",
  });
  const [admin, ada] = await Promise.all([bank.admin(), bank.customer("Ada", "25")]);
  const tab = await visit({ bank, as: ada });
  tab.tolerate(refused(401), refused(403));
  const contacts = () => tab.front.getByRole("alert").getByRole("link").allTextContents();
  await tab.page.waitForFunction(() => document.querySelector<HTMLImageElement>(".brand-logo")?.naturalWidth);
  await inspectLoaded(tab, "branded home");
  expect(await tab.button("Send").evaluate((button) => getComputedStyle(button).backgroundColor)).toBe(
    "rgb(255, 230, 0)",
  );

  await bank.call(admin, `PATCH /admin/freeze/${ada.userId}`, {});
  await expect.poll(contacts).toEqual(["help@sunflower.example", "sunflower.example/help"]);
  await bank.call(admin, `PATCH /admin/lock/${ada.userId}`, {});
  await tab.signIn(ada.email);
  await tab.see("Your account is locked");
  expect(await contacts()).toEqual(["help@sunflower.example", "sunflower.example/help"]);
  await inspect(tab, "branded sign in");
  expect(await tab.page.title()).toBe("Sign in · Sunflower & Daughters Savings");
  expect(await tab.page.content()).not.toContain("Tillbell");
});
