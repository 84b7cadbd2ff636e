// Deflections and moments along the height, by the general method.

import { h, replace } from "../shell/dom.js";
import { verdictBadge } from "../shell/fields.js";
import { fixed, t } from "../shell/language.js";
import { button, keepingFocus } from "./controls.js";
import { axes, canvas, label, line, loop, reach, remark, sentence, stroke, swatch, warning } from "./drawing.js";

const LOADINGS = { "real moments": "Real moments", "minimum moments": "Minimum moments" };
const MODES = {
  rupture: "A section ruptures at {0} times these forces.",
  instability: "It becomes unstable at {0} times these forces.",
};

export function heightsView({ shown }) {
  let loading = null;
  const { element: sheet, redraw } = canvas({ "aria-label": t("Along the height") }, draw);
  const notes = h("div", { class: "notes" });
  const shapes = () => shown.others?.shapes ?? [];
  const shape = () =>
    shapes().find((one) => one.loading === loading) ??
    shapes().find((one) => one.governs && !one.resists) ??
    shapes()[0];

  function draw(width, height) {
    const room = (width - 2 * 54 - 2 * 12 - 8) / 4;
    return shape()?.bends.map((bend, index) => {
      const axis = "xy"[index];
      const panel = (column, values, xTitle, heading) => {
        const left = 54 + index * (2 * room + 66) + column * (room + 12);
        const yTitle = column === 0 && t("Height (m)");
        const frame = axes({
          box: [left, 22, left + room, height - 36],
          x: reach(values),
          y: [0, bend.z.at(-1)],
          xTitle,
          yTitle,
        });
        const along = (found) => found.map((value, node) => frame.at([value, bend.z[node]]));
        return { along, shapes: [frame.shapes, label([left + room / 2, 10], heading, "middle", { class: "heading" })] };
      };
      const moved = bend.displacement.map((value) => 1000 * value);
      const deflection = panel(0, moved, t("Along {0} (mm)", "yx"[index]), `${fixed(1000 * bend.deflection, 1)} mm`);
      const moments = panel(1, [...bend.M1, ...bend.M], `M${axis} (kN.m)`, `${fixed(bend.M_total)} kN.m`);
      const total = { class: shape().resists ? "total" : "total failing" };
      return [
        deflection.shapes,
        line(deflection.along(moved), total),
        loop([...moments.along(bend.M1), ...moments.along(bend.M).reverse()], { class: "added" }),
        moments.shapes,
        line(moments.along(bend.M1), { class: "first-order" }),
        line(moments.along(bend.M), total),
      ];
    });
  }

  function described({ is_limit, bends, factor, mode }, general) {
    const choice = (one) =>
      button(one.loading, t(LOADINGS[one.loading]), () => ((loading = one.loading), show()), {
        "aria-pressed": String(one === shape()),
      });
    const entry = (name, words) => h("span", {}, swatch(stroke(name)), words);
    return [
      h(
        "div",
        { class: "legend" },
        h(
          "div",
          {},
          h("div", { class: "switch", role: "group" }, shapes().map(choice)),
          entry("first-order", t("First order")),
          entry("total", t("Total")),
        ),
      ),
      h(
        "p",
        {},
        t("General method"),
        " ",
        verdictBadge(general.verdict),
        " ",
        !is_limit && factor !== null && t(MODES[mode], fixed(factor, 3)),
      ),
      is_limit &&
        warning(
          bends.length
            ? t(
                "No stable equilibrium under these forces. Drawn instead: the LIMIT STATE, at {0} times them.",
                fixed(factor, 3),
              )
            : t("No stable equilibrium under any part of these forces."),
        ),
    ];
  }

  function show() {
    const general = shown.others?.methods.find((row) => row.method === "general");
    keepingFocus(notes, () =>
      replace(notes, general && (shape() ? described(shape(), general) : general.problems.map(sentence).map(remark))),
    );
    redraw();
  }
  return { element: h("div", { class: "view" }, notes, sheet), show };
}
