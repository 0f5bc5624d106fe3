// Draws one step. Whatever the user typed reaches the page only as text nodes.
/* global CODE, borderChain, excerpt, powerOfPrefix, sentence, shown */
/* exported byId, draw */
"use strict";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} className
 * @param {...(Node | string)} children
 */
function box(className, ...children) {
  const element = document.createElement("div");
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement[]} cells
 * @param {number} indent in cells
 */
function row(label, cells, indent = 0) {
  if (cells.length > 0) cells[0].style.marginLeft = `calc(var(--cell) * ${indent} + 1px)`;
  return box("row", box("label", label), ...cells);
}

/** @param {string[]} letters */
function indexRow(letters) {
  return row(
    "index",
    letters.map((_, i) => box("cell index", String(i))),
  );
}

/**
 * Scrolls a panel, and never the page, until `cell` is in view.
 * @param {HTMLElement} panel
 * @param {Element | null} cell
 */
function reveal(panel, cell) {
  if (!cell) return;
  const outer = panel.getBoundingClientRect();
  const inner = cell.getBoundingClientRect();
  const margin = Math.min(2 * inner.width, outer.width / 5);
  if (inner.right + margin > outer.right || inner.left - 3 * margin < outer.left) {
    panel.scrollLeft += inner.left - outer.left - outer.width * 0.6;
  }
  panel.scrollTop = panel.scrollHeight;
}

/**
 * The alignments so far in this step's phase.
 * @param {Step[]} steps up to and including the current one
 */
function alignments(steps) {
  /** @type {{start: number, reused: number, matched: number, failed: boolean, found: boolean}[]} */
  const all = [];
  for (const step of steps) {
    if (step.phase !== steps[steps.length - 1].phase) continue;
    if (all.length === 0 || all[all.length - 1].start !== step.start) {
      const reused = step.kind === "fallback" ? step.matched : 0;
      all.push({ start: step.start, reused, matched: reused, failed: false, found: false });
    }
    const last = all[all.length - 1];
    if (step.kind === "equal") last.matched = step.matched;
    last.failed ||= step.kind === "differ";
    last.found ||= step.kind === "match";
  }
  return all;
}

/**
 * @param {Lesson} lesson
 * @param {number} index
 */
