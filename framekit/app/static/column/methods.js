// Every method side by side.

import { h, replace } from "../shell/dom.js";
import { verdictBadge } from "../shell/fields.js";
import { fixed, t } from "../shell/language.js";
import { marker, sentence, swatch } from "./drawing.js";

export const METHODS = {
  curvature: { name: "Approximate curvature", short: "Curvature", marker: "circle" },
  stiffness: { name: "Approximate stiffness", short: "Stiffness", marker: "square" },
  secant: { name: "Secant stiffness", short: "Secant", marker: "up" },
  "model-column": { name: "Model column", short: "Model column", marker: "down" },
  general: { name: "General method", short: "General", marker: "diamond" },
};

export const methodSwatch = (method) => swatch(marker(METHODS[method].marker, [12, 7], { class: `method ${method}` }));
export const squareCentimetres = (area) => fixed(area === null ? null : area * 1e4);

export function methodsTable() {
  const heading = (words, unit) => h("th", { scope: "col" }, words, unit && h("small", {}, ` ${unit}`));
  const body = h("tbody");
  const headings = [
    heading(t("Method")),
    h("th", { scope: "col", class: "words" }, t("Verdict")),
    heading("Sd/Rd"),
    heading(t("Mx total"), "kN.m"),
    heading(t("My total"), "kN.m"),
    heading(t("As needed"), "cm²"),
  ];
  const element = h(
    "section",
    { class: "panel methods", "aria-label": t("Every method") },
    h("table", {}, h("thead", {}, h("tr", {}, headings)), body),
  );

  function cells(row) {
    if (!row) return h("td", { colspan: 5, class: "words muted" }, "…");
    const why = row.problems.map(sentence).join("\n");
    const verdict = h("td", { class: "words", title: why }, verdictBadge(row.verdict));
    if (!row.is_in_range)
      return [verdict, h("td", { colspan: 4, class: "words muted why", title: why }, sentence(row.problems[0]))];
    const total = (M, axis) =>
      h("td", { "data-result": `M${"xy"[axis]}` }, M === null && row.lacks_equilibrium ? t("unstable") : fixed(M));
    return [
      verdict,
      h("td", {}, fixed(row.utilisation, 3)),
      row.M_total.map(total),
      h("td", {}, squareCentimetres(row.As_required)),
    ];
  }

  /** The other methods come later, and are blank until then. */
  function show(chosen, others) {
    replace(
      body,
      Object.entries(METHODS).map(([method, { name }]) => {
        const isChosen = method === chosen.method;
        return h(
          "tr",
          { "data-method": method, "aria-current": isChosen && "true" },
          h("th", { scope: "row" }, methodSwatch(method), t(name)),
          cells(isChosen ? chosen : others?.find((row) => row.method === method)),
        );
      }),
    );
  }
  return { element, show };
}
