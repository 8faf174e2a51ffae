// What the dashboard knows by heart, held against the server's description of itself.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { amountFields } from "../../src/api/json";
import { explanationOf, needsOf, roleTemplates } from "../../src/staff/access/permissions";

interface Schema {
  type?: string | string[];
  format?: string;
}

const fields: [string, Schema][] = [];
JSON.parse(readFileSync("../docs/openapi.json", "utf8"), (key, value: Record<string, Schema>) => {
  if (key === "properties") fields.push(...Object.entries(value));
  return value;
});

test("every amount is read as text, and no count is", () => {
  const named = (wanted: (schema: Schema) => boolean) =>
    fields.filter(([, schema]) => wanted(schema)).map(([name]) => name);
  const amounts = named(({ format }) => format === "decimal");
  expect(amounts).toContain("balance");
  expect(amounts.filter((name) => !amountFields.has(name))).toEqual([]);
  expect(named(({ type }) => [type].flat().includes("integer")).filter((name) => amountFields.has(name))).toEqual([]);
});

test.each(Object.entries(roleTemplates))("the template %s has all that its buttons need", (_, permissions) => {
  expect(permissions.filter((permission) => !explanationOf(permission))).toEqual([]);
  expect(permissions).toEqual(expect.arrayContaining(permissions.flatMap(needsOf)));
});
