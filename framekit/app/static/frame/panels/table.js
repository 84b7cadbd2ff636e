// A table, a page of rows at a time.

import { h } from "../../shell/dom.js";
import { t } from "../../shell/language.js";
import { select, state, tell, toggle } from "../model/state.js";
import { keyOf } from "./inputs.js";

const ROWS = 100;
const pages = new Map();

/** `cellsOf(item)` gives a row's cells. `id` keeps its page, and is its class. */
export function table(id, headers, items, cellsOf) {
  const last = Math.max(0, Math.ceil(items.length / ROWS) - 1);
  const page = Math.min(pages.get(id) ?? 0, last);
  const turn = (words, to) => {
    const onclick = () => tell("look", pages.set(id, to) && {});
    return h("button", { onclick, disabled: to < 0 || to > last }, words);
  };
  const row = (item) => h("tr", {}, cellsOf(item).map((cell) => h("td", {}, cell)));
  const place = h("span", { class: "muted" }, t("Page {0} of {1}", page + 1, last + 1));
  return [
    h(
      "table",
      { class: id },
      h("thead", {}, h("tr", {}, headers.map((words) => h("th", { scope: "col" }, words)))),
      h("tbody", {}, items.slice(page * ROWS, (page + 1) * ROWS).map(row)),
    ),
    last > 0 && h("div", { class: "row under" }, turn(t("Previous"), page - 1), place, turn(t("Next"), page + 1)),
  ];
}

/** Selects from the keyboard. */
export function picker(kind, name) {
  const attributes = { "data-field": keyOf(kind, [name], "picked"), "aria-label": t("Select {0}", name) };
  const isPicked = state.selection[kind].has(name);
  return h("input", { ...attributes, type: "checkbox", checked: isPicked, onchange: () => toggle(kind, name) });
}

export const link = (kind, name) => h("button", { class: "link", onclick: () => select({ [kind]: [name] }) }, name);
export const group = (...fields) => h("div", { class: "inline" }, fields);
export const under = (...children) => h("div", { class: "row under" }, children);
