// Renaming and removing, with every mention of the name in the document.

import { t } from "../../shell/language.js";
import { say, state } from "./state.js";

export const loadsOf = (doc) => [...doc.cases.values()].flatMap((one) => one.loads ?? []);
const all = (table) => [...(table?.values() ?? [])];

export function unused(prefix, ...tables) {
  let count = 1;
  while (tables.some((table) => table?.has(prefix + count))) count += 1;
  return prefix + count;
}

function renameKey(table, old, name) {
  if (!table?.has(old)) return;
  const entries = [...table];
  table.clear();
  for (const [key, value] of entries) table.set(key === old ? name : key, value);
}

/** The known names that a name, a pattern or a list of these stands for. */
function matching(given, known) {
  return [given].flat().flatMap((one) => {
    if (known.has(one) || !/[*?]/.test(one)) return [one];
    const source = one.replace(/[.+^${}()|\\[\]]/g, "\\$&").replaceAll("*", ".*").replaceAll("?", ".");
    return [...known.keys()].filter((name) => new RegExp(`^${source}$`, "s").test(name));
  });
}

const at = (records, ...keys) => records.flatMap((one) => keys.filter((key) => one[key]).map((key) => [one, key]));
const profiles = (table) => all(table).flatMap((one) => [one, ...(one.sections ?? [])]);

// The [record, key] of each value that may name an item of the table.
const MENTIONS = {
  nodes: (doc) => [
    ...at(all(doc.members), "start", "end"),
    ...at([...loadsOf(doc), ...all(doc.influence_lines)], "node"),
    ...at(all(doc.ties), "nodes"),
  ],
  members: (doc) => at([...loadsOf(doc), ...all(doc.influence_lines), ...all(doc.trains)], "member", "path"),
  sections: (doc) => at([...profiles(doc.members), ...profiles(doc.columns), ...all(doc.checks)], "section"),
  materials: (doc) => at(all(doc.sections), "material"),
  cases: (doc) => at(all(doc.trains), "static"),
  combinations: (doc) => at(all(doc.trains), "static"),
};

// The tables that have the items' names as keys.
const KEYED = {
  nodes: (doc) => [doc.supports],
  cases: (doc) => [
    ...all(doc.combinations),
    ...loadsOf(doc).map((load) => load.of),
    ...all(doc.design?.members).map((one) => (one.My instanceof Map ? one.My : null)),
  ],
};

export function rename(doc, kind, old, name) {
  // A pattern that took in the old name might miss the new one, so it is spelled out.
  const renamed = (given) => {
    const names = matching(given, doc[kind]);
    if (!names.includes(old)) return given;
    return given === old ? name : names.map((one) => (one === old ? name : one));
  };
  for (const [record, key] of MENTIONS[kind](doc)) record[key] = renamed(record[key]);
  for (const table of KEYED[kind]?.(doc) ?? []) renameKey(table, old, name);
  if (kind === "members" && doc.design) {
    const { groups, members } = doc.design;
    for (const [group, names] of groups ?? []) groups.set(group, renamed(names));
    const spelled = ([names, options]) => [renamed(names)].flat().map((one) => [one, structuredClone(options)]);
    doc.design.members = members && [...members].flatMap(spelled).reduce(merged, new Map());
  }
  renameKey(doc[kind], old, name);
  if (state.selection[kind]?.delete(old)) state.selection[kind].add(name);
  if (kind === "cases" && state.look.case === old) state.look.case = name;
}

const merged = (table, [name, options]) => table.set(name, { ...table.get(name), ...options });

export const isMentioned = (doc, kind, name) =>
  MENTIONS[kind](doc).some(([record, key]) => matching(record[key], doc[kind]).includes(name));

/** Whether a train, an influence line or an option of the design names the member. */
export function isSpokenFor(doc, member) {
  const moving = at([...all(doc.influence_lines), ...all(doc.trains)], "member", "path").map(([one, key]) => one[key]);
  const names = [...moving, ...all(doc.design?.groups), ...(doc.design?.members?.keys() ?? [])];
  return names.some((given) => matching(given, doc.members).includes(member));
}

/** With their loads and supports, the members of those nodes, and the nodes that are left with no member. */
export function removeParts(doc, { nodes = [], members = [] }) {
  const [goneNodes, goneMembers] = [new Set(nodes), new Set(members)];
  for (const [name, { start, end }] of doc.members) {
    if (goneNodes.has(start) || goneNodes.has(end)) goneMembers.add(name);
  }
  const ends = (names) => [...names].flatMap((name) => [doc.members.get(name).start, doc.members.get(name).end]);
  const [freed, isNamed] = [ends(goneMembers), [...goneMembers].some((name) => isSpokenFor(doc, name))];
  for (const name of goneMembers) doc.members.delete(name);
  const used = new Set(ends(doc.members.keys()));
  for (const name of freed) if (!used.has(name)) goneNodes.add(name);
  for (const name of goneNodes) for (const table of [doc.nodes, doc.supports]) table.delete(name);
  for (const one of doc.cases.values()) {
    one.loads &&= one.loads.filter((load) => !goneNodes.has(load.node) && !goneMembers.has(load.member));
  }
  for (const [name, tie] of doc.ties) {
    tie.nodes = tie.nodes.filter((node) => !goneNodes.has(node));
    if (tie.nodes.length > 1) continue;
    doc.ties.delete(name);
    say(t("Tie {0} was removed with its nodes.", name));
  }
  if (isNamed) say(t("A table under Kept still names a member that was removed."));
  state.drafts.clear();
}

export function removeCase(doc, name) {
  doc.cases.delete(name);
  for (const table of KEYED.cases(doc)) table?.delete(name);
  for (const [combination, factors] of doc.combinations ?? []) if (!factors.size) removeCombination(doc, combination);
  state.drafts.clear();
}

export function removeCombination(doc, name) {
  doc.combinations.delete(name);
  if (!doc.combinations.size) doc.combinations = undefined; // back to the code's
  state.drafts.clear();
}
