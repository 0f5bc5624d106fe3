// The four problems: their inputs, their answers, and the sentence for each step.
/* global recordRun */
/* exported MODES, prepare, sentence, powerOfPrefix, shown, excerpt */
"use strict";

const MOST_LETTERS = 200;

/**
 * @typedef {"search" | "ring" | "blocks" | "integers"} ModeName
 * @typedef {{name: string, text: string, pattern: string}} Preset
 * @typedef {{text: string, pattern: string | null, presets: Preset[]}} Mode labels of the fields
 * @typedef {Run & {mode: ModeName, ring: number, answer: string}} Lesson
 */

/** @type {Record<ModeName, Mode>} */
const MODES = {
  search: {
    text: "Text",
    pattern: "Pattern",
    presets: [
      { name: "A border is reused", text: "abababaabababac", pattern: "ababac" },
      { name: "Trap: compare again after falling to 0", text: "aab", pattern: "ab" },
      { name: "Trap: one fallback is not enough", text: "aabaaa", pattern: "aaa" },
      { name: "Trap: the table falls back too", text: "aabaaabaaa", pattern: "aabaaa" },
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
    text: "Ring",
    pattern: "Word",
    presets: [
      { name: "Over the seam", text: "abacabab", pattern: "ababac" },
      { name: "Trap: longer than the ring", text: "ab", pattern: "aba" },
      { name: "Rings are read one way", text: "abcd", pattern: "adc" },
    ],
  },
  blocks: {
    text: "Word",
    pattern: null,
    presets: [
      { name: "Four blocks", text: "aabaabaabaab", pattern: "" },
      { name: "Trap: a border, but no power", text: "abcabcab", pattern: "" },
      { name: "The block changes", text: "abaabaababaabaab", pattern: "" },
    ],
  },
  integers: {
    text: "Numbers",
    pattern: "Pattern",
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
 * @param {boolean} integers
 * @returns {string[]}
 */
function elements(typed, label, integers) {
  const all = integers ? typed.split(/\s+/).filter(Boolean) : [...typed];
  const unit = integers ? "numbers" : "letters";
  if (all.length === 0)
    throw new RangeError(`${label} is empty. Type 1 to ${MOST_LETTERS} ${unit}.`);
  if (all.length > MOST_LETTERS) {
    throw new RangeError(
      `${label} has ${all.length} ${unit}, and the explorer draws at most ${MOST_LETTERS}. Remove ${all.length - MOST_LETTERS}.`,
    );
  }
  if (!integers) return all;
  return all.map((token) => {
    const value = Number(token);
    if (/^[+-]?\d+$/.test(token) && value === (value | 0)) return String(value);
    throw new RangeError(
      `${label}: “${token.slice(0, 20)}” is not a 32-bit integer. Put spaces between the numbers.`,
    );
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
  const text = elements(typedText, labels.text, mode === "integers");
  if (labels.pattern === null) {
    const run = recordRun(null, text, false);
    const count = text.filter((_, i) => powerOfPrefix(run.border, i + 1) > 1).length;
    return {
      ...run,
      mode,
      ring: 0,
      answer: `${count} of the ${text.length} prefixes ${count === 1 ? "is a power" : "are powers"}.`,
    };
  }
  const pattern = elements(typedPattern, labels.pattern, mode === "integers");
  if (mode === "ring") {
    const fits = pattern.length <= text.length;
    const run = recordRun([...text, ...text.slice(0, pattern.length)], pattern, true);
    const found = run.starts.length > 0;
    let answer = found
      ? `The answer is yes: read the ring from index ${run.starts[0]}.`
      : "The answer is no.";
    if (!fits)
      answer = `The answer is no${found ? ", despite the match" : ""}: the word is longer than the ring, so it would use a letter twice.`;
    return { ...run, mode, ring: text.length, answer };
  }
  const run = recordRun(text, pattern, mode === "integers");
  const [first] = run.starts;
  let answer = `The starts are [${run.starts.join(", ")}].`;
  if (mode === "integers") {
    answer =
      first === undefined
        ? "There is no match, so the answer is -1."
        : `The judge counts from 1, so index ${first} is the answer ${first + 1}.`;
  }
  return { ...run, mode, ring: 0, answer };
}

/**
 * An element as it is drawn: blanks and other invisible characters get a sign.
 * @param {string} element
 */
function shown(element) {
  return element === " " ? "␣" : element.replace(/[\p{C}\p{Z}]/gu, "⍰");
}

/**
 * A run of elements as it is drawn, cut short after `most`.
 * @param {ModeName} mode
 * @param {string[]} some
 * @param {number} most
 */
function excerpt(mode, some, most) {
  const kept = some.slice(0, most).map(shown);
  return kept.join(mode === "integers" ? " " : "") + (some.length > most ? "…" : "");
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 * @returns {string}
 */
function sentence(lesson, step) {
  const { pattern, border, mode } = lesson;
  const { at, from, matched } = step;
  const isTable = step.phase === "table";
  /** @param {string[]} some */
  const quote = (some) => `“${excerpt(mode, some, 16)}”`;
  const letter = () =>
    `${isTable ? "pattern" : "text"}[${at}] = ${quote([(isTable ? pattern : lesson.text)[at]])}`;
  const wanted = () => `pattern[${from}] = ${quote([pattern[from]])}`;

  switch (step.kind) {
    case "begin":
      if (isTable)
        return "First the table: slide the pattern along itself to find each prefix’s longest border, a shorter prefix that is also its suffix.";
      return mode === "ring"
        ? "The table is ready, so search the ring followed by its own beginning, which holds every rotation."
        : "The table is ready, so search the text, without ever stepping back in it.";
    case "equal":
      return `${letter()} equals ${wanted()}, so the matched length grows to ${matched}.`;
    case "differ":
      return `${letter()} differs from ${wanted()}${from === 0 ? ", and nothing is matched, so move on." : `, so the match of length ${from} cannot grow.`}`;
    case "fallback": {
      const prefix = quote(pattern.slice(0, from));
      return matched === 0
        ? `Fall back from length ${from} to 0, since ${prefix} has only the empty border, and try ${letter()} from there.`
        : `Fall back from length ${from} to ${matched}: ${quote(pattern.slice(0, matched))} both begins and ends ${prefix}, so it is matched already.`;
    }
    case "entry": {
      const entry = `border[${at}] = ${matched}`;
      if (mode !== "blocks")
        return `${entry}: the longest border of ${quote(pattern.slice(0, at + 1))} has length ${matched}.`;
      const power = powerOfPrefix(border, at + 1);
      const verdict =
        power > 1
          ? `which divides ${at + 1}: it is ${power} blocks`
          : matched === 0
            ? "so it is a single block"
            : `which does not divide ${at + 1}: it is no power`;
      return `${entry}, so this prefix has period ${at + 1} − ${matched} = ${at + 1 - matched}, ${verdict}.`;
    }
    case "match":
      return `The whole pattern is matched, starting at index ${step.start}.`;
    case "end":
      return lesson.answer;
  }
}
