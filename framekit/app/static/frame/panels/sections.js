// The fields of sections and materials.

import { h } from "../../shell/dom.js";
import { t } from "../../shell/language.js";
import { GRADES, state } from "../model/state.js";
import { beyond } from "../model/text.js";
import { action, inputsFor, kept, namesOf } from "./inputs.js";

const [CM, GPA] = [0.01, 1e6];
const FLANGED = [["b", "h", "web", "flange"], [0.6, 0.5, 0.2, 0.1]];
// The names of each shape's sizes, and their first values.
const SHAPES = {
  rectangle: [["b", "h"], [0.2, 0.4]],
  circle: [["diameter"], 0.4],
  ring: [["diameter", "wall"], [0.6, 0.12]],
  t_shape: FLANGED,
  i_shape: FLANGED,
  l_shape: FLANGED,
  box: FLANGED,
  trapezoid: [["bottom", "top", "h"], [0.2, 0.4, 0.4]],
};
const BARE = ["A", "I", "shear_area", "h"];

const shapeOf = (section) => [...Object.keys(SHAPES), "polygon"].find((key) => section[key] !== undefined) ?? "bare";

function reshape(section, shape) {
  for (const key of [...Object.keys(SHAPES), "polygon", "holes", ...BARE]) delete section[key];
  Object.assign(section, shape === "bare" ? { A: 0.08, I: 0.001 } : { [shape]: structuredClone(SHAPES[shape][1]) });
}

function sizeFields(inputs, shape) {
  if (shape === "polygon") return [];
  if (shape === "bare") {
    const inertia = inputs.number("I", "I", { unit: "cm⁴", per: 1e-8, blank: undefined });
    return [inputs.number("A", "A", { unit: "cm²", per: 1e-4 }), inertia];
  }
  const labels = {
    diameter: "Ø",
    web: t("web"),
    flange: t("flange"),
    wall: t("wall"),
    bottom: t("base"),
    top: t("head"),
  };
  return SHAPES[shape][0].map((size, index) =>
    inputs.number(size, labels[size] ?? size, {
      unit: "cm",
      per: CM,
      get: (one) => [one[shape]].flat()[index],
      set: (one, value) => (shape === "circle" ? (one.circle = value) : (one[shape][index] = value)),
    }),
  );
}

export function sectionFields(name, compact = false) {
  const section = state.doc.sections.get(name);
  const [place, shape] = [["sections", [name]], shapeOf(section)];
  const inputs = inputsFor(place, [section], { compact, subject: compact ? name : null });
  const shapes = [
    ["rectangle", t("rectangle")], ["circle", t("circle")], ["ring", t("ring")], ["t_shape", "T"], ["i_shape", "I"],
    ["l_shape", "L"], ["box", t("box")], ["trapezoid", t("trapezoid")], ["bare", t("only A and I")],
    ...(shape === "polygon" ? [["polygon", t("polygon")]] : []),
  ];
  const grades = GRADES.filter((grade) => !state.doc.materials.has(grade)).map((grade) => [grade, grade]);
  const dropBars = section.bars && action(t("Remove its bars"), () => delete section.bars);
  const others = kept(beyond(section, ["material", "A", "I", ...Object.keys(SHAPES)]));
  return {
    material: inputs.choice("material", t("Material"), [...namesOf(state.doc.materials), ...grades]),
    shape: inputs.choice("shape", t("Shape"), shapes, { get: shapeOf, set: reshape }),
    sizes: sizeFields(inputsFor(place, [section]), shape),
    kept: others && h("div", { class: "row" }, others, dropBars),
  };
}

export function materialFields(name) {
  const material = state.doc.materials.get(name);
  const inputs = inputsFor(["materials", [name]], [material], { compact: true, subject: name });
  const usual = { blank: undefined, placeholder: t("usual") };
  const grades = [["", material.fck ? "fck" : t("only elastic")], ...GRADES.map((grade) => [grade, grade])];
  return [
    inputs.choice("concrete", t("Concrete"), grades, {
      set: (one, concrete) => Object.assign(one, { concrete, fck: undefined }),
    }),
    inputs.number("E", "E", { unit: "GPa", per: GPA, ...usual }),
    inputs.number("nu", "ν", usual),
    inputs.number("unit_weight", t("Unit weight"), { unit: "kN/m³", ...usual }),
    kept(beyond(material, ["concrete", "E", "nu", "unit_weight"])),
  ];
}
