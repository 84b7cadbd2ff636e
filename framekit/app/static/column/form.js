// A column as it is typed (texts, in the units shown), and as the server takes it (numbers, in base units).

import { parsed, t, written } from "../shell/language.js";

export const SHAPES = {
  rectangle: ["b", "h"],
  circle: ["diameter"],
  ring: ["diameter", "wall"],
  l_shape: ["b", "h", "web", "flange"],
  t_shape: ["b", "h", "web", "flange"],
  i_shape: ["b", "h", "web", "flange"],
  box: ["b", "h", "web", "flange"],
  trapezoid: ["bottom", "top", "h"],
  polygon: [],
};
export const RULES = { rectangle: ["nx", "ny"], circle: ["count"], perimeter: ["spacing"], placed: [] };
export const ENDS = ["Mx_base", "Mx_top", "My_base", "My_top"];

const PER_BASE_UNIT = { cm: 100, mm: 1000, "cm²": 10000 };

// The library has these limits too, but it would advise in metres about a field that is in centimetres.
const size = { unit: "cm", range: [1, 1900] };
const whole = { isWhole: true, range: [2, 200] };
const moment = { unit: "kN.m", ifEmpty: 0 };
export const NUMBERS = {
  ...Object.fromEntries(
    Object.values(SHAPES)
      .flat()
      .map((key) => [key, size]),
  ),
  ...Object.fromEntries(ENDS.map((key) => [key, moment])),
  inset: { unit: "cm", range: [0.5, 100] },
  spacing: { unit: "cm", range: [1, 500] },
  cover: { unit: "cm", range: [0.5, 12], ifEmpty: null },
  bar_diameter: { unit: "mm", range: [3, 80], ifEmpty: null },
  area: { unit: "cm²", range: [0.001, 1500], ifEmpty: null },
  x: { unit: "cm" },
  y: { unit: "cm" },
  nx: whole,
  ny: whole,
  count: whole,
  le_x: { unit: "m", range: [0.01, 100] },
  le_y: { unit: "m", range: [0.01, 100] },
  Nd: { unit: "kN" },
  creep_coefficient: { range: [0.01, 8], ifEmpty: null },
  sustained_share: { range: [0, 1], ifEmpty: null },
};

const scale = (key) => PER_BASE_UNIT[NUMBERS[key].unit] ?? 1;
const inBase = (value, per) => Number((value / per).toPrecision(14));
// `parsed` takes 12.345 as ambiguous in the other language, and a change of language keeps the texts.
const unambiguous = (text) => (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? `${text}0` : text);

export function typed(key, value) {
  if (value === null || value === undefined) return "";
  // An analysis leaves 1.2345e-14 for zero, and a narrow field would hide its exponent.
  return unambiguous(written(Math.abs(value) < 1e-9 ? 0 : value * scale(key)));
}

/** Reads texts as numbers, and gathers the errors by field. */
function reader() {
  const errors = new Map();
  function number(key, text, field = key) {
    const { range, isWhole, ifEmpty, unit = "" } = NUMBERS[key];
    if (text.trim() === "" && ifEmpty !== undefined) return ifEmpty;
    const { value, error } = parsed(text);
    if (error) errors.set(field, error);
    else if (isWhole && !Number.isInteger(value)) errors.set(field, t("Type a whole number"));
    else if (range && (value < range[0] || value > range[1]))
      errors.set(field, t("From {0} to {1}", written(range[0]), `${written(range[1])} ${unit}`.trim()));
    return errors.has(field) ? null : inBase(value, scale(key));
  }
  const numbers = (keys, source) => Object.fromEntries(keys.map((key) => [key, number(key, source[key])]));
  return { errors, number, numbers };
}

/** One vertex a line; a blank line starts a hole. */
function polygonOf(text, errors) {
  const rings = [[]];
  for (const [index, line] of text.trimEnd().split("\n").entries()) {
    const parts = line
      .trim()
      .split(/\s*;\s*|,?\s+/)
      .map(parsed);
    const error =
      parts.length === 2 ? parts.find((part) => part.error)?.error : t("Type x and y, with a space between");
    if (line.trim() === "") rings.push([]);
    else if (error && !errors.has("polygon")) errors.set("polygon", t("Line {0}: {1}", index + 1, error));
    else rings.at(-1).push(parts.map((part) => inBase(part.value, 100)));
  }
  const [outline = [], ...holes] = rings.filter((ring) => ring.length);
  return { outline, holes };
}

export const polygonText = (rings) =>
  rings.map((ring) => ring.map(([x, y]) => `${typed("x", x)}  ${typed("y", y)}`).join("\n")).join("\n\n");

export const barTexts = ({ x, y, diameter, area }) => ({
  x: typed("x", x),
  y: typed("y", y),
  bar_diameter: typed("bar_diameter", diameter),
  area: typed("area", area),
});

export function placedBars(form, { number } = reader()) {
  return form.placed.map((bar, index) => {
    const read = (key) => number(key, bar[key], `bar.${index}.${key}`);
    return { x: read("x"), y: read("y"), diameter: read("bar_diameter"), area: read("area") };
  });
}

