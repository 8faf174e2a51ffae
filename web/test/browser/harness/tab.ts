import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { password } from "./bank";

/** A person at a browser of their own. It finds things as they would: by role, label and text. */
export class Tab {
  private readonly errors: string[] = [];
  private readonly tolerated: RegExp[] = [];

  private constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.errors.push(String(error)));
    // Chromium reports each violation of the content security policy, and each failed request, as a console error.
    page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(`${message.text()} ${message.location().url}`);
    });
  }

  static async open(browser: Browser, options: BrowserContextOptions): Promise<Tab> {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      locale: "en-US",
      reducedMotion: "reduce",
      // A request that passes through a worker cannot be intercepted.
      serviceWorkers: "block",
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    return new Tab(page);
  }

  /** Loads one of the bank's paths, wherever the bank is served. */
  async open(path: string): Promise<void> {
    await this.page.goto(`.${path}`);
  }

  /** Lets pass the console's report of a failure that the test brings about. */
  tolerate(...patterns: RegExp[]): void {
    this.tolerated.push(...patterns);
  }

  unexpectedErrors(): string[] {
    return this.errors.filter((error) => !this.tolerated.some((pattern) => pattern.test(error)));
  }

  /** The open dialog if there is one, or else the screen. */
  get front(): Locator {
    return this.page.locator("dialog[open], body:not(:has(dialog[open])) main");
  }

  get balance(): Locator {
    return this.page.getByRole("region", { name: "Balance" }).locator(".big-money");
  }

  button(name: string | RegExp): Locator {
    return this.front.getByRole("button", { name, exact: true });
  }

  async press(name: string | RegExp): Promise<void> {
    await this.button(name).click();
  }

  /** Fills in fields by how their labels begin, and presses a button. */
  async submit(fields: Record<string, string>, button: string | RegExp): Promise<void> {
    for (const [label, value] of Object.entries(fields))
      await this.front.getByLabel(new RegExp(`^${label}`)).fill(value);
    await this.press(button);
  }

  async see(text: string | RegExp, within: Locator = this.front): Promise<void> {
    await within.getByText(text).filter({ visible: true }).first().waitFor();
  }

  async seeToast(text: string): Promise<void> {
    await this.see(text, this.page.getByRole("log"));
  }

  async seeBalance(text: string): Promise<void> {
    await this.balance.filter({ hasText: text }).waitFor();
  }

  async seeConnection(state: "Live" | "Reconnecting"): Promise<void> {
    await this.page.getByRole("status", { name: "Connection" }).filter({ hasText: state }).waitFor();
  }

  async goTo(menuEntry: string): Promise<void> {
    await this.page.getByRole("banner").getByRole("link", { name: menuEntry }).press("Enter");
  }

  async signIn(email: string, secret = password): Promise<void> {
    await this.submit({ "Email or username": email, Password: secret }, "Sign in");
  }

  /** Gives the browser a fingerprint reader that always says yes, and adds a passkey on the Security screen. */
  async addPasskey(): Promise<void> {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send("WebAuthn.enable");
    await devtools.send("WebAuthn.addVirtualAuthenticator", {
      options: {
        protocol: "ctap2",
        transport: "internal",
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
      },
    });
    await this.press("Add a passkey");
    await this.submit({ "Your password": password }, "Continue");
    await this.button("Remove").waitFor();
  }

  async signOut(): Promise<void> {
    await this.page.getByRole("button", { name: "Sign out" }).click();
  }
}

/** The console's words for a request that the server refused. */
export function refused(status: number, path = ""): RegExp {
  return new RegExp(`^Failed to load resource: .* status of ${status} .*${path}`);
}
