import type { Tab } from "./tab";

/** Keeps a route's requests waiting, and returns the cue on which they are refused with "Not just now". */
export async function failOnCue({ page }: Tab, route: string): Promise<() => void> {
  let fail = () => {};
  const failure = new Promise<void>((resolve) => (fail = resolve));
  const json = { success: false, error: { code: "FORBIDDEN", message: "Not just now" } };
  await page.route(`**/api/v1${route}*`, (request) => failure.then(() => request.fulfill({ status: 403, json })));
  return fail;
}
