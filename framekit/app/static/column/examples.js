// Columns to start from.

import { t } from "../shell/language.js";
import { formOf } from "./form.js";

const ends = (base, top) => ({ base, top });
const loaded = (count, Nd, Mx, My) => ({ name: t("ULS {0}", count), Nd, Mx, My });

export const EXAMPLES = {
  "Corner column (Arruda, 2023)": () => ({
    code: "NBR6118:2014",
    shape: { kind: "rectangle", b: 0.25, h: 0.6 },
    bars: { rule: "rectangle", inset: 0.04, nx: 2, ny: 6, diameter: 0.02 },
    le_x: 4.6,
    le_y: 4.23,
    cases: [loaded(1, 2590, ends(-59.5, 59.5), ends(-49, 49))],
  }),
  "Slender column": () => ({
    shape: { kind: "rectangle", b: 0.25, h: 0.6 },
    bars: { rule: "rectangle", inset: 0.04, nx: 2, ny: 6, diameter: 0.02 },
    le_x: 8,
    le_y: 8,
    cases: [loaded(1, 550, ends(60, 60), ends(30, 15))],
  }),
  "Round cantilever": () => ({
    shape: { kind: "circle", diameter: 0.5 },
    bars: { rule: "circle", inset: 0.05, count: 10, diameter: 0.02 },
    le_x: 7,
    le_y: 7,
    cantilever: true,
    cases: [loaded(1, 1500, ends(140, 0), ends(0, 0)), loaded(2, 600, ends(170, 20), ends(60, 0))],
  }),
  "L-shaped column": () => ({
    shape: { kind: "l_shape", b: 0.6, h: 0.6, web: 0.2, flange: 0.2 },
    bars: { rule: "perimeter", inset: 0.04, spacing: 0.2, diameter: 0.016 },
    le_x: 3.2,
    le_y: 3.2,
    cases: [loaded(1, 2000, ends(-60, 120), ends(40, 80))],
  }),
};

export function example(title = Object.keys(EXAMPLES)[0]) {
  const { code = "NBR6118:2026", ...column } = EXAMPLES[title]();
  return { code, columns: [formOf({ name: "P1", material: { concrete: "C30" }, ...column })], index: 0, notices: [] };
}
