// A part of the page that is built again when the state changes, without losing the user's place in it.

import { replace } from "../../shell/dom.js";
import { showErrors } from "../../shell/fields.js";
import { on, state } from "../model/state.js";

const CONTROLS = "input, select, button:enabled, summary";
const due = new Set();
let isPressed = false;

function flush() {
  if (isPressed) return;
  for (const build of due) build();
  due.clear();
}

// Leaving a field can change the model. The button that was pressed must still be there when it is released.
addEventListener("pointerdown", ({ target }) => (isPressed = target.matches("button, input:not([type=range])")), true);
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, () => {
    isPressed = false;
    setTimeout(flush);
  });
}

function fieldErrors() {
  const errors = new Map([...state.drafts].map(([key, { error }]) => [key, error]));
  if (state.blame && state.refusal && !errors.has(state.blame.key)) errors.set(state.blame.key, state.refusal.message);
  return errors;
}

/** Errors go beside their fields, and results fade while they are those of an older model. */
function mark(element, isBehind = false) {
  showErrors(element, fieldErrors());
  for (const part of element.querySelectorAll("[data-result]")) {
    part.setAttribute("aria-busy", String(state.isStale || isBehind));
  }
}

function rebuild(element, content) {
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  const index = [...element.querySelectorAll(CONTROLS)].indexOf(focused);
  const [key, caret] = [focused?.dataset.field, [focused?.selectionStart, focused?.selectionEnd]];
  replace(element, content());
  mark(element);
  if (!focused) return;
  const controls = [...element.querySelectorAll(CONTROLS)];
  const heir = controls.find((one) => key && one.dataset.field === key) ?? controls[index] ?? controls.at(-1);
  heir?.focus();
  if (heir?.type === "text" && focused.type === "text") heir.setSelectionRange(...caret);
}

/** Fills the element with `content()`, now and at each of the topics for which `matters(topic)`. */
export function panel(element, topics, content, matters = () => true) {
  const build = () => rebuild(element, content);
  for (const topic of topics.split(" ")) {
    on(topic, ({ isTyping }) => {
      if (!matters(topic) || (isTyping && element.contains(document.activeElement))) return;
      // Later, so that Tab has reached the next field.
      if (!due.size) setTimeout(flush);
      due.add(build);
    });
  }
  on("model results", () => mark(element, due.has(build)));
  build();
  return element;
}
