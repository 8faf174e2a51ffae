import { join } from "node:path";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Tab } from "./tab";

interface Look {
  width: number;
  colorScheme: "light" | "dark";
}

const usual: Look = { width: 1280, colorScheme: "light" };
const opposite: Look = { width: 375, colorScheme: "dark" };
const everyLook: Look[] = [opposite, { width: 375, colorScheme: "light" }, { width: 1280, colorScheme: "dark" }, usual];

/** With TILLBELL_SCREENSHOTS set to a folder, every look is checked, and saved there to be looked at. */
const screenshots = process.env.TILLBELL_SCREENSHOTS;

/** Whether to inspect what would take too long on every run. */
export const sweeping = Boolean(screenshots);

async function findFaults(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const dialog = document.querySelector("dialog[open]");
    const engine = (window as unknown as { axe: typeof axe }).axe;
    const { violations } = await engine.run(dialog ?? document, { preload: false, resultTypes: ["violations"] });
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    for (const value of (dialog ?? document).querySelectorAll(".money, .totals dd, [data-kind=identifier] > *")) {
      const text = new Range();
      text.selectNodeContents(value);
      const tops = [...text.getClientRects()].map(({ top }) => top);
      if (Math.max(...tops) - Math.min(...tops) > 8) faults.push(`it breaks in the middle: ${value.textContent}`);
    }
    const { scrollWidth, clientWidth } = dialog ?? document.documentElement;
    return scrollWidth > clientWidth ? [...faults, "it scrolls sideways"] : faults;
  });
}

/** Checks what is on screen with axe, and that it fits: wide and light, and narrow and dark. */
export async function inspect({ page }: Tab, name: string): Promise<void> {
  for (const { width, colorScheme } of screenshots ? everyLook : [opposite, usual]) {
    await Promise.all([page.setViewportSize({ width, height: 800 }), page.emulateMedia({ colorScheme })]);
    expect.soft(await findFaults(page), `${name}, ${width} pixels, ${colorScheme}`).toEqual([]);
    if (!screenshots) continue;
    const path = join(screenshots, `${name.replace(/\W+/g, "-")}.${width}.${colorScheme}.png`);
    await page.screenshot({ path, fullPage: (await page.locator("dialog[open]").count()) === 0 });
  }
}

/** Waits until nothing on the screen is loading, and inspects it. */
export async function inspectLoaded(tab: Tab, name: string): Promise<void> {
  await tab.page.getByRole("progressbar").first().waitFor({ state: "detached" });
  await inspect(tab, name);
}