function barsOf(form, reading) {
  if (form.rule === "placed") return { rule: form.rule, placed: placedBars(form, reading) };
  const diameter = reading.number("bar_diameter", form.bar_diameter);
  return { rule: form.rule, diameter, ...reading.numbers(["inset", ...RULES[form.rule]], form) };
}

function casesOf(form, { errors, number }) {
  const names = form.cases.map((one) => one.name.trim());
  return form.cases.map((one, index) => {
    const read = (key) =>
      one.exact?.[key]?.text === one[key] ? one.exact[key].value : number(key, one[key], `case.${index}.${key}`);
    if (!names[index] || names.indexOf(names[index]) < index)
      errors.set(`case.${index}.name`, t("Give it a name of its own"));
    const moments = (key) => ({ ...one.kept[key], base: read(`${key}_base`), top: read(`${key}_top`) });
    return { ...one.kept, name: names[index], Nd: read("Nd"), Mx: moments("Mx"), My: moments("My") };
  });
}

/** `section` is enough for the drawing, and `column` for the check. Each is null if one of its fields has an error. */
export function requestOf(form, code) {
  const reading = reader();
  const { errors, numbers } = reading;
  const { varying, steel, diagram, bars_displace_concrete, cantilever, suggested } = form;
  let section = { code, varying };
  if (!varying) {
    const sizes = form.shape === "polygon" ? polygonOf(form.polygon, errors) : numbers(SHAPES[form.shape], form);
    const material = form.concrete === "kept" ? form.material : { concrete: form.concrete };
    section = { code, material, steel, diagram, bars_displace_concrete, shape: { kind: form.shape, ...sizes } };
  }
  const hasOutline = errors.size === 0;
  const bars = varying || suggested ? null : barsOf(form, reading);
  section.bars = errors.size ? null : bars;

  const { method, minimum_moment, curve, coupled } = form;
  const creep = { true: true, false: false, always: "always" }[form.creep];
  const creepData = creep ? numbers(["creep_coefficient", "sustained_share"], form) : {};
  const column = {
    ...section,
    ...numbers(["le_x", "le_y", ...(suggested ? ["cover"] : [])], form),
    name: form.name.trim() || t("Column"),
    cantilever,
    suggested,
    options: { method, minimum_moment, curve, coupled, creep, ...creepData },
    cases: casesOf(form, reading),
  };
  return { errors, section: hasOutline ? section : null, column: errors.size ? null : column };
}

/** The same for two requests that differ only in name. */
export const identity = (column) => JSON.stringify({ ...column, name: null });

const UNUSED_SIZES = { b: 0.4, h: 0.6, web: 0.19, flange: 0.19, diameter: 0.5, wall: 0.15, bottom: 0.4, top: 0.25 };
const UNUSED_BARS = { inset: 0.04, nx: 2, ny: 3, count: 8, spacing: 0.2, diameter: 0.016 };
const USUAL_OPTIONS = { method: "auto", minimum_moment: "envelope", curve: "code", coupled: true, creep: true };

const MOST_CHARACTERS = 7;

const texts = (keys, source) => Object.fromEntries(keys.map((key) => [key, typed(key, source[key])]));

function caseTexts({ name, Nd, Mx, My, ...kept }) {
  for (const [key, { between }] of Object.entries({ Mx, My })) if (between?.length) kept[key] = { between };
  const forces = { Nd, Mx_base: Mx.base, Mx_top: Mx.top, My_base: My.base, My_top: My.top };
  // An analysis gives more digits than a field holds. They are hidden, but count until the field is changed.
  const [shown, exact] = [texts(["Nd", ...ENDS], forces), {}];
  for (const [key, value] of Object.entries(forces)) {
    if (shown[key].length <= MOST_CHARACTERS) continue;
    shown[key] = typed(key, Number(value.toFixed(Math.abs(value) < 100 ? 2 : 1)));
    exact[key] = { text: shown[key], value };
  }
  return { name, kept, exact, ...shown };
}

/** The reverse of `requestOf`. What has no field is carried along in `material`, `varying` and each case's `kept`. */
export function formOf(column) {
  const { name, shape, material, steel = "CA-50", diagram = "parabola", varying = null, cantilever = false } = column;
  const bars = { ...UNUSED_BARS, ...column.bars };
  const options = { ...USUAL_OPTIONS, ...column.options };
  const isGrade = Object.keys(material).join() === "concrete";
  return {
    ...{ name, steel, diagram, varying, cantilever, suggested: false, cover: typed("cover", 0.03) },
    bars_displace_concrete: column.bars_displace_concrete ?? false,
    concrete: isGrade ? material.concrete : "kept",
    material: isGrade ? null : material,
    shape: shape.kind,
    ...texts(Object.keys(UNUSED_SIZES), { ...UNUSED_SIZES, ...shape }),
    polygon: shape.outline ? polygonText([shape.outline, ...shape.holes]) : "",
    rule: bars.rule,
    ...texts(["inset", "nx", "ny", "count", "spacing"], bars),
    bar_diameter: typed("bar_diameter", bars.placed ? bars.placed[0].diameter : bars.diameter),
    placed: (bars.placed ?? []).map(barTexts),
    ...texts(["le_x", "le_y"], column),
    ...options,
    ...texts(["creep_coefficient", "sustained_share"], options),
    creep: String(options.creep),
    cases: column.cases.map(caseTexts),
  };
}
