// Moment-curvature about each axis.

import { h, replace } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { axes, canvas, dot, label, line, reach, stroke, swatch, warning } from "./drawing.js";

const pointsOf = (curve) => (curve ? curve.M.map((M, index) => [1000 * curve.curvature[index], M]) : []);

export function curvaturesView({ shown }) {
  const { element: sheet, redraw } = canvas({ "aria-label": t("Moment-curvature") }, draw);
  const notes = h("div", { class: "notes" });
  const found = () => (shown.others?.curvatures ?? []).filter(({ code, design }) => code || design);

  function draw(width, height) {
    return found().map(({ axis, code, design }, index) => {
      const [left, right] = [54 + (index * width) / 2, ((index + 1) * width) / 2 - 10];
      const points = [...pointsOf(code), ...pointsOf(design)];
      const [x, y] = [0, 1].map((part) =>
        reach(
          points.map((point) => point[part]),
          0,
        ).map((end) => 1.1 * end),
      );
      const moment = `${axis.startsWith("-") ? "−" : ""}M${axis.at(-1)}`;
      const { at, shapes } = axes({
        box: [left, 6, right, height - 36],
        x,
        y,
        xTitle: t("Curvature (1/km)"),
        yTitle: `${moment} (kN.m)`,
      });
      const secant = code && [(1000 * code.secant_moment) / code.secant_stiffness, code.secant_moment];
      const facts = [
        design && `MRd ${fixed(design.M.at(-1), 1)} kN.m`,
        code && `EIsec ${fixed(code.secant_stiffness, 0)} kN.m²`,
        code && `κ ${fixed(code.kappa, 1)}`,
      ];
      return [
        shapes,
        design && [
          line(pointsOf(design).map(at), { class: "first-order" }),
          dot(at(pointsOf(design).at(-1)), 3.5, { class: "bar" }),
        ],
        code && [
          line(pointsOf(code).map(at), { class: "total" }),
          line([at([0, 0]), at(secant)], { class: "secant-line" }),
        ],
        code && dot(at(secant), 4, { class: "bar stretched" }),
        facts
          .filter(Boolean)
          .map((words, row) => label([right - 8, height - 84 + 16 * row], words, "end", { class: "halo" })),
      ];
    });
  }

  function show() {
    const entry = (name, words) => h("span", {}, swatch(stroke(name)), words);
    const { code, design } = found()[0] ?? {};
    replace(
      notes,
      found().length
        ? h(
            "div",
            { class: "legend" },
            h(
              "div",
              {},
              code && entry("total", t("1.10 fcd, at {0} kN", fixed(code.Nd, 1))),
              design && entry("first-order", t("0.85 fcd, at {0} kN", fixed(design.Nd, 1))),
              code && entry("secant-line", t("Secant, at MRd / 1.1")),
            ),
          )
        : shown.others && warning(t("The section cannot carry this Nd without a moment, so there is no diagram.")),
    );
    redraw();
  }
  return { element: h("div", { class: "view" }, notes, sheet), show };
}
