import { TOTP } from "otpauth";
import { expect } from "vitest";
import { inspect, inspectLoaded, password, refused, sweep, sweepFailure, type Tab, test } from "./harness";

const stepMs = 30_000;
const nextPassword = "Another-bell-8";

/** Goes through the enrolment from its first step, and returns the authenticator and the recovery codes. */
async function enrol(tab: Tab) {
  await tab.submit({ "Your password": password }, "Continue");
  await tab.front.getByAltText("QR code").waitFor();
  const app = new TOTP({ secret: (await tab.front.locator("code").innerText()).replaceAll(" ", "") });
  expect(await tab.front.getByRole("link", { name: "Open in the app" }).getAttribute("href")).toMatch(
    new RegExp(`^otpauth://totp/.*secret=${app.secret.base32}`),
  );
  await tab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await tab.press("Copy key");
  await tab.button("Copied").waitFor();
  expect(await tab.page.evaluate(() => navigator.clipboard.readText())).toBe(app.secret.base32);
  await inspect(tab, "authenticator setup");
  await tab.submit({ "6-digit code": app.generate() }, "Turn on");
  await tab.see("Save your recovery codes");
  await tab.page.keyboard.press("Escape");
  await tab.page.keyboard.press("Escape");
  await inspect(tab, "recovery codes");
  const recoveryCodes = await tab.front.getByRole("listitem").allTextContents();
  await tab.press("I have saved them");
  return { app, recoveryCodes };
}

test("register, activate, and reset a forgotten password", async ({ openBank, visit }) => {
  const bank = await openBank({ REQUIRE_EMAIL_VERIFICATION: "true", SELF_SERVICE_CASH: "false" });
  const email = "ada@example.com";
  const tab = await visit({ bank, path: "/register" });
  tab.tolerate(refused(400, "/register"), refused(401, "/login"));

  await tab.see("code to activate");
  await tab.submit({ "Full name": "Ada", Email: email, Password: "too-simple", Repeat: "too-simple" }, "Open account");
  await tab.front.locator("[name=password][aria-invalid=true]:focus").waitFor();
  await tab.button("Show password").first().click();
  expect(await tab.front.getByLabel(/^Password/).getAttribute("type")).toBe("text");
  await inspect(tab, "register");
  await tab.submit({ Password: password, Repeat: password }, "Open account");
  await tab.see("Activate your account");
  await inspect(tab, "activate");
  await tab.submit({ "6-digit code": await bank.mailbox.takeCode(email) }, "Confirm");
  await tab.seeBalance("$0.00");
  await tab.signOut();

  await tab.front.getByRole("link", { name: "Forgot" }).click();
  await tab.button("Send code").waitFor();
  await sweep(tab, "forgotten password");
  await tab.submit({ Email: email }, "Send code");
  await tab.see("a code is on its way");
  await inspect(tab, "reset password");
  await tab.submit(
    { "6-digit code": await bank.mailbox.takeCode(email), "New password": nextPassword, Repeat: nextPassword },
    "Set password",
  );
  await tab.see("Your password is changed");

  await tab.signIn(email);
  await tab.front.getByRole("alert").waitFor();
  await inspect(tab, "sign in");
  await tab.signIn(email, nextPassword);
  await tab.seeBalance("$0.00");
  expect(await tab.button("Deposit").count()).toBe(0);
});

test("registering signs in, asks for the mailed code on Home, and wants one name", async ({ bank, visit }) => {
  const email = "new@example.com";
  const tab = await visit({ path: "/register" });
  tab.tolerate(refused(400, "/users/me"));
  await tab.submit({ "Full name": "Noor Aziz", Email: email, Password: password, Repeat: password }, "Open account");
  await tab.press("Enter the code");
  await tab.submit({ "6-digit code": await bank.mailbox.takeCode(email) }, "Confirm");
  await tab.seeToast("Email verified");
  await tab.button("Enter the code").waitFor({ state: "detached" });

  await tab.goTo("Profile");
  await tab.submit({ "Full name": "Noor Aziz-Hart", Username: "x" }, "Save changes");
  await tab.see(/^This must /);
  expect(await tab.front.getByLabel(/ name$/).count(), "her own, her father's and her mother's").toBe(3);
});

