// The tables that edit the model. They do all that the mouse does.

import { h } from "../../shell/dom.js";
import { t, written } from "../../shell/language.js";
import { addCase, addLoads, addMember, addNode, addSection } from "../model/building.js";
import { isMentioned, removeCase, removeCombination, removeParts, unused } from "../model/names.js";
import { state } from "../model/state.js";
import { beyond } from "../model/text.js";
import { action, inputsFor, kept, nameField, removal } from "./inputs.js";
import { caseFields, everyLoad, loadFields, titleOf } from "./loads.js";
import { memberFields, nodeFields, supportFields } from "./parts.js";
import { materialFields, sectionFields } from "./sections.js";
import { group, picker, table, under } from "./table.js";

const compact = { compact: true };
const namesIn = (kind) => [...(state.doc[kind]?.keys() ?? [])];
const removalIfUnused = (kind, name) =>
  removal(name, (doc) => doc[kind].delete(name), isMentioned(state.doc, kind, name));

export function nodesTable() {
  function cells(name) {
    const [{ x, y }, { kind, details }] = [nodeFields([name], true), supportFields([name], true)];
    const remove = removal(name, (doc) => removeParts(doc, { nodes: [name] }));
    return [picker("nodes", name), nameField("nodes", name, compact), x, y, kind, group(details), remove];
  }
  const add = (doc) => {
    const [x, y] = [...doc.nodes.values()].at(-1) ?? [-1, 0];
    addNode(doc, [x + 1, y]);
  };
  const headers = ["", t("Node"), "x", "y", t("Support"), "", ""];
  return [table("nodes", headers, namesIn("nodes"), cells), under(action(t("Add a node"), add))];
}

export function membersTable() {
  function cells(name) {
    const { start, end, section, startJoint, endJoint, truss, kept: others } = memberFields([name], true);
    const remove = removal(name, (doc) => removeParts(doc, { members: [name] }));
    const first = [picker("members", name), nameField("members", name, compact)];
    return [...first, start, end, section, group(startJoint), group(endJoint), truss, others, remove];
  }
  // To the first node that has no member yet, from the one before it.
  const add = (doc) => {
    const [nodes, used] = [namesIn("nodes"), new Set([...doc.members.values()].flatMap((one) => [one.start, one.end]))];
    const index = nodes.findIndex((name, at) => at > 0 && !used.has(name));
    addMember(doc, nodes.at(index - 1), nodes.at(index));
  };
  const ends = [t("Start node"), t("End node")];
  const headers = ["", t("Member"), ...ends, t("Section"), t("Start joint"), t("End joint"), t("Truss bar"), "", ""];
  const adding = action(t("Add a member"), add, { disabled: state.doc.nodes.size < 2 });
  return [table("members", headers, namesIn("members"), cells), under(adding)];
}

export function sectionsTable() {
  function cells(name) {
    const { material, shape, sizes, kept: others } = sectionFields(name, true);
    return [
      nameField("sections", name, compact),
      material,
      shape,
      group(sizes, others),
      removalIfUnused("sections", name),
    ];
  }
  const materialCells = (name) => [
    nameField("materials", name, compact),
    ...materialFields(name),
    removalIfUnused("materials", name),
  ];
  const addMaterial = (doc) => doc.materials.set(unused("M", doc.materials), { E: 200e6, nu: 0.3, unit_weight: 77 });
  const materialHeaders = [t("Material"), t("Concrete"), "E", "ν", t("Unit weight"), "", ""];
  return [
    table("sections", [t("Section"), t("Material"), t("Shape"), t("Sizes"), ""], namesIn("sections"), cells),
    state.doc.materials.size > 0 && table("materials", materialHeaders, namesIn("materials"), materialCells),
    under(action(t("Add a section"), addSection), action(t("Add a material"), addMaterial)),
  ];
}

