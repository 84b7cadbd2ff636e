// Results as tables.

import { h } from "../../shell/dom.js";
import { verdictBadge } from "../../shell/fields.js";
import { fixed, t } from "../../shell/language.js";
import { ENVELOPE } from "../analysis.js";
import { state } from "../model/state.js";
import { barsOf } from "./designed.js";
import { link, table, under } from "./table.js";

export const FORCES = [["N", "kN"], ["V", "kN"], ["M", "kN.m"]];
export const MOVES = [["ux", "mm", 1000], ["uy", "mm", 1000], ["rz", "mrad", 1000]];
export const REACTIONS = [["fx", "kN", 1], ["fy", "kN", 1], ["mz", "kN.m", 1]];

export const shownName = () => (state.results.shown === ENVELOPE ? t("Envelope") : state.results.shown);
const nothing = (words) => under(h("span", { class: "muted" }, words));
const ofResults = (content) =>
  h("div", { "data-result": true }, state.results ? content() : nothing(t("There are no results.")));

/** One number, or an envelope's two. */
export const rangeOf = (range, times = 1) => [...new Set(range.map((value) => fixed(value * times)))].join(" … ");

export const forcesTable = () =>
  ofResults(() => {
    const sides = [t("min"), t("max")];
    const headers = [shownName(), ...FORCES.flatMap(([key, unit]) => sides.map((side) => `${key} ${side} (${unit})`))];
    const cells = ([name, found]) =>
      [link("members", name), ...FORCES.flatMap(([key]) => found[key]).map((v) => fixed(v))];
    return table("figures", headers, [...state.results.members], cells);
  });

export const nodeResultsTable = () =>
  ofResults(() => {
    const columns = [...REACTIONS, ...MOVES];
    const cells = ([name, found]) => [
      link("nodes", name),
      ...columns.map(([key, , times]) => found[key] && rangeOf(found[key], times)),
    ];
    const supportsFirst = [...state.results.nodes].sort(([, one], [, other]) => !one.fx - !other.fx);
    return table("figures", [shownName(), ...columns.map(([key, unit]) => `${key} (${unit})`)], supportsFirst, cells);
  });

export function designTable() {
  if (!state.design) return nothing(t("There is no design of this model yet."));
  const cells = ([name, one]) => [
    link("members", name),
    verdictBadge(one.verdict),
    fixed(one.utilisation),
    one.governing,
    one.problems.join("; ") || barsOf(one).map(([words, bars]) => h("div", {}, `${words}: ${bars.join("; ")}`)),
  ];
  const troubleFirst = [...state.design.members].sort(([, a], [, b]) => (a.verdict === "ok") - (b.verdict === "ok"));
  const headers = [t("Member"), t("Verdict"), t("Utilisation"), t("Governing"), t("Bars, or problems")];
  return table("designs", headers, troubleFirst, cells);
}
