import { readFile } from "node:fs/promises";
import { expect } from "vitest";
import { password, refused, sweep, test } from "./harness";

test("a role made in the editor decides what its holder sees, at once", async ({ bank, visit }) => {
  const [admin, ada] = await Promise.all([bank.admin(), bank.customer("Ada Clerk")]);
  const staff = await visit({ as: admin, path: "/staff/roles" });
  await staff.press("New collection");
  await staff.submit({ Collection: "loans", Actions: "read, approve" }, "Add collection");
  await staff.seeToast("Collection added");
  await staff.press("New role");
  const unexplained = staff.front.locator(".checkbox:not(:has(small))");
  await expect.poll(() => unexplained.allInnerTexts()).toEqual(["loans.approve", "loans.read"]);
  await staff.front.getByRole("group", { name: "loans" }).getByLabel("approve").check();
  await staff.front.getByLabel("Read the audit log").check();
  await staff.submit({ Name: "AUDITOR" }, "Create role");
  await staff.see("loans: approve · logs: read");
  for (const [opener, name] of [
    ["Edit", "edit collection"],
    ["Delete", "delete collection"],
  ] as const) {
    await staff.front.getByRole("region", { name: "Permissions" }).getByRole("button", { name: opener }).click();
    expect(await staff.page.locator("[readonly]:focus").count(), "focus on what cannot be changed").toBe(0);
    await sweep(staff, name);
    await staff.press("Cancel");
  }

  await staff.goTo("Users");
  await staff.front.getByLabel("Search").fill("clerk");
  await expect.poll(() => staff.front.getByRole("link").allTextContents()).toEqual(["Ada Clerk"]);
  await staff.front.getByRole("link").click();
  async function setAuditor(held: boolean) {
    await staff.press("Change roles");
    await staff.front.getByLabel("Auditor").setChecked(held);
    await staff.press("Save roles");
    await staff.page.getByRole("dialog").waitFor({ state: "detached" });
  }
  await setAuditor(true);

  const holder = await visit({ as: ada, path: "/staff/users" });
  const menu = () => holder.page.getByRole("navigation", { name: "Staff" }).getByRole("link").allTextContents();
  await holder.see("There is nothing here for you");
  expect(await menu()).toEqual(["Overview", "Audit log"]);
  await setAuditor(false);
  await expect.poll(menu).toEqual([]);
  await holder.seeConnection("Live");
});

test("teller cash, a block, an edit, a file, and a deletion with its reason in the audit log", async ({
  bank,
  visit,
}) => {
  const ben = await bank.customer("Ben");
  const tab = await visit({ as: await bank.admin(), path: `/staff/users/${ben.userId}` });

  await tab.press("Deposit");
  await tab.submit({ Amount: "75.25", Description: "Cash at the counter" }, "Review");
  await tab.press("Deposit $75.25");
  await tab.press("Done");
  expect(await bank.balanceOf(ben)).toBe(75.25);

  await tab.press("Block");
  await tab.submit({ Reason: "Court order" }, "Block");
  await tab.press("Unblock");
  await sweep(tab, "unblock");
  await tab.page.keyboard.press("Escape");
  await tab.page.getByRole("dialog").waitFor({ state: "detached" });

  await tab.press("Edit");
  await tab.submit({ "Full name": "Ben Okafor", Phone: "+44 20 7946 0000" }, "Save");
  await tab.see("+44 20 7946 0000");

  const buffer = Buffer.from("%PDF-1.4\n%%EOF\n");
  await tab.press("Upload National ID");
  await tab.front.getByLabel("File").setInputFiles({ name: "id.pdf", mimeType: "application/pdf", buffer });
  await tab.press("Upload");
  const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Download National ID")]);
  expect(await readFile(await download.path())).toEqual(buffer);

  await tab.press("Delete");
  await tab.submit({ Reason: "Asked to leave" }, "Delete");
  await tab.press("Restore");
  await tab.button("Delete").waitFor();
  await tab.front.getByRole("link", { name: "See audit entries" }).click();
  await tab.see("Reason: Asked to leave");
});

test("a password reset by staff signs the user's page out, and an erased user is gone", async ({ bank, visit }) => {
  const cleo = await bank.customer("Cleo Leaving");
  const [customer, staff] = await Promise.all([
    visit({ as: cleo }),
    visit({ as: await bank.admin(), path: `/staff/users/${cleo.userId}` }),
  ]);
  customer.tolerate(refused(401));

  await staff.press("Reset password");
  await staff.submit({ Temporary: `${password}!`, Repeat: `${password}!`, Reason: "Forgot it" }, "Reset password");
  await customer.see("Your session has ended");

  await staff.press("Delete");
  await staff.submit({ Reason: "Asked to leave" }, "Delete");
  await staff.see(/^By Administrator, on .*\sReason: Asked to leave$/);
  await sweep(staff, "deleted user");
  await staff.press("Erase");
  await staff.front.getByLabel("cannot be undone").check();
  await sweep(staff, "erase");
  await staff.submit({ Reason: "Asked to be forgotten" }, "Erase for good");
  await staff.seeToast("User erased");
  await staff.front.getByRole("table", { name: "Users" }).waitFor();
  expect(await staff.front.getByText("Cleo Leaving").count()).toBe(0);
});