export function loadsTable() {
  function cells(entry) {
    const fields = loadFields(entry, compact);
    return [fields.case, titleOf(entry.load), fields.on, group(fields.sizes, fields.kept), fields.remove];
  }
  const adding = (words, kind, on) => {
    const targets = () => (state.selection[on].size ? [...state.selection[on]] : namesIn(on).slice(0, 1));
    return action(words, (doc) => addLoads(doc, kind, targets()), { disabled: !state.doc[on].size });
  };
  return [
    table("loads", [t("Case"), t("Kind"), t("On"), t("Sizes"), ""], everyLoad(), cells),
    under(
      adding(t("Add a line load"), "line", "members"),
      adding(t("Add a point load"), "point", "members"),
      adding(t("Add a nodal load"), "nodal", "nodes"),
      h("span", { class: "muted" }, t("Y is up, so weight is negative. Type -10; -20 for a load that varies.")),
    ),
  ];
}

export function casesTable() {
  const cells = (name) => [
    nameField("cases", name, compact),
    ...caseFields(name),
    removal(name, (doc) => removeCase(doc, name)),
  ];
  const headers = [t("Case"), t("Kind"), t("Occupancy"), t("Never with those labelled"), t("Self weight"), ""];
  return [table("cases", headers, namesIn("cases"), cells), under(action(t("Add a case"), addCase))];
}

export const formulaOf = (terms) =>
  terms.map(([name, factor]) => `${written(+factor.toFixed(3))} ${name}`).join(" + ").replaceAll(" + -", " − ");

export function combinationsTable() {
  const { doc, results } = state;
  function cells(name) {
    const inputs = inputsFor(["combinations", [name]], [doc.combinations.get(name)], { ...compact, subject: name });
    const factor = (loadCase) =>
      inputs.number(`on ${loadCase}`, loadCase, {
        blank: undefined,
        get: (terms) => terms.get(loadCase),
        set: (terms, value) => (value === undefined ? terms.delete(loadCase) : terms.set(loadCase, value)),
      });
    const remove = removal(name, () => removeCombination(doc, name));
    return [nameField("combinations", name, compact), ...namesIn("cases").map(factor), "", remove];
  }
  const add = () => {
    doc.combinations ??= new Map();
    doc.combinations.set(unused("C", doc.combinations, doc.cases), new Map([[namesIn("cases")[0], 1]]));
  };
  const adding = action(t("Add a combination of your own"), add, { disabled: !doc.cases.size });
  if (doc.combinations?.size) {
    const note = h("span", { class: "muted" }, t("Your own are used as written, instead of the code's."));
    const headers = [t("Combination"), ...namesIn("cases"), "", ""];
    return [table("combinations", headers, namesIn("combinations"), cells), under(adding, note)];
  }
  const generates = inputsFor(["model"], [doc]).flag("generates", t("Generate the code's combinations"), {
    get: () => !doc.combinations,
    set: (_, isOn) => (doc.combinations = isOn ? undefined : new Map()),
  });
  const generated = table("generated", [t("Combination"), ""], results?.combinations ?? [], ([name, terms]) => [
    name,
    formulaOf(terms),
  ]);
  return [under(doc.code && generates, adding), h("div", { "data-result": true }, generated)];
}

/** [words, table, key] of each item that has no fields here. */
export function keptItems() {
  const { doc } = state;
  const tables = ["ties", "influence_lines", "trains", "checks", "columns"].filter((key) => doc[key]);
  return [
    ...tables.flatMap((key) => [...doc[key].keys()].map((name) => [`${key}.${name}`, doc[key], name])),
    ...[...beyond(doc.design ?? {}, ["exposure", "cover"]).keys()].map((key) => [`design.${key}`, doc.design, key]),
    ...(doc.analysis?.modes ? [["analysis.modes", doc.analysis, "modes"]] : []),
    ...(doc.stability ? [["stability", doc, "stability"]] : []),
  ];
}

export function keptTable() {
  function cells([words, owner, key]) {
    const isMap = owner instanceof Map;
    const remove = removal(words, () => (isMap ? owner.delete(key) : delete owner[key]));
    return [words, kept(isMap ? owner.get(key) : owner[key]), remove];
  }
  const note = t("These stay in the model, in its saved file and in its report. To change one, edit the file.");
  return [table("others", [t("Table"), "", ""], keptItems(), cells), under(h("span", { class: "muted" }, note))];
}
