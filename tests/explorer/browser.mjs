// Opens the explorer in headless Chromium. A script error or a network request fails the test.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { after, afterEach } from "node:test";
import { pathToFileURL } from "node:url";

export const build = process.env.BUILD ?? "build";

const { chromium } = createRequire(resolve(build, "node/package.json"))("playwright-core");
const executablePath =
  process.env.CHROMIUM ??
  execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const address = pathToFileURL("common/tools/explorer/index.html").href;
const complaints = [];

after(() => browser.close());
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  assert.deepEqual(complaints.splice(0), []);
});

export async function open(fields, options = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(15000);
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.context().route(/^(?!file:)/, (route) => {
    complaints.push(route.request().url());
    return route.abort();
  });
  await page.goto(`${address}#${new URLSearchParams(fields)}`);
  return page;
}
