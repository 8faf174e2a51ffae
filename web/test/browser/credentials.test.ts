import { expect } from "vitest";
import { inspect, inspectLoaded, password, refused, sweep, test } from "./harness";

test("a passkey is added, signs in with nothing typed, and is removed", async ({ bank, visit }) => {
  const tab = await visit({ as: await bank.customer("Ada", "7"), path: "/security" });
  tab.tolerate(refused(401, "/passkey-login"));
  await tab.addPasskey();
  await inspectLoaded(tab, "passkeys");

  await tab.signOut();
  await tab.press("Sign in with a passkey");
  await tab.seeBalance("$7.00");

  await tab.goTo("Security");
  await tab.press("Remove");
  await sweep(tab, "remove passkey");
  await tab.submit({ "Your password": password }, "Remove passkey");
  await tab.button("Remove").waitFor({ state: "detached" });
  await tab.signOut();
  await tab.press("Sign in with a passkey");
  await tab.see(/passkey/i, tab.front.getByRole("alert"));
});

test("an email is changed with a code sent to the new address", async ({ bank, visit }) => {
  const [ben, email] = [await bank.customer("Ben"), "ben.new@example.com"];
  const tab = await visit({ as: ben, path: "/profile" });
  await tab.press("Change email");
  await tab.submit({ "New email": email, "Your password": password }, "Send code");
  await tab.see(`we sent to ${email}`);
  await inspect(tab, "confirm email");
  await tab.submit({ "6-digit code": await bank.mailbox.takeCode(email) }, "Change email");
  await tab.seeToast("Email changed");
  expect(await bank.signIn(email)).toMatchObject({ userId: ben.userId });
});

test("an API key is made, used, rotated and revoked", async ({ bank, visit }) => {
  const tab = await visit({ as: await bank.admin(), path: "/staff/integrations" });
  async function saveKey() {
    const token = await tab.front.locator("code").innerText();
    await tab.page.keyboard.press("Escape");
    await tab.press("I have saved it");
    return { token };
  }

  await tab.press("New key");
  await tab.front.getByLabel("See the bank’s totals").check();
  await tab.submit({ Name: "Monthly figures", "Your password": password }, "Create key");
  const first = await saveKey();
  expect(await bank.call(first, "GET /admin/report")).toHaveProperty("totalUsers");
  await expect(bank.call(first, "GET /admin/logs")).rejects.toThrow("FORBIDDEN");
  await tab.see(`tbk_…${first.token.slice(-4)}`);
  await inspectLoaded(tab, "API keys");

  await tab.press("Rotate");
  await sweep(tab, "rotate key");
  await tab.front.getByLabel("The old secret").selectOption("At once");
  await tab.submit({ "Your password": password }, "Rotate");
  const second = await saveKey();
  await expect(bank.call(first, "GET /admin/report")).rejects.toThrow("INVALID_TOKEN");
  expect(await bank.call(second, "GET /admin/report")).toHaveProperty("totalUsers");

  await tab.goTo("Audit log");
  await tab.see(/^API key rotated$/);
  await tab.goTo("Integrations");
  await tab.press("Revoke");
  await sweep(tab, "revoke key");
  await tab.press("Revoke key");
  await tab.see("No API keys");
  await expect(bank.call(second, "GET /admin/report")).rejects.toThrow("INVALID_TOKEN");
});
