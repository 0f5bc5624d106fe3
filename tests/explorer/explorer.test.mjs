// Drives the explorer in headless Chromium. Run from the project's root by .ci/run.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { build, open } from "./browser.mjs";

/* global prepare, MODES, load, show, state, document, getComputedStyle -- inside the page */

const PHONE = { width: 375, height: 667 };
const SIDEWAYS = { width: 667, height: 375 };
const LAPTOP = { width: 1366, height: 650 };
const SCREENS = [PHONE, { width: 375, height: 553 }, SIDEWAYS, LAPTOP];

const outputOf = (program, args, input) =>
  execFileSync(`${build}/${program}`, args, { input, encoding: "utf8" });
const stepOf = async (page) => Number((await page.textContent("#position")).split(" ")[1]);
const prepared = (page, ...inputs) => page.evaluate((all) => prepare(...all), inputs);
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
const rowsOf = (page) => textsOf(page, "#alignments .sheet > .row .label");
const inputsOf = async (page) => [
  await page.getAttribute("[name=mode]:checked", "id"),
  await page.inputValue("#text"),
  await page.inputValue("#pattern"),
];
// Names the elements that have a fault. The function `hasFault` runs inside the page.
const faultyOf = (page, selector, hasFault) =>
  page.evaluate(`[...document.querySelectorAll("${selector}")]
    .filter(${hasFault}).map((e) => e.id || e.className || e.outerHTML)`);
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

let seed = 1;
function below(bound) {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}
const joined = (most, piece) => Array.from({ length: 1 + below(most) }, piece).join("");
const word = (longest) => joined(longest, () => "aaabbc"[below(6)]);

test("its steps equal the C++ trace", async () => {
  const page = await open({});
  for (let round = 0; round < 300; round++) {
    const pattern = word(4).repeat(1 + below(3)) + word(2);
    const text = joined(12, () => pattern.slice(0, 1 + below(16)));
    const { steps, starts } = await prepared(page, "search", text, pattern);
    const lines = [
      ...steps
        .filter(({ kind }) => kind === "equal" || kind === "differ")
        .map(({ phase, at, from, kind }) => `${phase} ${at} ${from} ${Number(kind === "equal")}`),
      ...starts.map((start) => `match ${start}`),
      `naive ${steps.at(-1).naive}\n`,
    ];
    assert.equal(lines.join("\n"), outputOf("tools/trace", ["--steps", text, pattern]));
  }
});

test("the other modes answer as naive.cpp does", async () => {
  const page = await open({});
  const answer = async (...inputs) => (await prepared(page, ...inputs)).answer;
  const naive = (problem, input) => outputOf(`naive/${problem}`, [], input).trim();
  const numbers = (letters) =>
    [...letters].map((letter) => ({ a: 1, b: 11, c: -1 })[letter]).join(" ");
  for (const text of ["a", "aa", "a".repeat(14), ...Array.from({ length: 100 }, () => word(9))]) {
    const printed = naive("prefix-periodicity", `${text.length} ${text}`);
    await page.evaluate((text) => load("blocks", { text, pattern: "" }), text);
    await press(page, "End");
    const lines = printed.split("\n").slice(1);
    const powers = lines.map((line) => `“${text.slice(0, parseInt(line))}”`);
    if (lines.length > 6) powers.splice(2, lines.length - 4, `… ${lines.length - 4} more …`);
    const list = powers.join(", ");
    const few = ["No prefix is a power.", `1 prefix is a power: ${list}.`][lines.length];
    const expected = [few ?? `${lines.length} prefixes are powers: ${list}.`, printed];
    assert.deepEqual(await textsOf(page, "#sentence, .output"), expected);
    const pattern = word(4);
    const verdict = naive("cyclic-substring", `${text} ${pattern}`);
    assert.match(await answer("ring", text, pattern), new RegExp(`^The answer is ${verdict}`));
    const [array, part] = [numbers(text), numbers(pattern)];
    const sizes = `${text.length} ${pattern.length}`;
    const position = naive("integer-subarray", `1 ${sizes} ${array} ${part}`);
    assert.match(await answer("integers", array, part), new RegExp(` ${position}\\.$`));
  }
});

