// KMP as in kmp.hpp, recorded step by step. Nothing here touches the page.
/* exported CODE, PHASES, recordRun, borderChain */
"use strict";

const PHASES = /** @type {const} */ (["table", "search"]);

/**
 * @typedef {(typeof PHASES)[number]} Phase
 * @typedef {"begin" | "equal" | "differ" | "fallback" | "entry" | "match" | "end"} Kind
 *
 * @typedef {object} Step
 * @property {Phase} phase
 * @property {Kind} kind
 * @property {number} at index of the letter at work, in the text or (for the table) the pattern
 * @property {number} from `matched` before the step: a length, and the pattern index compared
 * @property {number} matched `matched` after the step
 * @property {number} start where the pattern lies
 * @property {number} filled how many table entries are known
 * @property {number} comparisons made so far in this phase
 * @property {number} naive what the naive method needs to get as far
 *
 * @typedef {object} Run
 * @property {string[]} text
 * @property {string[]} pattern
 * @property {number[]} border
 * @property {number[]} starts
 * @property {Step[]} steps
 * @property {boolean} firstOnly whether the search stops at the first match
 */

/** Lines of kmp.hpp, each with the steps that it performs. find_all and find_first differ in one. */
const CODE = [
  { id: "", line: "// extend(): one step" },
  { id: "differ", line: "while (matched == border.size() || !(pattern[matched] == next)) {" },
  { id: "give-up", line: "    if (matched == 0) return 0;" },
  { id: "fallback", line: "    matched = border[matched - 1];" },
  { id: "", line: "}" },
  { id: "equal", line: "return matched + 1;" },
  { id: "", line: "// the table, for each i from 1" },
  { id: "begin-table", line: "matched = kmp::extend(s, border, matched, s[i]);" },
  { id: "entry", line: "border[i] = matched;" },
  { id: "", line: "// the search, for each i from 0" },
  { id: "begin-search", line: "matched = kmp::extend(pattern, border, matched, text[i]);" },
  { id: "match", line: "if (matched == m) starts.push_back(i + 1 - m);", firstOnly: false },
  { id: "match", line: "if (matched == m) return i + 1 - m;", firstOnly: true },
];

/**
 * Running totals of the comparisons made by starting afresh at each start from `first` to `last`.
 * @param {string[]} letters
 * @param {string[]} pattern
 * @param {number} first
 * @param {number} last
 * @returns {number[]} indexed by start
 */
function naiveTotals(letters, pattern, first, last) {
  const totals = [];
  for (let start = 0, total = 0; start < letters.length; start++) {
    const size = Math.min(pattern.length, letters.length - start);
    for (let i = 0; start >= first && start <= last && i < size; i++) {
      total++;
      if (letters[start + i] !== pattern[i]) break;
    }
    totals.push(total);
  }
  return totals;
}

/**
 * Records one phase into `run`. The table is the pattern searched for in itself, from index 1.
 * @param {Run} run
 * @param {Phase} phase
 */
function recordPhase(run, phase) {
  const { pattern, border, steps } = run;
  const isTable = phase === "table";
  const letters = isTable ? pattern : run.text;
  const first = isTable ? 1 : 0;
  const last = letters.length - (isTable ? 1 : pattern.length);
  const totals = naiveTotals(letters, pattern, first, last);
  let at = first;
  let matched = 0;
  let comparisons = 0;
  let naive = 0;

  /** @type {(kind: Kind, from: number, start: number) => void} */
  const note = (kind, from, start) => {
    const filled = border.length;
    steps.push({ phase, kind, at, from, matched, start, filled, comparisons, naive });
  };

  const extend = () => {
    for (;;) {
      const from = matched;
      if (from < pattern.length) {
        const start = at - from;
        comparisons++;
        // The naive method has tried every earlier start, and this one up to the letter at work.
        naive = Math.min((totals[start - 1] ?? 0) + from + 1, totals[start]);
        const equal = pattern[from] === letters[at];
        if (equal) matched++;
        note(equal ? "equal" : "differ", from, start);
        if (equal || from === 0) return;
      }
      matched = border[from - 1];
      note("fallback", from, at - matched);
    }
  };

  note("begin", 0, first);
  for (; at < letters.length; at++) {
    extend();
    const start = steps[steps.length - 1].start;
    if (isTable) {
      border.push(matched);
      note("entry", matched, start);
    } else if (matched === pattern.length) {
      run.starts.push(start);
      note("match", matched, start);
      if (run.firstOnly) return;
    }
  }
}

/**
 * @param {string[] | null} text null to build the table alone
 * @param {string[]} pattern not empty
 * @param {boolean} firstOnly
 * @returns {Run}
 */
function recordRun(text, pattern, firstOnly) {
  /** @type {Run} */
  const run = { text: text ?? [], pattern, border: [0], starts: [], steps: [], firstOnly };
  recordPhase(run, "table");
  if (text) recordPhase(run, "search");
  run.steps.push({ ...run.steps[run.steps.length - 1], kind: "end" });
  return run;
}

/**
 * A length, then the longest border of that prefix, then the longest border of that, down to 0.
 * @param {number[]} border
 * @param {number} length
 * @returns {number[]}
 */
function borderChain(border, length) {
  return length === 0 ? [0] : [length, ...borderChain(border, border[length - 1])];
}
