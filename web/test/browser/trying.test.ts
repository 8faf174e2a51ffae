import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { test } from "./harness";
import { Server } from "./harness/server";

test("the demo has a past and live traffic, and leaves real data alone", async ({ visit, onTestFinished }) => {
  const folder = await mkdtemp(join(tmpdir(), "tillbell-web-"));
  const settings = { ADDR: "127.0.0.1:0", TMPDIR: folder, DATA_DIR: join(folder, "real"), DATABASE_URL: "unusable" };
  const demo = await Server.start("demo", folder, settings);
  onTestFinished(() => demo.stop().finally(() => rm(folder, { recursive: true })));
  const [, password = ""] = /password is (\S+)/.exec(demo.printed) ?? [];
  const [, admin = ""] = /ADMIN +(\S+)/.exec(demo.printed) ?? [];

  const tab = await visit({ baseURL: `${demo.url}/`, path: "/staff/overview" });
  await tab.signIn(admin, password);
  const chart = tab.front.getByRole("slider", { name: "Transactions each day" });
  await chart.press("Home");
  expect(await chart.getAttribute("aria-valuetext")).toMatch(/^[1-9]\d*, with/);
  await tab.goTo("Invitations");
  await tab.see("Mill Lane Bakery");

  await tab.goTo("Integrations");
  await tab.press(/^Bookkeeping/);
  await tab.see("Sent", tab.front.getByRole("table", { name: "Deliveries" }));

  await tab.goTo("Reconciliation");
  await tab.see("The books balance");
  async function countTransactions() {
    await tab.press("Check again");
    return Number((await tab.front.locator("dt:text-is('Transactions') + dd").innerText()).replaceAll(",", ""));
  }
  await expect.poll(countTransactions, { interval: 500 }).toBeGreaterThan(await countTransactions());

  await tab.page.close();
  await demo.stop();
  expect(await readdir(folder)).toEqual([]);
});

test("the API's description renders under the content security policy, and can call a route", async ({ visit }) => {
  // Drawing every route takes long on a busy machine.
  const { page } = await visit({
    path: "/api-docs",
    prepare(tab) {
      tab.page.setDefaultTimeout(120_000);
      return Promise.resolve();
    },
  });
  const route = page.locator(".opblock:has([data-path='/api/v1/bank'])");
  await route.getByText("GET", { exact: true }).click();
  await route.getByRole("button", { name: "Try it out" }).click();
  await route.getByRole("button", { name: "Execute" }).click();
  expect(await route.locator(".live-responses-table").innerText()).toContain('"currency": "USD"');
});