test("the code that it shows is in kmp.hpp, and returns if the mode stops at a match", async () => {
  const source = readFileSync("common/kmp.hpp", "utf8");
  for (const mode of ["search", "ring", "integers"]) {
    const page = await open({ mode, text: "1 2", pattern: "2" });
    await lastStepOf(page, "match");
    for (const line of await textsOf(page, "#code .line:not(.remark)"))
      assert.ok(source.includes(line), line);
    const marked = await page.locator("#code .here").textContent();
    assert.match(marked, mode === "search" ? /push_back/ : /return/);
  }
});

test("every step of every preset has a sentence, uses its fields' names and fits a phone", async () => {
  const page = await open({}, { viewport: { width: 320, height: 640 } });
  for (const [mode, { presets }] of Object.entries(await page.evaluate(() => MODES))) {
    await page.check(`#mode-${mode}`);
    const labels = (await textsOf(page, "#text-label, #pattern-label")).join(" ").toLowerCase();
    const question = await page.innerText("#question");
    assert.match(question, /^[^.?]+\?$/);
    for (const { name } of presets) {
      await page.selectOption("#preset", { label: name });
      const drawn = await page.evaluate(() =>
        state.lesson.steps.map((_, i) => {
          show(i);
          const parts = document.querySelectorAll("#sentence, h2, .label");
          return [document.documentElement.scrollWidth, ...[...parts].map((e) => e.textContent)];
        }),
      );
      for (const [width, sentence, ...titles] of drawn) {
        assert.match(sentence, /\w.*\.$/);
        assert.doesNotMatch(sentence, /undefined|NaN/);
        const names = [question, sentence, ...titles].join(" ").match(/\b(text|pattern|word)\b/g);
        for (const used of names) assert.ok(labels.includes(used), `${name}: ${used}`);
        assert.ok(width <= 320, `${name}: ${width} pixels wide`);
      }
    }
  }
});

test("it draws a row for each alignment, the reused border and the counts", async () => {
  const page = await open({ text: "abababc", pattern: "ababc", step: 999 });
  assert.deepEqual(await rowsOf(page), ["at 0", "match 2"]);
  assert.deepEqual(await textsOf(page, "#alignments .reused"), ["a", "b"]);
  assert.deepEqual(await textsOf(page, "#table .row:last-child .cell"), ["0", "0", "1", "2", "0"]);
  assert.deepEqual(await textsOf(page, "#counts .number"), ["8", "11", "14"]);
});

test("keys, playing and scrubbing move it, and the address brings the step back", async () => {
  const page = await open({ text: "a&b=#%+ a", pattern: "+ a" });
  await press(page, "End", "Home", "ArrowRight", "ArrowRight", "ArrowLeft");
  assert.equal(await stepOf(page), 1);
  await page.keyboard.press("Space");
  await page.getByText("Step 3 of").waitFor();
  await page.keyboard.press("Space");
  assert.equal(await page.textContent("#play"), "Play");
  await page.locator("#scrubber").fill("9");
  await page.press("#text", "ArrowLeft");
  assert.equal(await stepOf(page), 9);
  const sentence = await page.textContent("#sentence");
  await page.reload();
  assert.equal(await page.textContent("#sentence"), sentence);
  assert.equal(await page.inputValue("#text"), "a&b=#%+ a");
  await press(page, ...Array(7).fill("ArrowRight"));
  await page.reload();
  assert.equal(await stepOf(page), 16);
});

test("the address catches up after the browser refuses to change it", async () => {
  const page = await open({});
  for (const refusal of ["", "throw new DOMException('too often', 'SecurityError')"]) {
    await page.evaluate(`void (history.replaceState = () => { ${refusal} })`);
    await press(page, "ArrowRight");
    await page.evaluate("delete history.replaceState");
    await page.waitForURL(new RegExp(`step=${await stepOf(page)}$`));
  }
});

