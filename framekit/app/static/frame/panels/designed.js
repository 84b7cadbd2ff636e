// A design, of the whole frame or of one member, for the inspector.

import { h, svg } from "../../shell/dom.js";
import { verdictBadge } from "../../shell/fields.js";
import { fixed, t, written } from "../../shell/language.js";
import { greatest } from "../canvas/view.js";
import { state } from "../model/state.js";
import { link } from "./table.js";

const [mm, cm] = [(metres) => written(1000 * metres), (metres) => written(100 * metres)];
const counted = ({ count, diameter }) => (diameter ? `${count} Ø${mm(diameter)}` : t("{0} by area", count));
const spaced = ({ diameter, spacing }) => `Ø${mm(diameter)} ${t("at {0} cm", cm(spacing))}`;

/** [words, texts]. Each group of a beam has the metres between which it runs. */
export function barsOf(member) {
  const reach = ({ start, end }) => ` (${fixed(start)}–${fixed(end)} m)`;
  const face = (side) => member.bars.filter((one) => one.face === side).map((one) => counted(one) + reach(one));
  const legs = (one) => (one.legs === 2 ? "" : `, ${t("{0} legs", one.legs)}`);
  const crossing = member.ties?.cross_ties.length ? `, ${t("cross-ties: {0}", member.ties.cross_ties.length)}` : "";
  const rows =
    member.kind === "column"
      ? [[t("Bars"), member.bars.map(counted)], [t("Ties"), member.ties ? [spaced(member.ties) + crossing] : []]]
      : [
          [t("Top bars"), face("top")],
          [t("Bottom bars"), face("bottom")],
          [t("Stirrups"), member.stirrups.map((one) => spaced(one) + legs(one) + reach(one))],
          [t("Skin, each side"), member.skin ? [counted(member.skin)] : []],
        ];
  return rows.filter(([, texts]) => texts.length);
}

export const facts = (rows) =>
  h("dl", {}, rows.filter(Boolean).map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]));
export const remarks = (kind, texts) =>
  texts.length > 0 && h("ul", { class: kind }, texts.map((one) => h("li", {}, one)));

function sectionSketch({ rings, bars }) {
  const [xs, ys] = [rings[0].map(([x]) => x), rings[0].map(([, y]) => -y)];
  const [left, top] = [xs, ys].map((values) => -greatest(values.map((value) => -value)));
  const [width, height] = [greatest(xs) - left, greatest(ys) - top];
  const d = rings.map((ring) => `M${ring.map(([x, y]) => `${x} ${-y}`).join("L")}Z`).join("");
  const least = Math.max(width, height) / 45;
  const dots = bars.map(([x, y, size]) => svg("circle", { cx: x, cy: -y, r: Math.max(least, (size ?? 0) / 2) }));
  const attributes = { class: "sketch", role: "img", "aria-label": t("The governing section") };
  return svg("svg", { ...attributes, viewBox: `${left} ${top} ${width} ${height}` }, svg("path", { d }), dots);
}

export function memberDesign(name, openColumn) {
  const member = state.design?.members.get(name);
  if (!member) return null;
  const figure = (words, value, times, unit, digits) => value > 0 && [words, `${fixed(value * times, digits)} ${unit}`];
  const summary = facts([
    [t("Verdict"), verdictBadge(member.verdict)],
    [t("Utilisation"), fixed(member.utilisation)],
    member.governing && [t("Governing"), member.governing],
  ]);
  return [
    h("div", { class: "beside" }, summary, member.section && sectionSketch(member.section)),
    remarks("problems", member.problems),
    remarks("advice", member.advice),
    member.opens &&
      h("button", { class: "primary wide", onclick: () => openColumn(name) }, t("Open on the column page")),
    facts(barsOf(member).map(([words, texts]) => [words, texts.map((text) => h("div", {}, text))])),
    facts([
      figure(t("Steel required"), member.As_required, 1e4, "cm²"),
      figure(t("Steel provided"), member.As_provided, 1e4, "cm²"),
      figure(t("Required at the top"), member.As_top, 1e4, "cm²"),
      figure(t("Required at the bottom"), member.As_bottom, 1e4, "cm²"),
      figure(t("Final deflection"), member.deflection, 1000, "mm", 1),
      figure(t("Crack width"), member.crack_width, 1000, "mm"),
    ]),
    remarks("notes", member.notes),
  ];
}

export function frameDesign() {
  const { design } = state;
  const troubled = [...design.members].filter(([, one]) => one.verdict !== "ok").map(([name]) => link("members", name));
  return [
    h("p", { class: "hint" }, t("Click a beam for its bars, or a column to open it on the column page.")),
    facts([
      [t("Verdict"), verdictBadge(design.verdict)],
      troubled.length > 0 && [t("To look at"), troubled.slice(0, 30)],
      design.stability && [t("Stability"), verdictBadge(design.stability)],
      ...design.others.map(([name, verdict]) => [name, verdictBadge(verdict)]),
      [t("Designed on"), design.basis],
      [t("Steel"), `${fixed(design.steel, 0)} kg`],
      [t("Concrete"), `${fixed(design.concrete)} m³`],
      design.cost !== null && [t("Cost"), fixed(design.cost, 0)],
    ]),
    remarks("problems", design.problems),
    remarks("notes", design.notices),
    h("details", {}, h("summary", {}, t("Left out of the design")), remarks("notes", design.leftOut)),
  ];
}
