// Draws one step, with the panels that follow the algorithm: its chain, its code and its counts.
/* global CODE, MODES, PHASES, abridged, borderChain, box, byId, sentence, spelled */
/* global drawAlignments, drawProblem, drawTable */
/* exported draw */
"use strict";

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawChain(lesson, step) {
  const lengths = borderChain(lesson.border, step.kind === "fallback" ? step.from : step.matched);
  const links = lengths.map((length) => {
    const link = box(length === step.matched ? "link here" : "link", box("length", String(length)));
    const prefix = length === 0 ? "empty" : spelled(lesson, length);
    if (prefix !== null) link.append(box("prefix", prefix));
    return link;
  });
  byId("chain").replaceChildren(
    ...abridged(links, 8).map((link, i) => (i === 0 ? link : box("hop", box("", "→"), link))),
  );
}

/**
 * @param {Lesson} lesson
 * @param {Step} step
 */
function drawCode(lesson, step) {
  /** @type {string} */
  let active = step.kind;
  if (step.kind === "begin") active = `begin-${step.phase}`;
  if (step.kind === "differ" && step.from === 0) active = "give-up";
  const lines = CODE.filter(({ firstOnly = lesson.firstOnly }) => firstOnly === lesson.firstOnly);
  byId("code").replaceChildren(
    ...lines.map(({ id, line }) =>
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
  const size = (isTable ? lesson.pattern : lesson.text).length;
  const bound = 2 * size;
  const inPhase = lesson.steps.filter(({ phase }) => phase === step.phase);
  const scale = Math.max(bound, ...inPhase.map(({ naive }) => naive));
  /** @type {[string, string, number][]} */
  const counts = [
    ["kmp", "KMP", step.comparisons],
    ["naive", "Naive", step.naive],
    ["bound", isTable ? "Bound 2m" : "Bound 2n", bound],
  ];
  byId("counts-title").textContent = `Comparisons ${isTable ? "for the table" : "in the search"}`;
  byId("size").textContent = isTable
    ? `m = ${size} is the length of the ${lesson.names.pattern}.`
    : `n = ${size} is the length of ${MODES[lesson.mode].searched}.`;
  if (lesson.pattern.length > size)
    byId("size").textContent +=
      ` The ${lesson.names.pattern} is longer, so it cannot fit. The naive search checks the lengths first, so it compares nothing. KMP does not check them and reads to the end.`;
  byId("counts").replaceChildren(
    ...counts.flatMap(([className, label, count]) => {
      const bar = box(`bar ${className}`);
      bar.style.width = `${(100 * count) / scale}%`;
      return [box("", label), box("number", String(count)), box("", bar)];
    }),
  );
}

/**
 * @param {Lesson} lesson
 * @param {number} index of the step
 */
function draw(lesson, index) {
  const step = lesson.steps[index];
  byId("sentence").textContent = sentence(lesson, step);
  byId("position").textContent = `Step ${index} of ${lesson.steps.length - 1}`;
  for (const phase of PHASES)
    byId(`to-${phase}`).setAttribute("aria-current", String(phase === step.phase));
  drawAlignments(lesson, index);
  drawTable(lesson, step);
  drawChain(lesson, step);
  drawCode(lesson, step);
  drawCounts(lesson, step);
  drawProblem(lesson, index);
}
