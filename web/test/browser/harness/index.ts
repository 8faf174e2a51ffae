import type { Browser, BrowserContextOptions } from "playwright-core";
import { test as base, expect, inject } from "vitest";
import { Bank } from "./bank";
import { launchBrowser } from "./browser";
import { Tab } from "./tab";

export { type Bank, password } from "./bank";
export { failOnCue } from "./failure";
export { inspect, inspectLoaded, sweep, sweepFailure, sweeping } from "./inspect";
export { refused, type Tab } from "./tab";

interface Visit extends BrowserContextOptions {
  /** Signs this person in, and waits for the live connection. */
  as?: { email: string };
  path?: string;
  bank?: Bank;
  /** Runs before the first page is loaded. */
  prepare?: (tab: Tab) => Promise<unknown>;
}

interface Fixtures {
  browser: Browser;
  /** One bank for the whole file. */
  bank: Bank;
  /** Starts a bank for one test. */
  openBank: (settings?: Record<string, string>) => Promise<Bank>;
  /** Opens a browser. The test fails on any console error that it did not expect. */
  visit: (options?: Visit) => Promise<Tab>;
}

/** A file's bank is under a path, and a test's own at the root. TILLBELL_BASE_PATH puts them all in one place. */
const forcedBasePath = process.env.TILLBELL_BASE_PATH;

export const phone = { viewport: { width: 375, height: 800 }, isMobile: true, hasTouch: true };

const executablePath = inject("programs").chromium;

const withFixtures = base.extend<Fixtures>({
  browser: [
    async ({}, provide) => {
      const browser = await launchBrowser(executablePath);
      await provide(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  bank: [
    async ({}, provide) => {
      const bank = await Bank.open(forcedBasePath ?? "/bank");
      await provide(bank);
      await bank.close();
    },
    { scope: "file" },
  ],
  async openBank({}, provide) {
    const banks: Bank[] = [];
    await provide(async (settings) => {
      const bank = await Bank.open(forcedBasePath ?? "", settings);
      banks.push(bank);
      return bank;
    });
    await Promise.all(banks.map((bank) => bank.close()));
  },
  async visit({ browser, bank: shared }, provide) {
    const tabs: Tab[] = [];
    await provide(async ({ as, path = "/", bank = shared, prepare, ...options } = {}) => {
      const tab = await Tab.open(browser, { baseURL: `${bank.url}/`, ...options });
      tabs.push(tab);
      await prepare?.(tab);
      await tab.open(path);
      if (as) {
        await tab.signIn(as.email);
        await tab.seeConnection("Live");
      }
      return tab;
    });
    const errors = tabs.flatMap((tab) => tab.unexpectedErrors());
    await Promise.all(tabs.map((tab) => tab.page.context().close()));
    expect(errors, "console errors").toEqual([]);
  },
});

export const test = withFixtures.skipIf(!executablePath);
