// The four problems: their inputs and their answers.
/* global abridged, quoted, recordRun, shown */
/* exported MODES, prepare, powerOfPrefix */
"use strict";

const MOST_LETTERS = 200;

/**
 * @typedef {"search" | "ring" | "blocks" | "integers"} ModeName
 * @typedef {"letters" | "numbers"} Unit
 * @typedef {{text: string, pattern: string}} Inputs
 * @typedef {Inputs & {name: string, opens?: Phase}} Preset
 * @typedef {{question: string, text: string, pattern: string | null, searched?: string, unit: Unit, presets: Preset[]}} Mode
 *   `text` and `pattern` are the labels of the fields, and `searched` names what the search reads
 * @typedef {Run & {mode: ModeName, names: Inputs, ring: number, answer: string}} Lesson
 *   `names` are what the steps call the text and the pattern
 */

/** @type {Record<ModeName, Mode>} */
const MODES = {
  search: {
    question: "At which indexes does the pattern start in the text?",
    text: "Text",
    pattern: "Pattern",
    searched: "the text",
    unit: "letters",
    presets: [
      { name: "A border is reused", text: "abababaabababac", pattern: "ababac" },
      { name: "Trap: compare again after falling to 0", text: "aab", pattern: "ab" },
      { name: "Trap: one fallback is not enough", text: "aabaaa", pattern: "aaa" },
      {
        name: "Trap: the table falls back too",
        text: "aabaaabaaa",
        pattern: "aabaaa",
        opens: "table",
      },
      { name: "Trap: matches overlap", text: "abababa", pattern: "aba" },
      { name: "The naive search's worst case", text: "a".repeat(23) + "b", pattern: "aaaaaaab" },
      {
        name: "A long chain of borders",
        text: "abaababaabacabaababaabaab",
        pattern: "abaababaabaab",
      },
    ],
  },
  ring: {
    question: "Can you read the word on the ring, in at most one turn?",
    text: "Ring",
    pattern: "Word",
    searched: "the ring followed by its own beginning",
    unit: "letters",
    presets: [
      { name: "Over the seam", text: "abacabab", pattern: "ababac" },
      { name: "Trap: longer than the ring", text: "ab", pattern: "aba" },
      { name: "Rings are read one way", text: "abcd", pattern: "adc" },
    ],
  },
  blocks: {
    question: "Which prefixes of the word are powers: one block written K times, with K > 1?",
    text: "Word",
    pattern: null,
    unit: "letters",
    presets: [
      { name: "Four blocks", text: "aabaabaabaab", pattern: "" },
      { name: "Trap: a border, but no power", text: "abcabcab", pattern: "" },
      { name: "The block changes", text: "abaabaababaabaab", pattern: "" },
    ],
  },
  integers: {
    question: "At which position, counting from 1, does the pattern first occur in the numbers?",
    text: "Numbers",
    pattern: "Pattern",
    searched: "the list of numbers",
    unit: "numbers",
    presets: [
      { name: "The first match", text: "1 2 1 2 3 1 2 3 1 3 2 1 2", pattern: "1 2 3 1 3" },
      { name: "Trap: digits are not elements", text: "99 9 99 99 9 99 9", pattern: "9 9" },
      { name: "Negative numbers", text: "-1 -1 -1 1 -1000000", pattern: "-1 -1 1" },
    ],
  },
};

/**
 * Splits a field into elements, or throws a RangeError that says what to change.
 * @param {string} typed
 * @param {string} label
 * @param {Unit} unit
 * @returns {string[]}
 */
function elements(typed, label, unit) {
  const all = unit === "numbers" ? typed.split(/\s+/).filter(Boolean) : [...typed];
  const field = `The field “${label}”`;
  if (all.length === 0)
    throw new RangeError(`${field} is empty. Type 1 to ${MOST_LETTERS} ${unit}.`);
  if (all.length > MOST_LETTERS) {
    throw new RangeError(
      `${field} has ${all.length} ${unit}, and the explorer draws at most ${MOST_LETTERS}. Remove ${all.length - MOST_LETTERS}.`,
    );
  }
  if (unit === "letters") return all;
  return all.map((token) => {
    const plain = token.replace(/^[\u2010-\u2015\u2212]/, "-"); // dashes and the minus sign
    const value = Number(plain);
    const whole = /^[+-]?\d+$/.test(plain);
    if (whole && value === (value | 0)) return String(value);
    let cause = "It is not a whole number, such as 12 or -3.";
    if (whole) cause = "It is outside the range -2147483648 to 2147483647.";
    if (/[,;]/.test(token)) cause = "Use whole numbers, with only spaces between them.";
    // A long token is cut only after its first wrong character.
    const quote = shown(token).replace(/^(.\d*\D.{19}).+/u, "$1…");
    throw new RangeError(`${field} has “${quote}”. ${cause}`);
  });
}

/**
 * The largest K for which the prefix of this length is one block written K times.
 * @param {number[]} border
 * @param {number} length
 */
function powerOfPrefix(border, length) {
  const period = length - border[length - 1];
  return length % period === 0 ? length / period : 1;
}

/**
 * @param {ModeName} mode
 * @param {string} typedText
 * @param {string} typedPattern
 * @returns {Lesson}
 */
function prepare(mode, typedText, typedPattern) {
  const labels = MODES[mode];
  const text = elements(typedText, labels.text, labels.unit);
  const names = {
    text: labels.text.toLowerCase(),
    pattern: (labels.pattern ?? labels.text).toLowerCase(),
  };
  if (labels.pattern === null) {
    const run = recordRun(null, text, false);
    const powers = text.flatMap((_, i) =>
      powerOfPrefix(run.border, i + 1) > 1 ? [quoted({ mode, pattern: text }, i + 1)] : [],
    );
    const count =
      powers.length > 1 ? `${powers.length} prefixes are powers` : "1 prefix is a power";
    const answer = powers.length
      ? `${count}: ${abridged(powers, 6).join(", ")}.`
      : "No prefix is a power.";
    return { ...run, mode, names, ring: 0, answer };
  }
  const pattern = elements(typedPattern, labels.pattern, labels.unit);
  if (mode === "ring") {
    const fits = pattern.length <= text.length;
    const run = recordRun([...text, ...text.slice(0, pattern.length)], pattern, true);
    const found = run.starts.length > 0;
    let answer = found
      ? `The answer is yes: read the ring from index ${run.starts[0]}.`
      : "The answer is no: the word is not on the ring.";
    if (!fits)
      answer = `The answer is no${found ? ", despite the match" : ""}: the word is longer than the ring, so it would use a letter twice.`;
    // After a “no”, the picture marks no letters as matched.
    if (!found || !fits) run.steps[run.steps.length - 1].matched = 0;
    return { ...run, mode, names, ring: text.length, answer };
  }
  const run = recordRun(text, pattern, mode === "integers");
  const [first] = run.starts;
  let answer = `The pattern does not occur in the ${names.text}.`;
  if (mode === "integers") answer += " We write this answer as -1.";
  if (first !== undefined)
    answer =
      mode === "integers"
        ? `The first match starts at index ${first}. Positions count from 1, so the answer is ${first + 1}.`
        : `The starts are [${abridged(run.starts, 12).join(", ")}].`;
  return { ...run, mode, names, ring: 0, answer };
}
