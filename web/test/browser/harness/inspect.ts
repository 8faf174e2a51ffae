import { join } from "node:path";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { failOnCue } from "./failure";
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
    function spansLines(range: Range): boolean {
      const tops = [...range.getClientRects()].map(({ top }) => top);
      return Math.max(...tops) - Math.min(...tops) > 8;
    }
    for (const value of (dialog ?? document).querySelectorAll(".money, .totals dd, [data-kind=identifier] > *")) {
      const text = new Range();
      text.selectNodeContents(value);
      if (spansLines(text)) faults.push(`it breaks in the middle: ${value.textContent}`);
    }
    for (const part of (dialog ?? document).querySelectorAll(".facts dd")) {
      const text = part.firstChild;
      if (!(text instanceof Text)) continue;
      for (const { 0: word, index } of text.data.matchAll(/(?<!\S)[A-Za-z]{2,10}(?!\S)/g)) {
        const letters = new Range();
        letters.setStart(text, index);
        letters.setEnd(text, index + word.length);
        if (spansLines(letters)) faults.push(`a word breaks in the middle: ${word}`);
      }
    }
    for (const input of (dialog ?? document).querySelectorAll<HTMLInputElement>("input:placeholder-shown")) {
      // A placeholder never overflows, so it is measured as a value.
      input.value = input.placeholder;
      if (input.scrollWidth > input.clientWidth) faults.push(`its placeholder is clipped: ${input.placeholder}`);
      input.value = "";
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
    const fullPage = (await page.locator("dialog[open]").count()) === 0;
    // Otherwise the menu is drawn halfway down the picture.
    if (fullPage) await page.evaluate(() => scrollTo(0, 0));
    await page.screenshot({ path, fullPage });
  }
}

/** Inspects only when screenshots are asked for: for what is made of parts that every run inspects elsewhere. */
export async function sweep(tab: Tab, name: string): Promise<void> {
  if (sweeping) await inspect(tab, name);
}

/** Waits until nothing on the screen is loading, and inspects it. */
export async function inspectLoaded(tab: Tab, name: string): Promise<void> {
  await tab.page.getByRole("progressbar").first().waitFor({ state: "detached" });
  await inspect(tab, name);
}

/** Takes what `open` shows through loading and failing, and back to working. */
export async function sweepFailure(tab: Tab, route: string, name: string, open: () => Promise<unknown>): Promise<void> {
  const fail = await failOnCue(tab, route);
  await open();
  await tab.front.getByRole("progressbar").first().waitFor();
  await sweep(tab, `loading ${name}`);
  fail();
  await tab.see("Not just now.");
  await sweep(tab, `failed ${name}`);
  await tab.page.unrouteAll({ behavior: "wait" });
  // A live event may have made it try again already, and taken the button away.
  await tab.button("Try again").evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
  await tab.front.getByText("Not just now.").waitFor({ state: "detached" });
}