for (const [action, act] of Object.entries({
  "a click on a mode": (page) => page.click("text=Ring"),
  "picking an example": async (page) => {
    await page.click("#preset");
    await press(page, "ArrowDown", "Enter");
    assert.equal(await page.inputValue("#text"), "aab");
  },
  "a click on the diagram": (page) => page.click("#alignments"),
  "a click on the table": (page) => page.click("#table"),
  "a click on a button": (page) => page.click("#forward"),
  "a click on the slider": (page) => page.click("#scrubber"),
  "Enter in the text": (page) => page.press("#text", "Enter"),
  "Enter in the pattern": (page) => page.press("#pattern", "Enter"),
})) {
  test(`the keys work after ${action}`, async () => {
    const page = await open({});
    await act(page);
    const [inputs, step] = [await inputsOf(page), await stepOf(page)];
    await press(page, "ArrowRight", "ArrowRight", "ArrowLeft");
    assert.equal(await stepOf(page), step + 1);
    await press(page, "Home");
    assert.equal(await stepOf(page), 0);
    await press(page, "Space");
    assert.equal(await page.textContent("#play"), "Pause");
    assert.deepEqual(await inputsOf(page), inputs);
  });
}

test("every control works by keyboard alone, even after a click", async () => {
  const page = await open({}, { viewport: { width: 320, height: 640 } });
  const tabTo = async (selector) => {
    for (let tabs = 0; !(await page.locator(`${selector}:focus`).count()); tabs++) {
      assert.ok(tabs < 20, `Tab does not reach ${selector}`);
      await press(page, "Tab");
    }
  };
  await page.click("h1");
  await tabTo("#mode-search");
  await press(page, "ArrowRight");
  await tabTo("#preset");
  await press(page, "ArrowDown", "Home", "ArrowRight");
  assert.deepEqual(await inputsOf(page), ["mode-ring", "ab", "aba"]);
  assert.equal(await stepOf(page), 1);
  await press(page, "Shift+Tab", "Home", "b", "ArrowRight", "Space", "End", ..."aaaaaaaa");
  assert.equal(await page.inputValue("#pattern"), "ba baaaaaaaaa");
  await tabTo("#first");
  await press(page, "Space");
  assert.equal(await stepOf(page), 0);
  await tabTo("#forward");
  await press(page, "Space", "Enter");
  await tabTo("#scrubber");
  await press(page, "ArrowRight");
  assert.equal(await stepOf(page), 3);
  await tabTo("#to-table");
  await press(page, "Space");
  await tabTo("#table");
  await press(page, "ArrowRight");
  await page.waitForFunction(() => document.getElementById("table").scrollLeft > 0);
  assert.equal(await stepOf(page), 0);
});

test("what was typed outlasts other modes and examples", async () => {
  const page = await open({});
  const inputsIn = async (mode) => {
    await page.check(`#mode-${mode}`);
    return (await inputsOf(page)).slice(1);
  };
  assert.deepEqual(await inputsIn("ring"), ["abacabab", "ababac"]);
  await page.fill("#text", "banana");
  await page.fill("#pattern", "nab");
  assert.equal((await inputsIn("blocks"))[0], "banana");
  await page.selectOption("#preset", { label: "Four blocks" });
  await page.selectOption("#preset", { label: "Your own" });
  await page.fill("#text", `${await page.inputValue("#text")}s`);
  assert.equal((await inputsIn("integers"))[1], "1 2 3 1 3");
  await page.fill("#pattern", "7 x");
  assert.deepEqual(await inputsIn("search"), ["bananas", "nab"]);
  assert.equal((await inputsIn("integers"))[1], "7 x");
});

test("the inputs of a shared address outlast a change of mode", async () => {
  const page = await open({ mode: "blocks", text: "banana", pattern: "" });
  await page.check("#mode-ring");
  assert.deepEqual(await inputsOf(page), ["mode-ring", "banana", "ababac"]);
  const example = await open({ mode: "ring", text: "abcd", pattern: "adc" });
  for (const mode of ["integers", "blocks", "ring"]) await example.check(`#mode-${mode}`);
  assert.deepEqual(await inputsOf(example), ["mode-ring", "abcd", "adc"]);
});

test("a pattern outlasts a reload in the mode that hides it", async () => {
  const page = await open({ text: "banana", pattern: "ana" });
  for (const example of ["Your own", "The block changes"]) {
    await page.check("#mode-blocks");
    await page.selectOption("#preset", { label: example });
    await page.reload();
    await page.check("#mode-search");
    assert.equal(await page.inputValue("#pattern"), "ana", example);
  }
});

