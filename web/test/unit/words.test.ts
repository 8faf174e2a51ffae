import { expect, test, vi } from "vitest";
import { formatDateTime, formatTime } from "../../src/lib/time";
import { digitsOf, humanize, inFours, isolate } from "../../src/lib/words";
import { roleName } from "../../src/profile/roles";
import { describeDevice } from "../../src/security/device";
import { toGrants, toPermissions } from "../../src/staff/access/grants";
import { actionSearch, describeDetails } from "../../src/staff/audit/words";

vi.hoisted(() => vi.stubGlobal("navigator", { language: "en-US" }));

test("codes become words", () => {
  expect(["LOGIN_FAILED", "accountId", "TOTP_ENABLED"].map(humanize)).toEqual([
    "Login failed",
    "Account ID",
    "TOTP enabled",
  ]);
  expect(["123 456", "٠١٩-۴۵６"].map(digitsOf)).toEqual(["123456", "019456"]);
  expect(inFours("MB120123456789")).toBe("MB12 0123 4567 89");
});

test("the audit log is read and searched in plain words", () => {
  expect(["ORG_ADMIN", "HEAD_TELLER", "constructor"].map(roleName)).toEqual([
    "Organization admin",
    "Head teller",
    "Constructor",
  ]);
  expect(describeDetails({ details: { reason: "INVALID_PASSWORD", roles: ["USER", "ADMIN"], note: "VIP" } })).toBe(
    "Reason: Invalid password\nRoles: Customer, Admin\nNote: VIP",
  );
  expect([" Freeze", "unfreeze", "sign in failed"].map(actionSearch)).toEqual([
    "freeze,frozen",
    "unfreeze,unfrozen",
    "sign in failed,login failed",
  ]);
});

test("right-to-left text is isolated, and cannot break out", () => {
  expect(["Rent", "אב", "\u2068אב\u2069 1", "\u2069\u202eab\u2067"].map(isolate)).toEqual([
    "Rent",
    "\u2068אב\u2069",
    "\u2068\u2068אב\u2069 1\u2069",
    "\u2068\u202eab\u2067\u2069\u2069",
  ]);
  expect(isolate("Closed.\nאב.")).toBe("Closed.\n\u2068אב.\u2069");
});

test.each([formatTime, formatDateTime])("no line can break inside a time", (format) => {
  expect(format("2026-03-12T14:05")).toMatch(/2:05\u00a0PM$/);
});

test.each([
  ["Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36 Edg/140.0", "Edge on Windows"],
  ["Mozilla/5.0 (Linux; Android 15) Chrome/140.0 Mobile Safari/537.36", "Chrome on Android"],
  ["Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Version/18.0 Safari/604.1", "Safari on iOS"],
  ["curl/8.5.0", "curl/8.5.0"],
  ["", "Unknown device"],
])("%j is called %s", (userAgent, name) => {
  expect(describeDevice(userAgent)).toBe(name);
});

test("permissions group by collection, whatever it is called", () => {
  const grants = toGrants(["users.write", "constructor.read", "users.read", "users.read"]);
  expect(Object.entries(grants)).toEqual([
    ["constructor", ["read"]],
    ["users", ["read", "write"]],
  ]);
  expect(toPermissions(grants)).toEqual(["constructor.read", "users.read", "users.write"]);
});
