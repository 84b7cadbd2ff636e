// The shell's fields, bound to the keys of a form.

import { h } from "../shell/dom.js";
import { checkField, selectField, textField } from "../shell/fields.js";
import { t } from "../shell/language.js";
import { NUMBERS } from "./form.js";

/** `edited` follows any change, and `rebuilt` one that brings other fields. */
export function bound(source, { edited, rebuilt }, prefix = "") {
  const shared = (key, label, after) => ({
    key: prefix + key,
    label,
    value: source[key],
    onInput(value) {
      source[key] = value;
      after();
    },
  });
  return {
    number: (key, label, more) => textField({ ...shared(key, label, edited), unit: NUMBERS[key].unit, ...more }),
    text: (key, label, more) => textField({ ...shared(key, label, edited), isNumber: false, ...more }),
    check: (key, label) => checkField(shared(key, label, edited)),
    select: (key, label, options, then) =>
      selectField({ ...shared(key, label, then ? () => (then(), rebuilt()) : edited), options }),
  };
}

export const translated = (words) => Object.entries(words).map(([value, english]) => [value, t(english)]);

export function spanning(columns, element) {
  element.classList.add(`span-${columns}`);
  return element;
}

export const group = (title, ...children) => h("section", { class: "group" }, h("h2", {}, title), children);
export const grid = (...fields) => h("div", { class: "fields" }, fields);

/** The `key` lets it keep the focus when it is built again. */
export const button = (key, words, onclick, more) =>
  h("button", { type: "button", "data-key": key, onclick, ...more }, words);

export const removeButton = (key, label, onclick, more) =>
  button(key, "✕", onclick, { class: "remove", "aria-label": label, title: label, ...more });

/** Runs `build`, and gives the focus back to the control of the same key, or to the `fallback` if that is gone. */
export function keepingFocus(root, build, fallback) {
  const { field, key } = root.contains(document.activeElement) ? document.activeElement.dataset : {};
  build();
  if (!field && !key) return;
  const same = root.querySelector(field ? `[data-field="${field}"]` : `[data-key="${key}"]:enabled`);
  (same ?? fallback?.(key ?? field))?.focus({ preventScroll: true });
}