test("it opens on the search, and jumps between the phases", async () => {
  const page = await open({});
  const assertStartOf = async (phase, sentence) => {
    assert.equal(await page.textContent("[aria-current=true]"), phase);
    assert.match(await page.textContent("#sentence"), sentence);
  };
  await assertStartOf("Search", /^Search the text/);
  await page.click("#to-table");
  await assertStartOf("Table", /^First the table/);
  await page.click("#to-search");
  await assertStartOf("Search", /^Search the text/);
  await page.selectOption("#preset", { label: "Trap: the table falls back too" });
  await assertStartOf("Table", /^First the table/);
  await page.check("#mode-ring");
  await assertStartOf("Search", /^Search the ring/);
  await page.fill("#pattern", "abab");
  await assertStartOf("Search", /^Search the ring/);
  await page.check("#mode-blocks");
  assert.equal(await stepOf(page), 0);
  assert.equal(await page.isVisible("#phases"), false);
});

test("it links to the lesson", async () => {
  const page = await open({});
  await page.click("text=Read the lesson");
  await page.waitForURL(/common\/README\.md$/);
  assert.match(await page.textContent("body"), /^# Knuth-Morris-Pratt/);
});

test("when it is served, it links to the lesson only if the server has it", async () => {
  for (const [root, path, hint] of [
    [".", "common/tools/explorer/", "Read the lesson"],
    ["common/tools/explorer", "", "The lesson is the file common/README.md."],
  ]) {
    const page = await open({});
    await page.route("**", (route) => {
      const file = new URL(route.request().url()).pathname.replace(/\/$/, "/index.html");
      return route.fulfill({ path: root + file });
    });
    await page.goto(`http://localhost/${path}`);
    assert.deepEqual(await textsOf(page, "header > a, header > .note"), [hint]);
  }
});

test("typed text stays text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  for (const mode of ["search", "ring", "blocks", "integers", "__proto__"]) {
    const page = await open({ mode, text: markup, pattern: "<img", step: 12 });
    assert.equal(await page.locator("img").count(), 0);
    assert.match(await page.textContent("main"), /<img/);
  }
});

test("it takes 200 letters, and says why it refuses an input", async () => {
  const page = await open({ text: "a".repeat(200), pattern: "a".repeat(199), step: 9999 });
  assert.equal(await page.textContent("#sentence"), "The starts are [0, 1].");
  for (const [mode, text, cause] of [
    ["search", "a".repeat(201), /201 letters.*at most 200/],
    ["search", "", /^The field “Text” is empty/],
    ["integers", " ", /^The field “Numbers” is empty/],
    ["integers", "1 3000000000", /“3000000000”. It is outside the range/],
    ["integers", "1.5", /“1.5”. It is not a whole number/],
    ["integers", "123456789012345678901.5", /“123456789012345678901.5”. It is not a whole/],
    ["integers", "1\u200b2", /“1⍰2”. It is not a whole number/],
    ["integers", "1,2", /spaces between/],
    ["integers", "1,".repeat(99), /“(1,){10}1…”.*spaces between/],
  ]) {
    await page.check(`#mode-${mode}`);
    await page.fill("#text", text);
    assert.match(await page.textContent("#error"), cause);
    assert.equal(await page.isVisible("#lesson"), false);
  }
});

test("a minus sign or a dash makes a number negative", async () => {
  const { text } = await prepared(await open({}), "integers", "-1 \u22122 \u20133", "1");
  assert.deepEqual(text, ["-1", "-2", "-3"]);
});

const lastStepOf = (page, kind) =>
  page.evaluate((kind) => show(state.lesson.steps.findLastIndex((s) => s.kind === kind)), kind);

test("a long prefix is named by its length, and a long list by its ends", async () => {
  const page = await open({ text: "a".repeat(200), pattern: "a".repeat(150) });
  await lastStepOf(page, "fallback");
  assert.match(await page.textContent("#sentence"), /of length 149 both .* of length 150,/);
  assert.equal(await page.textContent("#chain"), "150→149→148→… 145 more …→2aa→1a→0empty");
  await press(page, "End");
  assert.match(await page.textContent("#sentence"), /\[0, 1, 2, 3, 4, … 41 more …, 46, .*50\]/);
  assert.equal(JSON.parse(await page.textContent("#problem")).length, 51);
  assert.deepEqual((await rowsOf(page)).slice(0, 2), ["38 earlier", "match 38"]);
});

