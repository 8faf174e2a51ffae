import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Mailbox } from "./mailbox";
import { PathProxy } from "./proxy";
import { Server } from "./server";

export const password = "Ring-the-bell-7";

export interface Person {
  email: string;
  userId: string;
  token: string;
  iban: string;
}

/** The real server, on a throwaway data folder. */
export class Bank {
  /** Where a browser finds it, with no slash at the end. */
  url = "";
  readonly mailbox: Mailbox;
  private server?: Server;
  private customers = 0;

  private constructor(
    private readonly folder: string,
    private readonly settings: Record<string, string>,
    private readonly proxy: PathProxy | undefined,
  ) {
    this.mailbox = new Mailbox(join(folder, "mailbox"));
  }

  /** With a `basePath`, it is served under that path by a proxy. */
  static async open(basePath: string, settings: Record<string, string> = {}): Promise<Bank> {
    const proxy = basePath ? await PathProxy.start(basePath) : undefined;
    const bank = new Bank(await mkdtemp(join(tmpdir(), "tillbell-web-")), settings, proxy);
    await bank.start();
    return bank;
  }

  /** Starts on a free port, and after a stop on the same one again. */
  async start(): Promise<void> {
    const env = {
      ADDR: this.server ? new URL(this.server.url).host : "127.0.0.1:0",
      ...(this.proxy && { PUBLIC_URL: this.proxy.url }),
      DATA_DIR: this.folder,
      ADMIN_EMAIL: "admin@example.com",
      ADMIN_PASSWORD: password,
      BCRYPT_COST: "4",
      RATE_LIMIT_AUTH: "off",
      RATE_LIMIT_API: "off",
      TRANSFER_EMAILS: "false",
      ...this.settings,
    };
    this.server = await Server.start("serve", this.folder, env);
    if (this.proxy) this.proxy.upstreamPort = Number(new URL(this.server.url).port);
    this.url = this.proxy?.url ?? this.server.url;
  }

  async stop(): Promise<void> {
    await this.server?.stop();
  }

  async close(): Promise<void> {
    this.proxy?.stop();
    await this.stop().finally(() => rm(this.folder, { recursive: true }));
  }

  /** Calls the API, as in `call(ada, "POST /accounts", {})`, and throws unless it succeeds. */
  async call<Data>(caller: { token: string } | null, route: string, body?: unknown): Promise<Data> {
    const [method, path = ""] = route.split(" ");
    const headers = { "Content-Type": "application/json", ...(caller && { Authorization: `Bearer ${caller.token}` }) };
    const response = await fetch(`${this.url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
    return ((await response.json()) as { data: Data }).data;
  }

  async signIn(email: string): Promise<Person> {
    const login = await this.call<{ token: string; userId: string }>(null, "POST /users/login", { email, password });
    const { iban } = await this.call<{ iban: string }>(login, "GET /account/me");
    return { email, iban, ...login };
  }

  admin(): Promise<Person> {
    return this.signIn("admin@example.com");
  }

  async customer(fullName: string, balance?: string): Promise<Person> {
    const email = `customer${++this.customers}@example.com`;
    await this.call(null, "POST /users/register", { email, fullName, password, confirmPassword: password });
    const person = await this.signIn(email);
    if (balance) await this.call(person, "POST /transactions/deposit", { amount: balance });
    return person;
  }

  async pay(from: Person, to: Person, amount: string, description?: string): Promise<void> {
    await this.call(from, "POST /transactions/transfer", { toIban: to.iban, amount, description });
  }

  async balanceOf(person: Person): Promise<number> {
    return (await this.call<{ balance: number }>(person, "GET /account/me")).balance;
  }
}
