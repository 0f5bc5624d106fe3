// Draws the panel that differs from problem to problem.
/* global box, byId, powerOfPrefix, shown */
/* exported drawProblem */
"use strict";

const MOST_BEADS = 28; // more would be too small to read

/**
 * A long ring as a band, with the arc that is matched now and its length.
 * @param {number} ring
 * @param {number} start
 * @param {number} matched
 */
function ringBand(ring, start, matched) {
  const lines = ["↻", `${ring} letters`];
  if (matched > 0) lines.push(`${matched} matched`, `from index ${start}`);
  const band = box("band", box("hole", lines.join("\n")));
  band.style.setProperty("--start", `${start / ring}turn`);
  band.style.setProperty("--arc", `${matched / ring}turn`);
  return band;
}

/**
 * The ring, clockwise from the top, with the letters that are matched now.
 * @param {Lesson} lesson
 * @param {Step} step
 */
function ringPicture({ text, ring }, step) {
  const start = step.start % ring;
  const matched = step.phase === "search" ? step.matched : 0;
  if (ring > MOST_BEADS) return [ringBand(ring, start, matched)];
  const radius = Math.max(3.2, ring * 0.33); // in em, with room for each bead
  const beads = text.slice(0, ring).map((letter, i) => {
    const inMatch = (i - start + ring) % ring < matched;
    const bead = box(`bead ${inMatch ? "equal" : "plain"}`, shown(letter));
    bead.style.left = `${50 + 50 * Math.sin((2 * Math.PI * i) / ring)}%`;
    bead.style.top = `${50 - 50 * Math.cos((2 * Math.PI * i) / ring)}%`;
    return bead;
  });
  const picture = box("ring", box("hub", "↻"), ...beads);
  picture.style.width = picture.style.height = `${2 * radius}em`;
  picture.style.fontSize = `${Math.min(1, 7 / radius)}rem`;
  return [picture];
}

/**
 * The longest prefix whose border is known, cut into its periods, and the output so far.
 * @param {Lesson} lesson
 * @param {Step} step
 */
function blocksPicture({ pattern, border }, { filled }) {
  const period = filled - border[filled - 1];
  const blocks = [];
  for (let from = 0; from < filled; from += period) {
    const letters = pattern.slice(from, Math.min(from + period, filled));
    const look = letters.length === period ? "whole" : "partial";
    blocks.push(box(`block ${look}`, letters.map(shown).join("")));
  }
  const powers = pattern.slice(0, filled).flatMap((_, i) => {
    const power = powerOfPrefix(border, i + 1);
    return power > 1 ? [`${i + 1} ${power}`] : [];
  });
  return [
    box("blocks", ...blocks),
    box("note", "The output so far. Each power has a line with its length and its largest K."),
    box("result output", ["Test case #1", ...powers].join("\n")),
  ];
}

/**
 * @param {Lesson} lesson
 * @param {number} index
 */
function drawProblem(lesson, index) {
  const step = lesson.steps[index];
  const soFar = lesson.steps.slice(0, index + 1);
  const found = soFar.filter(({ kind }) => kind === "match").map(({ start }) => start);
  const none = step.kind === "end" ? "No match" : "No match so far";
  const position = found.length ? `Position ${found[0] + 1}, counting from 1` : none;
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
