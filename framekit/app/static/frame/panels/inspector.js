// At the side: what is selected, or else the model as a whole.

import { h } from "../../shell/dom.js";
import { textField } from "../../shell/fields.js";
import { fixed, t } from "../../shell/language.js";
import { removeSelection } from "../canvas/pointer.js";
import { addLoads, lengthOf } from "../model/building.js";
import { CODES, amend, lookAt, state } from "../model/state.js";
import { beyond, toText } from "../model/text.js";
import { facts, frameDesign, memberDesign, remarks } from "./designed.js";
import { action, inputsFor, nameField } from "./inputs.js";
import { everyLoad, loadFields, titleOf } from "./loads.js";
import { panel } from "./panel.js";
import { memberFields, nodeFields, supportFields } from "./parts.js";
import { FORCES, MOVES, REACTIONS, rangeOf, shownName } from "./result_tables.js";
import { sectionFields } from "./sections.js";

const MOST_LOADS = 12;
const block = (title, ...content) => h("section", {}, h("h2", {}, title), content);
const grid = (...fields) => h("div", { class: "fields" }, fields);
const selected = (kind) => [...state.selection[kind]];
const hasSelection = () => state.selection.nodes.size + state.selection.members.size > 0;
const onlyOne = (kind) => (selected("nodes").length + selected("members").length === 1 ? selected(kind)[0] : undefined);

/** Equal loads on several of the selected items are edited as one. */
function loadsOn(key, names) {
  const alike = new Map();
  for (const entry of everyLoad().filter(({ load }) => names.has(load[key]))) {
    const likeness = toText([entry.name, beyond(entry.load, [key])]);
    alike.set(likeness, [...(alike.get(likeness) ?? []), entry]);
  }
  const cards = [...alike.values()].slice(0, MOST_LOADS).map(([first, ...twins]) => {
    const fields = loadFields(first, { compact: true, twins: twins.map(({ load }) => load) });
    const where = twins.length ? ` × ${twins.length + 1}` : names.size > 1 ? `, ${first.load[key]}` : "";
    const head = h("div", { class: "head" }, h("b", {}, titleOf(first.load) + where), fields.case, fields.remove);
    return h("div", { class: "load" }, head, grid(fields.sizes), fields.kept);
  });
  return [cards, alike.size > MOST_LOADS && h("p", { class: "muted" }, t("The others are in the table of loads."))];
}

function loadButton(words, kind, names) {
  return action(`+ ${words}`, (doc) => {
    addLoads(doc, kind, names);
    queueMicrotask(() => lookAt({ view: "model" })); // to see it
  });
}

function members(names) {
  const [fields, isOne] = [memberFields(names), names.length === 1];
  const [first, ...others] = names.map((name) => state.doc.members.get(name));
  const section = first.section && others.every((one) => one.section === first.section) && sectionFields(first.section);
  const title = isOne
    ? `${t("Member")} · ${first.start} → ${first.end} · ${fixed(lengthOf(state.doc, first))} m`
    : t("{0} members", names.length);
  const adding = [loadButton(t("Line load"), "line", names), loadButton(t("Point load"), "point", names)];
  return [
    block(
      title,
      grid(isOne && nameField("members", names[0]), fields.section, fields.kind, fields.factor),
      fields.startJoint && grid(h("div", {}, fields.startJoint), h("div", {}, fields.endJoint)),
      fields.truss,
      fields.kept,
    ),
    block(t("Loads"), loadsOn("member", state.selection.members), h("div", { class: "row" }, adding)),
    section &&
      block(
        t("Section {0}, in all its members", first.section),
        grid(section.material, section.shape, section.sizes),
        section.kept,
      ),
  ];
}

function nodes(names) {
  const [{ x, y }, support, isOne] = [nodeFields(names), supportFields(names), names.length === 1];
  return [
    block(
      isOne ? t("Node") : t("{0} nodes", names.length),
      grid(isOne && nameField("nodes", names[0]), support.kind),
      grid(x, y, support.details),
    ),
    block(t("Loads"), loadsOn("node", state.selection.nodes), loadButton(t("Nodal load"), "nodal", names)),
  ];
}

