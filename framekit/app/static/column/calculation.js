// The chosen method's numbers, step by step.

import { h, replace } from "../shell/dom.js";
import { fixed, t, written } from "../shell/language.js";
import { sentence } from "./drawing.js";
import { METHODS, squareCentimetres } from "./methods.js";

const figures = (value) => (value === null ? "∞" : written(Number(value.toPrecision(5))));
const row = (name, ...cells) =>
  h(
    "tr",
    {},
    h("th", { scope: "row" }, name),
    cells.map((cell) => h("td", {}, cell)),
  );
const table = (headings, rows) =>
  h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        headings.map((words) => h("th", { scope: "col" }, words)),
      ),
    ),
    h("tbody", {}, rows),
  );

export function calculationView({ shown }) {
  const element = h("div", { class: "view calculation", tabindex: 0 });
  function show() {
    const { check } = shown;
    if (!check) return;
    replace(
      element,
      [...check.chosen.problems, ...check.notes].map((note) => h("p", { class: "kept" }, sentence(note))),
      h("div", { class: "pair" }, axesTable(check), propertiesTable(check)),
      table([t(METHODS[check.chosen.method].name), t("Value"), t("Limit"), t("Clause")], check.steps.map(stepRow)),
    );
  }
  return { element, show };
}

function axesTable({ axes, section, chosen }) {
  const both = (name, read) => row(name, ...axes.map(read));
  return table(
    [t("Bending"), t("about {0}", "x"), t("about {0}", "y")],
    [
      row("I (cm⁴)", fixed(1e8 * section.Ix, 0), fixed(1e8 * section.Iy, 0)),
      both(t("Slenderness λ"), (axis) => fixed(axis.slenderness, 1)),
      both(t("Limit λ1"), (axis) => fixed(axis.slenderness_limit, 1)),
      both("αb", (axis) => fixed(axis.alpha_b)),
      both(t("Second order"), (axis) => t(axis.second_order ? "yes" : "no")),
      both(t("Minimum, 1st order"), (axis) => fixed(axis.M_min)),
      row(t("Minimum, 2nd order"), ...chosen.M_min_total.map((M) => fixed(M))),
      row(t("Total moment (kN.m)"), ...chosen.M_total.map((M) => fixed(M))),
    ],
  );
}

function propertiesTable({ section, Nd, gamma_n, As_min, code_envelope }) {
  return table(
    [t("Section"), t("Value")],
    [
      row("Ac (cm²)", fixed(1e4 * section.Ac, 1)),
      row("fcd (MPa)", fixed(section.fcd / 1000)),
      row("E (GPa)", fixed(section.E / 1e6)),
      row("fyd (MPa)", fixed(section.fyd / 1000)),
      row("γn", fixed(gamma_n)),
      row("Nd (kN)", fixed(Nd, 1)),
      row("As,min (cm²)", squareCentimetres(As_min)),
      row(t("Code envelope's sum"), fixed(code_envelope, 3)),
    ],
  );
}

function stepRow({ name, formula, value, unit, least, most, holds, clause }) {
  const limits = [least !== null && `≥ ${figures(least)}`, most !== null && `≤ ${figures(most)}`].filter(Boolean);
  const limit =
    limits.length > 0 && h("span", { class: holds ? null : "broken" }, limits.join("; "), holds ? "" : " ✕");
  return row([name, h("small", {}, formula)], `${figures(value)} ${unit}`, limit, clause);
}
