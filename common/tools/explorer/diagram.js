// Draws the rows of cells: the pattern's alignments, and the table.
/* global box, byId, shown */
/* exported drawAlignments, drawTable */
"use strict";

const MOST_CELLS = 2000; // in the alignments; more make each step slow to draw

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
  const cells = letters.map((_, i) => box("cell index", String(i)));
  return row("index", cells);
}

/**
 * Fills a panel with rows whose cells are wide enough for each of `contents`.
 * @param {HTMLElement} panel
 * @param {(string | number)[]} contents
 * @param {HTMLElement[]} rows
 */
function fill(panel, contents, rows) {
  const widest = Math.max(...contents.map((content) => [...String(content)].length));
  panel.style.setProperty("--cell", `${Math.max(2.1, 0.65 * widest + 0.8)}rem`);
  panel.replaceChildren(box("sheet", ...rows));
}

/**
 * Scrolls a panel, and never the page, until `cell` is in view.
 * @param {HTMLElement} panel
 * @param {Element | undefined} cell
 * @param {number} before how many cells on its left should be in view too
 */
function reveal(panel, cell, before) {
  if (!cell) return;
  const outer = panel.getBoundingClientRect();
  const inner = cell.getBoundingClientRect();
  const margin = Math.min(2 * inner.width, outer.width / 5);
  const label = panel.getElementsByClassName("label")[0].getBoundingClientRect();
  if (inner.right + margin > outer.right || inner.left - before * inner.width < label.right) {
    const place = Math.min(outer.width * 0.6, outer.width - inner.width - 2);
    panel.scrollLeft += inner.left - outer.left - place;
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
  const { pattern, text, names, ring, steps } = lesson;
  const step = steps[index];
  const isTable = step.phase === "table";
  const [name, letters] = isTable ? [names.pattern, pattern] : [names.text, text];
  const letterCells = letters.map((letter, i) => {
    const copy = !isTable && ring > 0 && i >= ring ? " copy" : "";
    const here = i === step.at && step.kind !== "end" ? " here" : "";
    return box(`cell plain${here}${copy}`, shown(letter));
  });
  const all = step.start < letters.length ? alignments(steps.slice(0, index + 1)) : [];
  const recent = all.slice(-Math.floor(MOST_CELLS / pattern.length));
  const rows = recent.map(({ start, reused, matched, failed, found }, i) => {
    const size = isTable ? letters.length - start : Infinity;
    /** @param {number} k */
    const look = (k) => {
      if (k < matched) return k < reused ? "reused" : "equal";
      return k === matched && failed ? "differ" : "waiting";
    };
    const cells = pattern.slice(0, size).map((letter, k) => box(`cell ${look(k)}`, shown(letter)));
    const drawn = row(found ? `match ${start}` : `at ${start}`, cells, start);
    drawn.classList.toggle("found", found);
    drawn.classList.toggle("current", i === recent.length - 1);
    return drawn;
  });
  if (recent.length < all.length) rows.unshift(row(`${all.length - recent.length} earlier`, []));
  byId("doing").textContent = isTable ? "Building the table" : "Searching";
  byId("against").textContent =
    `: the ${names.pattern} against ${isTable ? "itself" : `the ${name}`}`;
  const panel = byId("alignments");
  const head = box("head", indexRow(letters), row(name, letterCells));
  fill(panel, [...letters, ...pattern], [head, ...rows]);
  reveal(panel, letterCells[step.at], 4);
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawTable({ pattern, border, names }, step) {
  const active = step.kind === "fallback" ? step.from - 1 : step.kind === "entry" ? step.at : -1;
  const entries = border.map((length, i) =>
    i < step.filled
      ? box(`cell plain${i === active ? " here" : ""}`, String(length))
      : box("cell waiting", "?"),
  );
  const letters = pattern.map((letter) => box("cell plain", shown(letter)));
  byId("table-of").textContent = names.pattern;
  const panel = byId("table");
  const rows = [indexRow(pattern), row(names.pattern, letters), row("border", entries)];
  fill(panel, [...pattern, ...border], rows);
  // A mismatch can stand between two fallbacks, so it leaves the table where it is.
  if (step.kind === "differ") return;
  const followed = step.phase === "table" ? step.at : Math.min(step.from, entries.length - 1);
  reveal(panel, entries[active] ?? entries[followed], 0);
}