/** The inputs of a table that the document has only once something is set in it. */
function optionsOf(key) {
  const inputs = inputsFor([key], [state.doc]);
  const within = (id) => ({ get: (doc) => doc[key]?.[id], set: (doc, value) => ((doc[key] ??= {})[id] = value) });
  return { inputs, within };
}

function wholeModel() {
  const [analysis, design] = [optionsOf("analysis"), optionsOf("design")];
  const option = (id, label) => analysis.inputs.flag(id, label, analysis.within(id));
  const name = { key: "name", label: t("Name"), value: state.work.name, isNumber: false };
  const codes = [["", t("none")], ...CODES.map((code) => [code, code])];
  const classes = [["", t("not given")], ...["I", "II", "III", "IV"].map((one) => [one, one])];
  const cover = { unit: "cm", per: 0.01, blank: undefined, placeholder: t("usual"), ...design.within("cover") };
  return [
    block(
      t("Model"),
      grid(
        textField({ ...name, onInput: (typed) => amend({ name: typed }) }),
        inputsFor(["model"], [state.doc]).choice("code", t("Code"), codes),
        design.inputs.choice("exposure", t("Exposure class"), classes, design.within("exposure")),
        design.inputs.number("cover", t("Cover"), cover),
      ),
    ),
    block(
      t("Analysis"),
      analysis.inputs.flag("order", t("Second order"), {
        get: (doc) => doc.analysis?.order === 2,
        set: (doc, isOn) => analysis.within("order").set(doc, isOn && 2),
      }),
      option("cracked", t("Cracked stiffness")),
      option("rigid_ends", t("Rigid ends at the joints")),
      option("shear_deformation", t("Shear deformation")),
      option("tilt", t("Global tilt in your own combinations")),
      option("amplify", t("Amplify by 0.95 γz")),
      option("buckling", t("Buckling factor")),
    ),
    h("section", { class: "muted" }, t("Select nodes or members to set their supports, sections, joints and loads.")),
  ];
}

function editors() {
  const [nodeNames, memberNames] = [selected("nodes"), selected("members")];
  if (!hasSelection()) return wholeModel();
  return [
    memberNames.length > 0 && members(memberNames),
    nodeNames.length > 0 && nodes(nodeNames),
    h("section", {}, h("button", { onclick: removeSelection }, t("Remove the selection"))),
  ];
}

function results() {
  const { results: found, doc } = state;
  const [member, node] = [onlyOne("members"), onlyOne("nodes")];
  // Without results the rows stay, so that the fields under them do not jump while one is typed in.
  const figures = (name, values, keys) =>
    block(
      found ? `${name} · ${shownName()}` : name,
      facts(keys.map(([key, unit, times]) => [key, values?.[key] ? `${rangeOf(values[key], times)} ${unit}` : "–"])),
    );
  if (member) return figures(member, found?.members.get(member), FORCES);
  if (node) return figures(node, found?.nodes.get(node), doc.supports.has(node) ? REACTIONS : MOVES);
  if (hasSelection() || !found?.bucklingFactor) return null;
  return block(shownName(), facts([[t("Buckling factor"), fixed(found.bucklingFactor)]]));
}

function designed(openColumn) {
  if (!state.design) return null;
  if (!hasSelection()) return block(t("Design of the frame"), frameDesign());
  const found = memberDesign(onlyOne("members"), openColumn);
  return found && block(t("Design of {0}", onlyOne("members")), found);
}

function notices() {
  const { notices: said } = state.work;
  if (!said.length || hasSelection()) return null;
  return block(t("From opening the file"), remarks("notes", said));
}

export function inspector(openColumn) {
  return h(
    "aside",
    { class: "inspector", "aria-label": t("Inspector") },
    panel(h("div"), "design selection", () => designed(openColumn)),
    panel(h("div"), "results selection", () => h("div", { "data-result": true }, results())),
    panel(h("div"), "model selection", notices),
    panel(h("div"), "model selection", editors),
  );
}
