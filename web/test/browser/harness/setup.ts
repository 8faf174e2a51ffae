import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** Both are empty when Chromium is not installed. */
    programs: { chromium: string; tillbell: string };
  }
}

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")]).find(existsSync);
}

function reportSkip(): void {
  const skipped = "the dashboard's browser tests: needs chromium";
  if (process.env.TILLBELL_SKIPPED) appendFileSync(process.env.TILLBELL_SKIPPED, `${skipped}\n`);
  if (process.env.CI === "true") throw new Error(`With CI=true a skip is a failure. Skipped ${skipped}`);
  console.warn(`Skipped ${skipped}`);
}

function build(web: string, binary: string): void {
  // Vitest's own NODE_ENV would give a development build.
  execFileSync("npm", ["run", "--silent", "build"], { cwd: web, env: { ...process.env, NODE_ENV: "production" } });
  execFileSync("go", ["build", "-o", binary, "./cmd/server"], { cwd: join(web, "..") });
}

export default function setup(project: TestProject): (() => void) | undefined {
  const chromium = findChromium();
  if (!chromium) {
    reportSkip();
    project.provide("programs", { chromium: "", tillbell: "" });
    return undefined;
  }
  const scratch = mkdtempSync(join(tmpdir(), "tillbell-web-"));
  const tillbell = process.env.TILLBELL_BINARY || join(scratch, "tillbell");
  if (!process.env.TILLBELL_BINARY) build(project.config.root, tillbell);
  project.provide("programs", { chromium, tillbell });
  return () => rmSync(scratch, { recursive: true });
}
