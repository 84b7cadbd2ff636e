// The fields of the lengths, the load cases and the method.

import { h } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { bound, button, grid, group, removeButton, spanning, translated } from "./controls.js";
import { ENDS } from "./form.js";
import { METHODS } from "./methods.js";

const END_NAMES = { Mx_base: "Mx base", Mx_top: "Mx top", My_base: "My base", My_top: "My top" };
const MINIMUM = {
  envelope: "Minimum envelope",
  floor: "Floor on both moments",
  accidental: "Accidental eccentricity",
  none: "None",
};
const CREEP = { true: "Above slenderness 90", always: "Always", false: "Never" };
const CURVES = { code: "1.10 fcd (the code's)", design: "0.85 fcd" };
const DIAGRAMS = { parabola: "Parabola-rectangle", block: "Rectangular block" };

export function loadInputs(form, editing) {
  const { number, check } = bound(form, editing);
  function add() {
    let count = form.cases.length + 1;
    while (form.cases.some(({ name }) => name === t("ULS {0}", count))) count += 1;
    form.cases.push({ ...structuredClone(form.cases.at(-1)), name: t("ULS {0}", count) });
    editing.rebuilt();
  }
  return [
    group(
      t("Equivalent lengths"),
      grid(
        number("le_x", t("le about x")),
        number("le_y", t("le about y")),
        spanning(2, check("cantilever", t("Cantilever (le is twice its height)"))),
      ),
    ),
    group(
      t("Design forces"),
      button("add-case", t("Add a load case"), add, { class: "beside-title" }),
      form.cases.map((_, index) => loadCase(form, index, editing)),
      h("p", { class: "muted" }, t("Compression is positive. Equal signs at base and top are single curvature.")),
    ),
    methodInputs(form, editing),
  ];
}

function loadCase(form, index, editing) {
  const one = form.cases[index];
  const { number, text } = bound(one, editing, `case.${index}.`);
  const remove = () => editing.replacing(() => form.cases.splice(index, 1));
  const kept = keptWords(one.kept);
  return h(
    "div",
    { class: "case", role: "group", "aria-label": t("Load case {0}", index + 1) },
    grid(
      spanning(2, text("name", t("Load case"))),
      number("Nd", "Nd"),
      removeButton(`case.${index}`, t("Remove load case {0}", index + 1), remove, {
        disabled: form.cases.length === 1,
      }),
      ENDS.map((key) => number(key, t(END_NAMES[key]), { placeholder: "0" })),
    ),
    kept.length > 0 &&
      h(
        "p",
        { class: "kept" },
        t("Also checked and saved, but not editable here: {0}.", kept.join("; ")),
        " ",
        button(`kept.${index}`, t("Drop these"), () => editing.replacing(() => (one.kept = {}))),
      ),
  );
}

function keptWords(kept) {
  const load = ({ q, force, at }) =>
    force === undefined ? `${fixed(q)} kN/m` : t("{0} kN at {1}", fixed(force), fixed(at));
  return ["x", "y"].flatMap((axis) => {
    const [moments, loads, bow, span] = [`M${axis}`, `transverse_${axis}`, `bow_${axis}`, `l_${axis}`].map(
      (key) => kept[key],
    );
    const peak = moments && Math.max(...moments.between.map(([, M]) => Math.abs(M)));
    return [
      moments && t("M{0} between the ends, up to {1} kN.m, which does not follow the end moments", axis, fixed(peak)),
      loads && t("transverse loads about {0} ({1})", axis, loads.map(load).join("; ")),
      bow && t("a bow about {0} of {1} mm", axis, fixed(1000 * bow, 1)),
      span && t("a real length about {0} of {1} m", axis, fixed(span)),
    ].filter(Boolean);
  });
}

function methodInputs(form, editing) {
  const { number, select, check } = bound(form, editing);
  const methods = [["auto", t("Automatic")], ...Object.entries(METHODS).map(([key, { name }]) => [key, t(name)])];
  const ontoggle = ({ target }) => (editing.view.hasMoreOpen = target.open);
  const usual = { placeholder: t("usual") };
  return group(
    t("Method"),
    grid(
      spanning(2, select("method", t("Second order"), methods)),
      spanning(2, select("minimum_moment", t("Imperfection"), translated(MINIMUM))),
    ),
    h(
      "details",
      { open: editing.view.hasMoreOpen, ontoggle },
      h("summary", {}, t("Creep and diagrams")),
      grid(
        spanning(
          2,
          select("creep", t("Creep"), translated(CREEP), () => {}),
        ),
        form.creep !== "false" && [
          number("creep_coefficient", t("Coefficient"), usual),
          number("sustained_share", t("Sustained share"), usual),
        ],
        spanning(2, select("curve", t("Deformations from"), translated(CURVES))),
        !form.varying && spanning(2, select("diagram", t("Resistance from"), translated(DIAGRAMS))),
        spanning(2, check("coupled", t("Both planes coupled"))),
        !form.varying && spanning(2, check("bars_displace_concrete", t("Bars displace concrete"))),
      ),
    ),
  );
}
