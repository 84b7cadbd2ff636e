// The section in the ultimate state of one point of the envelope.

import { h, replace, svg } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { degrees } from "./chart.js";
import { button } from "./controls.js";
import { canvas, line, remark } from "./drawing.js";
import { barDot, barNumbers, concrete, fitted } from "./outline.js";

const MOST_BARS_NUMBERED = 40;
const OVERHANG = 14;

export const perMille = (strain) => fixed(1000 * strain);

export function statePanel({ shown, onAngle }) {
  const { element: sheet, redraw } = canvas({ "aria-label": t("Compressed zone and neutral axis") }, draw);
  const facts = h("dl", { "data-result": "state" });
  const bars = h("div");
  const choices = [
    [null, t("Worst")],
    [0, "Mx"],
    [Math.PI / 2, "My"],
  ];
  const buttons = choices.map(([angle, words]) => button(`angle-${words}`, words, () => onAngle(angle)));
  const body = h(
    "div",
    { class: "body", tabindex: 0, role: "group", "aria-label": t("Ultimate state") },
    h("div", { class: "pair" }, sheet, facts),
    bars,
  );
  const element = h(
    "section",
    { class: "panel state" },
    h("h2", {}, t("Ultimate state")),
    h("div", { class: "switch", role: "group", "aria-label": t("Point on the envelope") }, buttons),
    body,
  );

  function draw(width, height) {
    const { state } = shown;
    if (!state) return null;
    const { section } = state;
    const view = fitted(section, width, height, [16, 12]);
    const hatch = { id: "hatch", width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
    return [
      svg(
        "pattern",
        hatch,
        svg("rect", { width: 6, height: 6, class: "hatch-ground" }),
        line(
          [
            [3, 0],
            [3, 6],
          ],
          { class: "hatch" },
        ),
      ),
      concrete(section.rings, view),
      concrete(state.zone, view, "zone"),
      concrete(section.rings, view, "edge"),
      state.neutral_axis && line(overhanging(state.neutral_axis.map(view.at)), { class: "neutral" }),
      section.bars.map((bar, index) => barDot(bar, view, state.bars[index].force < 0 ? "stretched" : "")),
      section.bars.length <= MOST_BARS_NUMBERED && barNumbers(section.bars, section.centroid, view, "number halo"),
    ];
  }

  function show(chosenAngle) {
    const { state } = shown;
    buttons.forEach((one, index) => one.setAttribute("aria-pressed", String(choices[index][0] === chosenAngle)));
    sheet.parentNode.hidden = !state;
    replace(facts, state && factsOf(state).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
    replace(
      bars,
      state
        ? [barTable(state), remark(t("Hatched: compressed. Dashed: neutral axis. Hollow bars: stretched."))]
        : remark(t("The envelope has no point in this direction.")),
    );
    redraw();
  }
  return { element, body, show };
}

function overhanging([[x0, y0], [x1, y1]]) {
  const share = OVERHANG / (Math.hypot(x1 - x0, y1 - y0) || 1);
  return [-share, 1 + share].map((along) => [x0 + along * (x1 - x0), y0 + along * (y1 - y0)]);
}

function factsOf(state) {
  return [
    [t("Domain"), h("strong", {}, state.domain ?? "–")],
    [t("Direction"), `${degrees(state.angle)}°`],
    ["MRd,x", `${fixed(state.at[0], 1)} kN.m`],
    ["MRd,y", `${fixed(state.at[1], 1)} kN.m`],
    [t("Neutral axis"), state.x === null ? "–" : `${fixed(100 * state.x, 1)} cm`],
    [t("Its slope"), state.slope === null ? "–" : `${fixed((state.slope * 180) / Math.PI, 1)}°`],
    ["εc", `${perMille(state.strains[0])} ‰`],
    [t("Compressed"), `${fixed(1e4 * state.zone_area, 0)} cm²`],
    [t("Concrete"), `${fixed(state.concrete_force, 1)} kN`],
  ];
}

function barTable({ bars }) {
  const row = ({ strain, stress, force }, index) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, index + 1),
      [perMille(strain), fixed(stress / 1000, 1), fixed(force, 1)].map((cell) => h("td", {}, cell)),
    );
  return h(
    "table",
    { "data-result": "bars" },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        [t("Bar"), "ε (‰)", "σ (MPa)", t("Force (kN)")].map((words) => h("th", { scope: "col" }, words)),
      ),
    ),
    h("tbody", {}, bars.map(row)),
  );
}