test("a long ring shows the matched arc and its length", async () => {
  const text = `b${"c".repeat(149)}${"a".repeat(50)}`;
  const page = await open({ mode: "ring", text, pattern: `${"a".repeat(50)}b`, step: 9999 });
  assert.match(await page.textContent("#problem"), /200 letters\s51 matched\sfrom index 150/);
  assert.match(await styleOf(page, ".band", "backgroundImage"), /from 270deg.* 91\.8deg/);
});

test("long inputs are cut off nowhere, on a phone or a desktop", async () => {
  const widest = "-2147483648 ";
  const boxes = "body, section, #sentence, #chain, .result, .cell.plain";
  const overflows = (e) => e.scrollWidth > e.clientWidth || e.scrollHeight > e.clientHeight;
  for (const [mode, text, pattern] of [
    ["search", "a".repeat(200), "a".repeat(150)],
    ["search", "a".repeat(200), "a"],
    ["ring", "ab".repeat(100), `${"ab".repeat(60)}c`],
    ["ring", "ab".repeat(14), `${"ab".repeat(10)}c`],
    ["blocks", `${"a".repeat(199)}b`, ""],
    ["integers", widest.repeat(200), `${widest.repeat(60)}7`],
  ]) {
    const page = await open({ mode, text, pattern });
    for (const width of [320, 1200]) {
      await page.setViewportSize({ width, height: 640 });
      for (const kind of ["fallback", "entry", "end"]) {
        await lastStepOf(page, kind);
        const overflowing = await faultyOf(page, boxes, overflows);
        assert.deepEqual(overflowing, [], `${mode}, ${kind}, ${width} pixels wide`);
        const hidden = await faultyOf(page, ".scroll .here", (cell) => {
          const { left, right } = cell.getBoundingClientRect();
          const label = cell.parentNode.firstChild.getBoundingClientRect();
          const panel = cell.closest(".scroll").getBoundingClientRect();
          return left < label.right || right > panel.right;
        });
        assert.deepEqual(hidden, [], `${mode}, ${kind}: the cell at work is out of view`);
      }
    }
  }
});

test("on a phone the row at work stays in view, and the buttons stay in place", async () => {
  for (const viewport of [PHONE, SIDEWAYS]) {
    const page = await open({}, { viewport });
    const next = await page.locator("#forward").boundingBox();
    for (let step = (await stepOf(page)) + 1; step <= 42; step++) {
      await page.mouse.click(next.x + 9, next.y + 9);
      assert.equal(await stepOf(page), step);
      const row = await page.locator(".current").boundingBox();
      const above = await page.locator("#sentence").boundingBox();
      assert.ok(above.y + above.height < row.y && row.y + row.height < next.y, `step ${step}`);
    }
  }
});

test("the counts grow only on a step that compares", async () => {
  const page = await open({});
  for (const mode of ["search", "ring", "blocks"]) {
    for (const text of ["aabaaab", ...Array.from({ length: 20 }, () => word(12))]) {
      const { steps } = await prepared(page, mode, text, word(4));
      for (const [i, { kind, comparisons, naive }] of steps.entries()) {
        if (["begin", "equal", "differ"].includes(kind)) continue;
        const before = steps[i - 1];
        assert.deepEqual([comparisons, naive], [before.comparisons, before.naive], text);
      }
    }
  }
});

test("a fall back after a whole match gives its reason", async () => {
  for (const [text, pattern, expected] of [
    ["abababa", "aba", /^The whole pattern is matched, so .* cannot grow\. Fall back .* 3 to 1/],
    ["abab", "ab", /^The whole pattern is matched, so .* cannot grow\. Fall back .* 2 to 0/],
    ["aab", "ab", /^Fall back/],
  ]) {
    const page = await open({ text, pattern });
    await lastStepOf(page, "fallback");
    assert.match(await page.textContent("#sentence"), expected);
  }
});

