// The fields of the outline, the materials and the bars.

import { h } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { bound, button, grid, group, removeButton, spanning, translated } from "./controls.js";
import { RULES, SHAPES, barTexts, polygonText } from "./form.js";

const SHAPE_NAMES = {
  rectangle: "Rectangle",
  circle: "Circle",
  ring: "Ring",
  l_shape: "L shape",
  t_shape: "T shape",
  i_shape: "I shape",
  box: "Hollow rectangle",
  trapezoid: "Trapezoid",
  polygon: "Polygon",
};
const RULE_NAMES = {
  rectangle: "Round a rectangle",
  circle: "On a circle",
  perimeter: "Along the outline",
  placed: "One by one",
};
const LABELS = {
  b: "Width b",
  h: "Depth h",
  web: "Web",
  flange: "Flange",
  diameter: "Diameter",
  wall: "Wall",
  bottom: "Lower side",
  top: "Upper side",
  nx: "Bars along x",
  ny: "Bars along y",
  count: "Number",
  spacing: "At most every",
};
const USUAL_RULES = { rectangle: "rectangle", box: "rectangle", circle: "circle", ring: "circle" };
const GRADES = Array.from({ length: 15 }, (_, step) => `C${20 + 5 * step}`);
const STEELS = ["CA-25", "CA-50", "CA-60", "CA-50A", "CA-50B"];

const withOwn = (names, own) => [...new Set([...names, own])].map((name) => [name, name]);

/** `editing.drawn()` is the section as it was last drawn. */
export function sectionInputs(form, editing) {
  if (form.varying) return varyingSection(form, editing);
  const { number, select } = bound(form, editing);

  function reshaped() {
    if (form.shape === "polygon") form.polygon ||= polygonText(editing.drawn()?.rings ?? []);
    if (form.rule !== "placed") form.rule = USUAL_RULES[form.shape] ?? "perimeter";
  }
  const grades = withOwn(GRADES, form.concrete === "kept" ? "C30" : form.concrete);
  const own = form.material
    ? [["kept", t("As opened: {0}", form.material.concrete ?? `${fixed(form.material.fck / 1000, 1)} MPa`)]]
    : [];
  return [
    group(
      t("Section"),
      grid(
        spanning(2, select("shape", t("Shape"), translated(SHAPE_NAMES), reshaped)),
        SHAPES[form.shape].map((key) => number(key, t(LABELS[key]))),
        form.shape === "polygon" && polygonField(form, editing),
      ),
      grid(
        spanning(form.material ? 2 : 1, select("concrete", t("Concrete"), [...grades, ...own])),
        select("steel", t("Steel"), withOwn(STEELS, form.steel)),
        editing.codeField(),
      ),
    ),
    barInputs(form, editing),
  ];
}

function polygonField(form, { edited }) {
  const attributes = {
    id: "polygon",
    "data-field": "polygon",
    "aria-describedby": "polygon-error",
    spellcheck: "false",
  };
  const oninput = ({ target }) => ((form.polygon = target.value), edited());
  return h(
    "div",
    { class: "field span-4" },
    h("label", { for: "polygon" }, t("Vertices in cm: x and y on each line. A blank line starts a hole.")),
    h("span", { class: "control" }, h("textarea", { ...attributes, rows: 6, oninput }, form.polygon)),
    h("span", { class: "error", id: "polygon-error", role: "alert" }),
  );
}

function varyingSection(form, editing) {
  const places = form.varying.stations.map(({ at }) => fixed(at)).join("; ");
  const useBase = () => editing.replacing(() => (form.varying = null));
  return group(
    t("Section"),
    h(
      "p",
      { class: "kept" },
      t("The section varies along the height (given at {0}). It is checked and saved, but not editable here.", places),
    ),
    grid(editing.codeField(), spanning(2, button("constant", t("Use the base's section throughout"), useBase))),
  );
}

export function placeByHand(form, section) {
  Object.assign(form, { rule: "placed", suggested: false, placed: section.bars.map(barTexts) });
  if (section.bars[0]?.diameter) form.bar_diameter = form.placed[0].bar_diameter;
}

function barInputs(form, editing) {
  const { number, select } = bound(form, editing);
  const source = (key, words, suggested) =>
    button(key, words, () => ((form.suggested = suggested), editing.rebuilt()), {
      "aria-pressed": String(form.suggested === suggested),
    });
  const sources = h(
    "div",
    { class: "switch", role: "group", "aria-label": t("Bars to check") },
    source("mine", t("My bars"), false),
    source("suggested", t("Suggested bars"), true),
  );
  if (form.suggested) {
    const adopt = button("adopt", t("Make them my bars"), editing.adoptSuggested);
    const note = h(
      "p",
      { class: "muted" },
      t("The lightest layout that resists every load case. Your own bars are kept."),
    );
    return group(t("Bars"), sources, grid(number("cover", t("Cover")), spanning(2, adopt)), note);
  }

  function ruled() {
    if (form.rule === "placed" && editing.drawn()?.bars.length) placeByHand(form, editing.drawn());
  }
  const isPlaced = form.rule === "placed";
  return group(
    t("Bars"),
    sources,
    grid(
      spanning(2, select("rule", t("Layout"), translated(RULE_NAMES), ruled)),
      spanning(
        isPlaced ? 2 : 1,
        number("bar_diameter", t(isPlaced ? "Diameter of new bars" : "Diameter"), { placeholder: t("find") }),
      ),
      !isPlaced && number("inset", t("Face to centre")),
      RULES[form.rule].map((key) => number(key, t(LABELS[key]))),
    ),
    isPlaced && placedTable(form, editing),
  );
}

function placedTable(form, editing) {
  const columns = [
    ["x", "x (cm)"],
    ["y", "y (cm)"],
    ["bar_diameter", "Ø (mm)"],
  ];
  if (form.placed.some((bar) => bar.area)) columns.push(["area", "As (cm²)"]);
  const row = (bar, index) => {
    const { number } = bound(bar, editing, `bar.${index}.`);
    const cell = ([key, title]) =>
      h("td", {}, number(key, `${t("Bar {0}", index + 1)}, ${title}`, { compact: true, unit: null }));
    const remove = () => (form.placed.splice(index, 1), editing.rebuilt());
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, index + 1),
      columns.map(cell),
      h("td", {}, removeButton(`bar.${index}`, t("Remove bar {0}", index + 1), remove)),
    );
  };
  const add = () => (
    form.placed.push({ x: "0", y: "0", bar_diameter: form.bar_diameter, area: "" }), editing.rebuilt()
  );
  return [
    h(
      "table",
      { class: "placed" },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          h("td"),
          columns.map(([, title]) => h("th", { scope: "col" }, title)),
          h("td"),
        ),
      ),
      h("tbody", {}, form.placed.map(row)),
    ),
    button("add-bar", t("Add a bar"), add),
  ];
}