function drawAlignments(lesson, index) {
  const step = lesson.steps[index];
  const isTable = step.phase === "table";
  const letters = isTable ? lesson.pattern : lesson.text;
  const letterCells = letters.map((letter, i) => {
    const copy = !isTable && lesson.ring > 0 && i >= lesson.ring;
    return box(
      `cell plain${i === step.at && step.kind !== "end" ? " here" : ""}${copy ? " copy" : ""}`,
      shown(letter),
    );
  });
  const all = alignments(lesson.steps.slice(0, index + 1));
  const rows = all.map(({ start, reused, matched, failed, found }, i) => {
    const current = i === all.length - 1;
    // Earlier rows of a long pattern stop soon after their last comparison, which keeps the page light.
    const size = Math.min(
      current ? Infinity : matched + 16,
      isTable ? letters.length - start : Infinity,
    );
    const cells = lesson.pattern.slice(0, size).map((letter, k) => {
      const state =
        k < reused
          ? "reused"
          : k < matched
            ? "equal"
            : k === matched && failed
              ? "differ"
              : "waiting";
      return box(`cell ${state}`, shown(letter));
    });
    const drawn = row(found ? `match ${start}` : `at ${start}`, cells, start);
    drawn.classList.toggle("found", found);
    drawn.classList.toggle("current", current);
    return drawn;
  });
  byId("phase").textContent = isTable
    ? "Building the table: the pattern against itself"
    : "Searching: the pattern against the text";
  const panel = byId("alignments");
  panel.replaceChildren(
    box(
      "sheet",
      box("head", indexRow(letters), row(isTable ? "pattern" : "text", letterCells)),
      ...rows,
    ),
  );
  reveal(panel, letterCells[step.at] ?? null);
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawTable({ pattern, border }, step) {
  const active = step.kind === "fallback" ? step.from - 1 : step.kind === "entry" ? step.at : -1;
  const entries = border.map((length, i) =>
    i < step.filled
      ? box(`cell plain${i === active ? " here" : ""}`, String(length))
      : box("cell waiting", "?"),
  );
  const letters = pattern.map((letter) => box("cell plain", shown(letter)));
  byId("table").replaceChildren(
    box("sheet", indexRow(pattern), row("pattern", letters), row("border", entries)),
  );
  reveal(byId("table"), entries[active] ?? null);
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawChain({ pattern, border, mode }, step) {
  const links = borderChain(border, step.kind === "fallback" ? step.from : step.matched).map(
    (length) =>
      box(
        `link${length === step.matched ? " here" : ""}`,
        box("length", String(length)),
        length === 0 ? "empty" : excerpt(mode, pattern.slice(0, length), 12),
      ),
  );
  byId("chain").replaceChildren(...links.flatMap((link, i) => (i === 0 ? [link] : ["→", link])));
}

/** @param {Step} step */
function drawCode(step) {
  /** @type {string} */
  let active = step.kind;
  if (step.kind === "begin") active = `begin-${step.phase}`;
  if (step.kind === "differ" && step.from === 0) active = "give-up";
  byId("code").replaceChildren(
    ...CODE.map(({ id, line }) =>
      box(id === active ? "line here" : line.startsWith("//") ? "line remark" : "line", line),
    ),
  );
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawCounts(lesson, step) {
  const isTable = step.phase === "table";
  const bound = 2 * (isTable ? lesson.pattern : lesson.text).length;
  const scale = Math.max(
    bound,
    ...lesson.steps.filter(({ phase }) => phase === step.phase).map(({ naive }) => naive),
  );
  /** @type {[string, string, number][]} */
  const counts = [
    ["kmp", "KMP", step.comparisons],
    ["naive", "Naive", step.naive],
    ["bound", isTable ? "Bound 2m" : "Bound 2n", bound],
  ];
  byId("counts-title").textContent = isTable
    ? "Comparisons for the table"
    : "Comparisons in the search";
  byId("counts").replaceChildren(
    ...counts.flatMap(([className, label, count]) => {
      const bar = box(`bar ${className}`);
      bar.style.width = `${(100 * count) / scale}%`;
      return [box("", label), box(`number ${className}`, String(count)), box("track", bar)];
    }),
  );
}

/**
 * The ring, clockwise from the top, with the letters that are matched now.
 * @param {Lesson} lesson
 * @param {Step} step
 */
function ringPicture({ text, ring }, step) {
  const radius = Math.max(3.2, ring * 0.33); // in em, with room for each bead
  const matched = step.phase === "search" ? step.matched : 0;
  const beads = text.slice(0, ring).map((letter, i) => {
    const inMatch = (i - (step.start % ring) + ring) % ring < matched;
    const bead = box(`bead ${inMatch ? "equal" : "plain"}`, shown(letter));
    bead.style.left = `${50 + 50 * Math.sin((2 * Math.PI * i) / ring)}%`;
    bead.style.top = `${50 - 50 * Math.cos((2 * Math.PI * i) / ring)}%`;
    return bead;
  });
  const picture = box("ring", box("hub", "↻"), ...beads);
  picture.style.width = picture.style.height = `${2 * radius}em`;
  picture.style.fontSize = `${Math.min(1, 8 / radius)}rem`;
  return [picture];
}

/**
 * The longest prefix whose border is known, cut into its periods, and the powers found so far.
 * @param {Lesson} lesson
 * @param {Step} step
 */
function blocksPicture({ pattern, border }, { filled }) {
  const period = filled - border[filled - 1];
  const blocks = [];
  for (let from = 0; from < filled; from += period) {
    const letters = pattern.slice(from, Math.min(from + period, filled));
    blocks.push(
      box(`block ${letters.length === period ? "whole" : "partial"}`, letters.map(shown).join("")),
    );
  }
  const powers = pattern.slice(0, filled).flatMap((_, i) => {
    const power = powerOfPrefix(border, i + 1);
    return power > 1 ? [`${i + 1} = ${power} × ${(i + 1) / power}`] : [];
  });
  return [
    box("blocks", ...blocks),
    box("note", `Powers, as length = K × block: ${powers.join(",  ") || "none so far"}`),
  ];
}

/**
 * @param {Lesson} lesson
 * @param {number} index
 */
function drawProblem(lesson, index) {
  const step = lesson.steps[index];
  const found = lesson.steps
    .slice(0, index + 1)
    .filter(({ kind }) => kind === "match")
    .map(({ start }) => start);
  const position = found.length ? `Position ${found[0] + 1}, counting from 1` : "No match so far";
  /** @type {Record<ModeName, [string, () => HTMLElement[]]>} */
  const panels = {
    search: ["Starts found", () => [box("result", `[${found.join(", ")}]`)]],
    ring: ["The ring, clockwise from the top", () => ringPicture(lesson, step)],
    blocks: ["Repeating blocks", () => blocksPicture(lesson, step)],
    integers: ["First match", () => [box("result", position)]],
  };
  const [title, picture] = panels[lesson.mode];
  byId("problem-title").textContent = title;
  byId("problem").replaceChildren(...picture());
}

/**
 * @param {Lesson} lesson
 * @param {number} index of the step
 */
function draw(lesson, index) {
  const step = lesson.steps[index];
  const widest =
    lesson.mode === "integers"
      ? Math.max(...[...lesson.text, ...lesson.pattern].map((number) => number.length))
      : 1;
  byId("lesson").style.setProperty("--cell", `${Math.max(2.1, 0.65 * widest + 0.8)}rem`);
  byId("sentence").textContent = sentence(lesson, step);
  byId("position").textContent = `Step ${index} of ${lesson.steps.length - 1}`;
  drawAlignments(lesson, index);
  drawTable(lesson, step);
  drawChain(lesson, step);
  drawCode(step);
  drawCounts(lesson, step);
  drawProblem(lesson, index);
}