test("a ring ends with green letters only if the answer is yes", async () => {
  for (const [text, pattern, green] of [
    ["abcde", "ced", 0],
    ["abc", "abca", 0],
    ["lohel", "hello", 5],
  ]) {
    const page = await open({ mode: "ring", text, pattern, step: 999 });
    assert.equal(await page.locator(".bead.equal").count(), green, text);
  }
  const long = await open({ mode: "ring", text: "abcde".repeat(9), pattern: "ced", step: 999 });
  assert.doesNotMatch(await long.textContent("#problem"), /matched/);
});

test("a letter past the end of the ring is on the second turn", async () => {
  const page = await open({ mode: "ring", text: "lohel", pattern: "hello", step: 999 });
  for (const expected of [
    /^The whole word/,
    /^ring\[1\] = “o” \(second turn, index 6\) equals/,
    /^ring\[0\] = “l” \(second turn, index 5\) equals/,
    /^ring\[4\] = “l” equals/,
  ]) {
    await press(page, "ArrowLeft");
    assert.match(await page.textContent("#sentence"), expected);
  }
});

test("only the ring written twice is said to hold every rotation", async () => {
  const page = await open({ mode: "ring", text: "garden", pattern: "eng" });
  assert.match(await page.textContent("#sentence"), /beginning\. .* twice holds .* 3 is enough/);
  await page.fill("#pattern", "engard");
  assert.match(await page.textContent("#sentence"), /^Search the ring written twice\. It holds/);
});

test("it says why border[0] is 0, and does not slide a word of one letter", async () => {
  const page = await open({ mode: "blocks", text: "ab" });
  assert.match(await page.textContent("#sentence"), /slide .* shorter .*, so border\[0\] = 0/);
  await page.fill("#text", "a");
  assert.match(await page.textContent("#sentence"), /^First the table: it has just one entry\./);
  assert.deepEqual(await rowsOf(page), []);
});

test("on a phone a table with no fallback moves only forward, up to its last entry", async () => {
  const text = "1 2 ".repeat(6);
  for (const mode of ["search", "ring", "blocks", "integers"]) {
    const page = await open({ mode, text, pattern: text }, { viewport: PHONE });
    const hiddenOnRight = await page.$eval("#table", (table) =>
      state.lesson.steps
        .filter(({ phase }) => phase === "table")
        .map((_, i) => (show(i), table.scrollWidth - table.clientWidth - table.scrollLeft)),
    );
    for (const [i, pixels] of hiddenOnRight.slice(1).entries())
      assert.ok(pixels <= hiddenOnRight[i], `${mode}: step ${i + 1} moves the table back`);
    assert.ok(hiddenOnRight.at(-1) <= 1, `${mode}: the last entry is out of view`);
  }
});

test("the last step answers the question", async () => {
  for (const [mode, pattern, sentence, result] of [
    ["search", "3", /^The pattern does not occur in the text\.$/, "[]"],
    ["integers", "3", /^The pattern does not occur in the numbers\./, "No match"],
    ["integers", "2", /index 1\. Positions count from 1, .* 2\.$/, "Position 2, counting from 1"],
  ]) {
    const page = await open({ mode, text: "1 2", pattern, step: 999 });
    assert.match(await page.textContent("#sentence"), sentence);
    assert.equal(await page.textContent("#problem"), result);
  }
});

// Inside the page: the parts at work that are off the screen, or under something else.
function coveredParts() {
  const parts = "#sentence, #alignments .here, .current .label, #table .here";
  return [...document.querySelectorAll(parts)]
    .filter((part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      const seenAt = (y) => document.elementFromPoint((left + right) / 2, y) === part;
      return !seenAt(top + 2) || !seenAt(bottom - 2);
    })
    .map((part) => `step ${state.step}: ${part.textContent}`);
}

test("the sentence, the row at work and the table's entry are in view together", async () => {
  for (const viewport of SCREENS) {
    for (const fields of [
      { mode: "blocks", text: "aabaaab" },
      { mode: "blocks", text: "abaabaababaabaab" },
      { text: "abababa", pattern: "aba" },
    ]) {
      const page = await open(fields, { viewport });
      const covered = await page.evaluate(
        `state.lesson.steps.flatMap((_, i) => (goTo(i), (${coveredParts})()))`,
      );
      assert.deepEqual(covered, [], `${fields.text} at ${viewport.width}x${viewport.height}`);
      await page.close();
    }
  }
});

