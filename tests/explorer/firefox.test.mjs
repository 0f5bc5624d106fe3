// Uses the explorer once in headless Firefox. Run from the project's root by .ci/run.
// Playwright drives only its own build of Firefox, so this test uses Puppeteer.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const build = process.env.BUILD ?? "build";
const puppeteer = createRequire(resolve(build, "node/package.json"))("puppeteer-core");

test("in Firefox it takes a word, steps, shows the entry and keeps the address", async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: execFileSync("sh", ["-c", "command -v firefox-esr"]).toString().trim(),
    defaultViewport: { width: 375, height: 667 },
    timeout: 120000,
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const sentence = () => page.$eval("#sentence", (element) => element.textContent);
  const edges = (selector) => page.$eval(selector, (e) => e.getBoundingClientRect().toJSON());

  await page.goto(`${pathToFileURL("common/tools/explorer/index.html")}#text=`);
  await page.click("#mode-blocks");
  await page.type("#text", "aabaaab");
  for (let step = 0; step < 16; step++) await page.click("#forward");
  assert.match(await sentence(), /^border\[6\] = 3,/);
  const entry = await edges("#table .here");
  assert.ok(entry.top >= (await edges("#sentence")).bottom, "the entry is too high");
  assert.ok(entry.bottom <= (await edges(".transport")).top, "the entry is too low");

  await page.keyboard.press("End");
  await page.waitForFunction("location.hash.endsWith('step=17')");
  await page.reload();
  assert.equal(await sentence(), "1 prefix is a power: “aa”.");
  assert.deepEqual(errors, []);
});
