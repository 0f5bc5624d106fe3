// Connects the fields, the buttons and the address to the lesson that is drawn.
/* global MODES, PHASES, prepare, box, byId, draw */
"use strict";

const STEP_MILLISECONDS = 900; // slow enough to follow the cell at work

const textField = /** @type {HTMLInputElement} */ (byId("text"));
const patternField = /** @type {HTMLInputElement} */ (byId("pattern"));
const presetField = /** @type {HTMLSelectElement} */ (byId("preset"));
const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));

/** @type {{mode: ModeName, lesson: Lesson | null, step: number, player: number, saver: number}} */
const state = { mode: "search", lesson: null, step: 0, player: 0, saver: 0 };

/**
 * The user's own inputs, which the modes that read the same unit share.
 * @type {Record<Unit, Partial<Inputs>>}
 */
const own = { letters: {}, numbers: {} };

const typedInputs = () => ({ text: textField.value, pattern: patternField.value });

/**
 * @param {ModeName} mode
 * @param {Inputs} inputs
 */
function keepOwn(mode, inputs) {
  const { unit, pattern } = MODES[mode];
  own[unit].text = inputs.text;
  if (pattern !== null || inputs.pattern !== "") own[unit].pattern = inputs.pattern;
}

/**
 * The user's own inputs for a mode, with its first example for those that were never typed.
 * @param {ModeName} mode
 * @returns {Inputs}
 */
function ownInputs(mode) {
  const { unit, presets } = MODES[mode];
  const { text = presets[0].text, pattern = presets[0].pattern } = own[unit];
  return { text, pattern };
}