// Presses Play, and gives a function that moves the page's clock on by one step.
async function play(page) {
  await page.clock.pauseAt(0);
  await page.click("#play");
  return () => page.clock.runFor(900);
}

test("while it plays, a longer sentence does not push the entry under the buttons", async () => {
  for (const fields of [
    { text: "abababa", pattern: "aba" },
    { text: "to be or not to be, that", pattern: "to be or not to be" },
  ]) {
    const page = await open(fields, { viewport: PHONE });
    const tick = await play(page);
    do {
      await tick();
      assert.deepEqual(await page.evaluate(coveredParts), []);
    } while ((await page.textContent("#play")) === "Pause");
    assert.match(await page.textContent("#sentence"), /^The starts are/);
  }
});

test("while it plays, the user can scroll away from the rows", async () => {
  const page = await open({}, { viewport: PHONE });
  const tick = await play(page);
  for (const part of ["#text", "#code"]) {
    await page.$eval(part, (element) => element.scrollIntoView({ block: "center" }));
    const step = await stepOf(page);
    await tick();
    assert.equal(await stepOf(page), step + 1);
    const { y } = await page.locator(part).boundingBox();
    assert.ok(y > 0 && y < PHONE.height, part);
  }
});

test("a new start brings the rows back, and a single step leaves the output in view", async () => {
  for (const viewport of SCREENS) {
    const page = await open({ mode: "blocks", text: "aabaaab" }, { viewport });
    const scrollToOutput = () => page.$eval("#problem", (element) => element.scrollIntoView());
    for (const startAgain of [
      () => page.click("#first"),
      () => press(page, "Home"),
      () => press(page, "Space", "Space"),
    ]) {
      await press(page, "End");
      await scrollToOutput();
      await startAgain();
      assert.deepEqual(await page.evaluate(coveredParts), [], `${startAgain}, ${viewport.height}`);
    }
    await scrollToOutput();
    const top = await page.evaluate("scrollY");
    await press(page, "ArrowRight");
    assert.ok((await page.evaluate("scrollY")) > top - 50, "a step scrolled the page up");
  }
});

test("it says what n and m are", async () => {
  for (const [mode, step, bound, meaning] of [
    ["search", 0, "Bound 2m6", "m = 3 is the length of the pattern."],
    ["search", 99, "Bound 2n10", "n = 5 is the length of the text."],
    ["ring", 99, "Bound 2n16", "n = 8 is the length of the ring followed by its own beginning."],
    ["blocks", 99, "Bound 2m10", "m = 5 is the length of the word."],
    ["integers", 99, "Bound 2n6", "n = 3 is the length of the list of numbers."],
  ]) {
    const page = await open({ mode, text: "1 2 3", pattern: "2 3", step });
    assert.ok((await page.textContent("#counts")).endsWith(bound), bound);
    assert.equal(await page.innerText("#size"), meaning);
  }
});

test("it says why the naive search compares nothing, and only then", async () => {
  for (const [mode, fits] of Object.entries({ search: "1", ring: "11", integers: "1" })) {
    for (const pattern of [fits, `${fits} 1`]) {
      const page = await open({ mode, text: "1", pattern, step: 99 });
      const note = await page.innerText("#size");
      assert.equal(/is longer.*compares nothing/.test(note), pattern !== fits);
    }
  }
});

test("on a laptop the table is in view without scrolling", async () => {
  const page = await open({}, { viewport: LAPTOP });
  const table = await page.locator("#table").boundingBox();
  assert.ok(table.y + table.height <= LAPTOP.height);
});

test("on a phone or a tablet every control is large enough for a finger", async () => {
  const controls = "a, button, select, .modes label, input:not([type=radio])";
  const tablet = { viewport: { width: 820, height: 1180 }, hasTouch: true };
  for (const options of [{ viewport: PHONE }, { viewport: SIDEWAYS }, tablet]) {
    const page = await open({}, options);
    const small = await faultyOf(page, controls, (e) => e.offsetWidth < 44 || e.offsetHeight < 44);
    assert.deepEqual(small, [], `${options.viewport.width} pixels wide`);
  }
});

test("it follows light and dark", async () => {
  const background = async (colorScheme) =>
    styleOf(await open({}, { colorScheme }), "body", "backgroundColor");
  assert.notEqual(await background("light"), await background("dark"));
});
