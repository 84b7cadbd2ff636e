// The picked state's strains, among the domains of the ultimate limit state.

import { h, replace } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { degrees } from "./chart.js";
import { axes, canvas, dot, label, line, loop, marker, reach, remark } from "./drawing.js";
import { perMille } from "./state.js";

const inUnits = ([strain, depth]) => [1000 * strain, 100 * depth];
// Each name goes towards its triangle's wide end, where there is room.
const WEIGHTS = { 2: [0.3, 0.35, 0.35], "4a": [0.02, 0.3, 0.68] };
const PIVOT_SHIFTS = { A: [-11, 9], B: [11, -9], C: [12, 9] };

export function domainsView({ shown }) {
  const { element: sheet, redraw } = canvas({ "aria-label": t("Strain domains") }, draw);
  const notes = h("div", { class: "notes" });

  function draw(width, height) {
    const { state } = shown;
    if (!state) return null;
    const { h: depth, d, x, strains, pivots } = state;
    const frame = axes({
      box: [54, 6, width - 8, height - 36],
      x: reach(
        [pivots.A[0], pivots.B[0], ...strains].map((strain) => 1000 * strain),
        0.06,
      ),
      y: [108 * depth, -8 * depth],
      xTitle: t("Strain (‰), positive in compression"),
      yTitle: t("Depth (cm)"),
    });
    const at = (point) => frame.at(inUnits(point));
    const beside = (point, [right, down]) => [at(point)[0] + right, at(point)[1] + down];
    const name = ([domain, corners]) => {
      const weights = WEIGHTS[domain] ?? [0.16, 0.42, 0.42];
      const middle = [0, 1].map((axis) =>
        corners.reduce((sum, corner, index) => sum + weights[index] * corner[axis], 0),
      );
      return label(beside(middle, [domain === "4a" ? -14 : 0, 0]), domain, "middle", {
        class: `domain-name halo${domain === state.domain ? " own" : ""}`,
      });
    };
    const level = (value, words, kind) => [
      line([at([pivots.A[0], value]), at([pivots.B[0], value])], { class: kind }),
      label(
        beside([pivots.A[0], value], [kind === "neutral" ? 8 : 40, kind === "neutral" ? -9 : 9]),
        `${words} = ${fixed(100 * value, 1)} cm`,
        "start",
        { class: "halo" },
      ),
    ];
    return [
      frame.shapes,
      state.domains.map(([domain, corners]) =>
        loop(corners.map(at), { class: domain === state.domain ? "domain own" : "domain" }),
      ),
      line([at([pivots.C[0], 0]), at(pivots.C)], { class: "domain" }),
      level(depth, "h", "axis"),
      level(d, "d", "axis"),
      state.neutral_axis && level(x, "x", "neutral"),
      line([at([strains[0], 0]), at([strains[1], depth])], { class: "total" }),
      state.bars.map((bar) =>
        dot(at([bar.strain, bar.depth]), 3.5, { class: bar.force < 0 ? "bar stretched" : "bar" }),
      ),
      state.domains.map(name),
      Object.entries(pivots).map(([letter, point]) => [
        marker("diamond", at(point), { class: "pivot" }, 3),
        label(beside(point, PIVOT_SHIFTS[letter]), letter, "middle", { class: "domain-name halo" }),
      ]),
    ];
  }

  function show() {
    const { state } = shown;
    replace(
      notes,
      state
        ? h(
            "p",
            {},
            h("strong", {}, `${t("Domain")} ${state.domain ?? "–"}. `),
            t(
              "At {0}° on the envelope, the strains run from {1} ‰ to {2} ‰. Pivot C is {3} cm deep.",
              degrees(state.angle),
              ...state.strains.map(perMille),
              fixed(100 * state.pivots.C[1], 1),
            ),
          )
        : remark(t("The envelope has no point in this direction.")),
    );
    redraw();
  }
  return { element: h("div", { class: "view" }, notes, sheet), show };
}