test("enrol an authenticator app, then sign in with it and with a recovery code", async ({ bank, visit }) => {
  const ben = await bank.customer("Ben");
  const tab = await visit({ as: ben, path: "/security" });
  tab.tolerate(refused(401));
  await tab.press("Set up");
  const { app, recoveryCodes } = await enrol(tab);
  expect(recoveryCodes).toHaveLength(10);
  await tab.see("In use");
  await tab.press("Turn off");
  await sweep(tab, "turn off second step");
  await tab.press("Close");

  await tab.signOut();
  await tab.signIn(ben.email);
  await tab.submit({ "6-digit code": app.generate({ timestamp: 0 }) }, "Confirm");
  await tab.front.getByRole("alert").waitFor();
  await inspect(tab, "second factor");
  // The enrolment used up this step's code, and the next is within the allowed drift.
  await tab.submit({ "6-digit code": app.generate({ timestamp: Date.now() + stepMs }) }, "Confirm");
  await tab.seeConnection("Live");

  await tab.signOut();
  await tab.signIn(ben.email);
  await tab.press("Use a recovery code");
  await sweep(tab, "recovery code");
  await tab.submit({ "Recovery code": recoveryCodes[0] ?? "" }, "Confirm");
  await tab.seeConnection("Live");
});

test("an invitation founds an organization, whose member has to enrol an authenticator", async ({ bank, visit }) => {
  const [founder, member] = ["founder@example.com", "member@example.com"];
  const tab = await visit({ as: await bank.admin(), path: "/staff/invitations" });
  tab.tolerate(
    refused(403, "/account/me"),
    refused(403, "/organization"),
    refused(400, "/invites/details"),
    refused(401),
  );
  async function join(email: string, link: string) {
    await tab.open(link);
    await tab.see("Harbour Bakery");
    await inspect(tab, "invitation");
    const name = email === founder ? "Cleo van der Marsh" : "Dewi";
    await tab.submit({ "Full name": name, Password: password, Repeat: password }, "Accept invitation");
    await tab.see("Welcome to Tillbell");
    await tab.signIn(email);
    await tab.submit({ "6-digit code": await bank.mailbox.takeCode(email) }, "Confirm");
  }

  await tab.see("No invitations yet");
  await tab.press("Invite");
  await tab.front.getByLabel("Role").selectOption({ label: "Organization admin" });
  await tab.submit({ Email: founder, Organization: "Harbour Bakery" }, "Send invitation");
  await tab.front.getByRole("row", { name: /founder@example.com.*Pending/ }).waitFor();
  await join(founder, await bank.mailbox.takeInvitation(founder));

  await sweepFailure(tab, "/organization", "organization", () => tab.goTo("Organization"));
  await tab.press("Invite");
  await sweep(tab, "invite a member");
  await tab.submit({ Email: member }, "Send invitation");
  await tab.front.getByRole("row", { name: /member@example.com.*Pending/ }).waitFor();
  await tab.see("Cleo van der Marsh");
  await inspectLoaded(tab, "organization");
  await tab.press("Edit");
  await sweep(tab, "edit organization");
  await tab.front.getByLabel("Second step").selectOption("Authenticator app");
  await tab.press("Save");
  await tab.seeToast("Organization saved");

  const link = await bank.mailbox.takeInvitation(member);
  await join(member, link);
  await tab.see("Set up an authenticator app");
  await sweep(tab, "forced enrolment");
  await enrol(tab);
  await tab.seeBalance("$0.00");

  await tab.open(link);
  await tab.see("This invitation is no longer good");
  await sweep(tab, "spent invitation");
});

test("a password set by staff must be changed, and a self-freeze signs out", async ({ bank, visit }) => {
  const email = "dan@example.com";
  await bank.call(await bank.admin(), "POST /admin/users", { email, password });
  const tab = await visit({ path: "/security" });
  tab.tolerate(refused(403, "/account/me"), refused(401));

  await tab.signIn(email);
  await tab.see("Choose your own password");
  await inspect(tab, "forced password change");
  await tab.submit(
    { "Current password": password, "New password": nextPassword, Repeat: nextPassword },
    "Change password",
  );

  await tab.press("Freeze");
  await tab.submit({ "Your password": nextPassword }, "Freeze and sign out");
  await tab.see("Every device was signed out");
  await tab.signIn(email, nextPassword);
  await tab.see("You can receive money");
});