// A browser refuses to change the address very often: it throws an error, or does nothing.
// So this waits while the slider is held, and tries again until the address is right.
function saveAddress() {
  clearTimeout(state.saver);
  const fields = { mode: state.mode, ...typedInputs(), step: String(state.step) };
  const hash = `#${new URLSearchParams(fields)}`;
  if (location.hash === hash) return;
  state.saver = setTimeout(saveAddress, 300);
  try {
    if (!scrubber.matches(":active")) history.replaceState(null, "", hash);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

function pause() {
  clearInterval(state.player);
  state.player = 0;
  byId("play").textContent = "Play";
}

/** @param {number} step */
function show(step) {
  if (state.lesson) {
    const last = state.lesson.steps.length - 1;
    state.step = Math.max(0, Math.min(step, last));
    scrubber.max = String(last);
    scrubber.value = String(state.step);
    if (state.step === last) pause();
    draw(state.lesson, state.step);
  }
  saveAddress();
}

/**
 * The first step of a phase, or of the table in a mode that has no search.
 * @param {Phase} phase
 */
function startOf(phase) {
  return Math.max(0, state.lesson?.steps.findIndex((step) => step.phase === phase) ?? 0);
}

/** @param {string} id */
const edges = (id) => byId(id).getBoundingClientRect();

// This never scrolls up, so that the user can step while watching a panel below the table.
function scrollDownToTable() {
  for (const id of ["alignments", "table"])
    if (edges(id).top > 0) byId(id).scrollIntoView({ block: "nearest" });
}

/**
 * Shows a step. A return to the start of a phase also brings back rows that are above the screen.
 * @param {number} step
 */
function goTo(step) {
  const from = state.step;
  pause();
  show(step);
  const startsAgain = state.step <= from && state.lesson?.steps[state.step].kind === "begin";
  if (startsAgain && edges("lesson").top < 0) byId("lesson").scrollIntoView();
  scrollDownToTable();
}

// A longer sentence pushes the table down. The page follows, unless the user has scrolled up.
function playOneStep() {
  const buttons = parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom) || 0;
  const wasInView = edges("table").bottom < innerHeight - buttons + 1; // scrolling rounds to pixels
  show(state.step + 1);
  if (wasInView) scrollDownToTable();
}

function playOrPause() {
  if (state.player || !state.lesson) return pause();
  const last = state.lesson.steps.length - 1;
  goTo(state.step === last ? startOf("search") : state.step + 1);
  if (state.step === last) return;
  state.player = setInterval(playOneStep, STEP_MILLISECONDS);
  byId("play").textContent = "Pause";
}

function readFields() {
  const { presets, unit } = MODES[state.mode];
  const preset = presets.findIndex(
    ({ text, pattern }) => text === textField.value && (!pattern || pattern === patternField.value),
  );
  presetField.selectedIndex = 1 + preset;
  presetField.options[0].disabled = own[unit].text === undefined;
  byId("error").textContent = "";
  try {
    state.lesson = prepare(state.mode, textField.value, patternField.value);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    state.lesson = null;
    byId("error").textContent = error.message;
  }
  byId("lesson").hidden = !state.lesson;
  pause();
  show(startOf(presets[preset]?.opens ?? "search"));
}

/**
 * @param {ModeName} mode
 * @param {Inputs} inputs
 */
function load(mode, inputs) {
  const { question, text, pattern, presets } = MODES[mode];
  state.mode = mode;
  /** @type {HTMLInputElement} */ (byId(`mode-${mode}`)).checked = true;
  byId("question").textContent = question;
  byId("text-label").textContent = text;
  byId("pattern-label").textContent = pattern;
  byId("pattern-field").hidden = byId("phases").hidden = pattern === null;
  const examples = ["Your own", ...presets.map(({ name }) => name)];
  presetField.replaceChildren(...examples.map((name) => new Option(name)));
  textField.value = inputs.text;
  // A hidden field carries the user's own pattern, so that the address keeps it.
  patternField.value = (pattern === null ? ownInputs(mode) : inputs).pattern;
  readFields();
}

const MODE_NAMES = /** @type {ModeName[]} */ (Object.keys(MODES));

function loadAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const mode = MODE_NAMES.find((name) => name === fields.get("mode")) ?? "search";
  const [preset] = MODES[mode].presets;
  const inputs = {
    text: fields.get("text") ?? preset.text,
    pattern: fields.get("pattern") ?? preset.pattern,
  };
  const usual = ownInputs(mode);
  if (inputs.text !== usual.text || inputs.pattern !== usual.pattern) keepOwn(mode, inputs);
  load(mode, inputs);
  const step = parseInt(fields.get("step") ?? "", 10);
  if (!Number.isNaN(step)) goTo(step);
}

const ACTIONS = [
  { id: "first", key: "Home", act: () => goTo(0) },
  { id: "back", key: "ArrowLeft", act: () => goTo(state.step - 1) },
  { id: "play", key: " ", act: playOrPause },
  { id: "forward", key: "ArrowRight", act: () => goTo(state.step + 1) },
  { id: "last", key: "End", act: () => goTo(Infinity) },
];

for (const { id, act } of ACTIONS) byId(id).addEventListener("click", act);
for (const phase of PHASES)
  byId(`to-${phase}`).addEventListener("click", () => goTo(startOf(phase)));
for (const mode of MODE_NAMES)
  byId(`mode-${mode}`).addEventListener("change", () => load(mode, ownInputs(mode)));
for (const field of [textField, patternField])
  field.addEventListener("input", () => {
    keepOwn(state.mode, typedInputs());
    readFields();
  });
presetField.addEventListener("change", () => {
  const preset = MODES[state.mode].presets[presetField.selectedIndex - 1];
  load(state.mode, preset ?? ownInputs(state.mode));
});
scrubber.addEventListener("input", () => goTo(scrubber.valueAsNumber));
addEventListener("hashchange", loadAddress);

// The lesson is two folders up, out of reach for a server that was started below it.
if (!location.pathname.includes("/tools/explorer/"))
  byId("read").replaceWith(box("note", "The lesson is the file common/README.md."));

loadAddress();
