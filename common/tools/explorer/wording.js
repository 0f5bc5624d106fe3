// Puts elements and steps into words.
/* global MODES, powerOfPrefix */
/* exported abridged, quoted, sentence, shown, spelled */
"use strict";

const LONGEST_QUOTE = 20; // in characters

/**
 * An element as it is drawn: blanks and other invisible characters get a sign.
 * @param {string} element
 */
function shown(element) {
  return element === " " ? "␣" : element.replace(/[\p{C}\p{Z}]/gu, "⍰");
}

/**
 * The pattern's prefix of this length as it is drawn, or null if it is too long to quote.
 * @param {Pick<Lesson, "mode" | "pattern">} lesson
 * @param {number} length
 */
function spelled({ mode, pattern }, length) {
  const prefix = pattern
    .slice(0, length)
    .map(shown)
    .join(mode === "integers" ? " " : "");
  return [...prefix].length <= LONGEST_QUOTE ? prefix : null;
}

/**
 * The pattern's prefix of this length as a sentence names it.
 * @param {Pick<Lesson, "mode" | "pattern">} lesson
 * @param {number} length
 */
function quoted(lesson, length) {
  const letters = spelled(lesson, length);
  return letters === null ? `the prefix of length ${length}` : `“${letters}”`;
}

/**
 * The items, or the two ends of a list longer than `most`, around a count of the rest.
 * @template T
 * @param {T[]} items
 * @param {number} most even
 * @returns {(T | string)[]}
 */
function abridged(items, most) {
  if (items.length <= most) return items;
  const kept = most / 2 - 1;
  return [...items.slice(0, kept), `… ${items.length - 2 * kept} more …`, ...items.slice(-kept)];
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 * @returns {string}
 */
function sentence(lesson, step) {
  const { pattern, border, mode, names, ring } = lesson;
  const { at, from, matched } = step;
  const isTable = step.phase === "table";
  /** @param {number} length */
  const prefix = (length) => quoted(lesson, length);
  const letter = () => {
    const [name, letters] = isTable ? [names.pattern, pattern] : [names.text, lesson.text];
    return mode === "ring" && !isTable && at >= ring
      ? `${name}[${at - ring}] = “${shown(letters[at])}” (second turn, index ${at})`
      : `${name}[${at}] = “${shown(letters[at])}”`;
  };
  const wanted = () => `${names.pattern}[${from}] = “${shown(pattern[from])}”`;

  switch (step.kind) {
    case "begin":
      if (isTable) {
        const element = mode === "integers" ? "number" : "letter";
        const task =
          pattern.length > 1 ? `slide the ${names.pattern} along itself` : "it has just one entry";
        return `First the table: ${task}. A border is a shorter prefix that is also a suffix. For one ${element} it is empty, so border[0] = 0.`;
      }
      if (mode !== "ring")
        return `Search the ${names.text} without ever stepping back. After a mismatch, the table says how much of the match to keep.`;
      return pattern.length < ring
        ? `Search ${MODES.ring.searched}. The ring written twice holds every rotation, but here a beginning of length ${pattern.length} is enough.`
        : "Search the ring written twice. It holds every rotation.";
    case "equal":
      return `${letter()} equals ${wanted()}, so the matched length grows to ${matched}.`;
    case "differ":
      return `${letter()} differs from ${wanted()}${from === 0 ? ", and nothing is matched, so move on." : `, so the match of length ${from} cannot grow.`}`;
    case "fallback": {
      const reason =
        from === pattern.length
          ? `The whole ${names.pattern} is matched, so this match cannot grow. `
          : "";
      return matched === 0
        ? `${reason}Fall back from length ${from} to 0, since ${prefix(from)} has only the empty border, and try ${letter()} from there.`
        : `${reason}Fall back from length ${from} to ${matched}: ${prefix(matched)} both begins and ends ${prefix(from)}, so it is matched already.`;
    }
    case "entry": {
      const entry = `border[${at}] = ${matched}`;
      if (mode !== "blocks")
        return `${entry}: the longest border of ${prefix(at + 1)} has length ${matched}.`;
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
      return `The whole ${names.pattern} is matched, starting at index ${step.start}.`;
    case "end":
      return lesson.answer;
  }
}
