// Labelled inputs. Each has a `data-field` key, so that an error can be put beside it; what was typed stays.

import { h } from "./dom.js";
import { t } from "./language.js";

let count = 0;

function field(key, label, control, unit, isCompact) {
  control.id = `field-${++count}`;
  control.dataset.field = key;
  control.setAttribute("aria-describedby", `${control.id}-error`);
  return h(
    "div",
    { class: isCompact ? "field compact" : "field" },
    h("label", { for: control.id, class: isCompact ? "unseen" : null }, label),
    h("span", { class: "control" }, control, unit ? h("span", { class: "unit" }, unit) : null),
    h("span", { class: "error", id: `${control.id}-error`, role: "alert" }),
  );
}

/** `onInput` gets the text as it is typed. A `compact` one is for a table: only a screen reader gets its label. */
export function textField({ key, label, value, unit, onInput, placeholder, isNumber = true, compact = false }) {
  const attributes = { type: "text", value, placeholder, autocomplete: "off", spellcheck: "false" };
  const input = h("input", { ...attributes, class: isNumber ? "number" : null, oninput: () => onInput(input.value) });
  return field(key, label, input, unit, compact);
}

/** `options` are [value, words]. */
export function selectField({ key, label, value, options, onInput, compact = false }) {
  const select = h(
    "select",
    { onchange: () => onInput(select.value) },
    options.map(([option, words]) => h("option", { value: option, selected: option === value }, words)),
  );
  return field(key, label, select, null, compact);
}

export function checkField({ key, label, value, onInput }) {
  const input = h("input", { type: "checkbox", checked: value, "data-field": key, onchange: () => onInput(input.checked) });
  return h("label", { class: "check" }, input, label);
}

/** Clears every error under `root`, and shows these: a Map from keys to messages. Returns those that have no field. */
export function showErrors(root, errors) {
  const left = new Map(errors);
  for (const control of root.querySelectorAll("[data-field][aria-describedby]")) {
    const message = errors.get(control.dataset.field) ?? "";
    const note = control.closest(".field").querySelector(".error");
    if (note.textContent !== message) note.textContent = message;
    control.setAttribute("aria-invalid", String(Boolean(message)));
    left.delete(control.dataset.field);
  }
  return [...left.values()];
}

const MARKS = { ok: "✓", fails: "✕", "not checked": "?", "partly checked": "!", sized: "≈" };

export function verdictBadge(verdict) {
  const mark = h("span", { "aria-hidden": "true" }, MARKS[verdict]);
  return h("span", { class: "verdict", "data-verdict": verdict }, mark, t(verdict));
}
