// The page's own words in English and Portuguese. The server translates what the library says.

import { remembered } from "./store.js";

export const lang = remembered("lang", navigator.language.startsWith("pt") ? "pt" : "en");
export const untranslated = new Set();

const portuguese = {};

export const teach = (words) => Object.assign(portuguese, words);

/** t("Node {0}", name) */
export function t(english, ...values) {
  if (lang === "pt" && !Object.hasOwn(portuguese, english)) untranslated.add(english);
  const text = lang === "pt" && Object.hasOwn(portuguese, english) ? portuguese[english] : english;
  return text.replace(/\{(\d+)\}/g, (_, index) => values[index]);
}

const withMark = (text) => (lang === "pt" ? text.replace(".", ",") : text);

export function fixed(value, digits = 2) {
  if (value === null || value === undefined) return "–";
  return withMark(value.toFixed(digits).replace(/^-(?=[0.]*$)/, ""));
}

/** For a field: without the noise that a change of units leaves. */
export const written = (value) => withMark(String(Number(value.toPrecision(12))));

/** { value } or { error }, from a number typed with a decimal point or a decimal comma. */
export function parsed(typed) {
  const text = typed.trim().replace("−", "-");
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?$/i.test(text)) return { error: t("Type a number, such as 12.5") };
  const value = Number(text.replace(",", "."));
  // With the other language's mark, 2.590 may mean thousands.
  if ((lang === "pt" ? /^[-+]?[1-9]\d{0,2}\.\d{3}$/ : /^[-+]?[1-9]\d{0,2},\d{3}$/).test(text)) {
    return { error: t("Ambiguous: type {0} or {1}", written(value), written(1000 * value)) };
  }
  return { value };
}
