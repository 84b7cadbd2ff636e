// New nodes, members and loads.

import { t } from "../../shell/language.js";
import { isSpokenFor, loadsOf, unused } from "./names.js";
import { activeCase, say } from "./state.js";

const SAME = 1e-6;
export const tidy = (value) => Number(value.toFixed(9));
const apart = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
export const lengthOf = (doc, { start, end }) => apart(doc.nodes.get(start), doc.nodes.get(end));

export function addNode(doc, place) {
  const name = unused("N", doc.nodes);
  doc.nodes.set(name, place.map(tidy));
  return name;
}

function isBetween(place, from, to) {
  const [before, after] = [apart(from, place), apart(place, to)];
  return Math.min(before, after) > SAME && before + after - apart(from, to) < 1e-9;
}

/** The node at this place. A new one cuts the members that it lies on, since members meet only at their nodes. */
export function nodeAt(doc, place) {
  for (const [name, other] of doc.nodes) if (apart(place, other) < SAME) return name;
  const node = addNode(doc, place);
  for (const [name, { start, end }] of [...doc.members]) {
    if (isBetween(place, doc.nodes.get(start), doc.nodes.get(end))) split(doc, name, node);
  }
  return node;
}

/** Only where the two parts are plainly the same structure as the whole. */
function canSplit(doc, name) {
  const member = doc.members.get(name);
  const isUneven = (load) => load.from || load.to || [load.qx, load.qy, load.qm].some(Array.isArray);
  const dependsOnLength = (joint) => joint?.fixity > 0 && joint.fixity < 1;
  if (member.sections || member.truss || member.rigid_ends || isSpokenFor(doc, name)) return false;
  if ([member.start_joint, member.end_joint].some(dependsOnLength)) return false;
  return !loadsOf(doc).some((load) => load.member === name && isUneven(load));
}

function split(doc, name, node) {
  if (!canSplit(doc, name)) {
    return say(t("Node {0} is not joined to {1}, whose section, joints or loads cannot be cut.", node, name), "error");
  }
  const [first, second] = [doc.members.get(name), unused(`${name}.`, doc.members)];
  doc.members.set(second, { ...structuredClone(first), start: node, start_joint: undefined });
  Object.assign(first, { end: node, end_joint: undefined });
  const cut = lengthOf(doc, first);
  const shared = (load) => {
    if (load.member !== name || load.at <= cut) return [load];
    if (load.at !== undefined) return [{ ...load, member: second, at: tidy(load.at - cut) }];
    return [load, { ...structuredClone(load), member: second }];
  };
  for (const one of doc.cases.values()) one.loads &&= one.loads.flatMap(shared);
}

export function addSection(doc) {
  const name = unused("S", doc.sections);
  const material = [...doc.sections.values()].at(-1)?.material ?? doc.materials.keys().next().value ?? "C30";
  doc.sections.set(name, { material, rectangle: [0.2, 0.4] });
  return name;
}

function isSteep(doc, { start, end }) {
  const [[x0, y0], [x1, y1]] = [doc.nodes.get(start), doc.nodes.get(end)];
  return Math.abs(y1 - y0) > Math.abs(x1 - x0);
}

/** It takes the section of the last member that lies the same way. */
export function addMember(doc, start, end) {
  const steep = isSteep(doc, { start, end });
  const like = [...doc.members.values()].findLast((one) => one.section && isSteep(doc, one) === steep);
  const usual = [steep ? "column" : "beam", ...doc.sections.keys()].find((name) => doc.sections.has(name));
  const name = unused(steep ? "P" : "V", doc.members);
  doc.members.set(name, { start, end, section: like?.section ?? usual ?? addSection(doc), truss: like?.truss });
  return name;
}

/** Members from one node to the other, through each node on the way, where there is none yet. */
export function join(doc, first, last) {
  const [from, to] = [doc.nodes.get(first), doc.nodes.get(last)];
  const between = [...doc.nodes].filter(([, place]) => isBetween(place, from, to));
  between.sort(([, one], [, other]) => apart(from, one) - apart(from, other));
  const chain = [first, ...between.map(([name]) => name), last];
  for (const [index, end] of chain.slice(1).entries()) {
    const ends = [chain[index], end];
    const isThere = [...doc.members.values()].some((one) => ends.includes(one.start) && ends.includes(one.end));
    if (!isThere && chain[index] !== end) addMember(doc, ...ends);
  }
}

export function addCase(doc) {
  const name = doc.cases.size || doc.combinations?.has("G") ? unused("Q", doc.cases, doc.combinations) : "G";
  doc.cases.set(name, { kind: name === "G" ? "permanent" : "variable" });
  return name;
}

const NEW_LOADS = {
  line: (member) => ({ member, qy: -10 }),
  point: (member, doc) => ({ member, at: +(lengthOf(doc, doc.members.get(member)) / 2).toFixed(3), fy: -10 }),
  nodal: (node) => ({ node, fy: -10 }),
};

export function addLoads(doc, kind, targets) {
  const loadCase = doc.cases.get(activeCase() ?? addCase(doc));
  (loadCase.loads ??= []).push(...targets.map((target) => NEW_LOADS[kind](target, doc)));
}

export function kindOfLoad(load) {
  const has = (...keys) => keys.some((key) => load[key] !== undefined);
  if (has("tilt")) return "tilt";
  if (has("temperature")) return "temperature";
  if (has("node")) return has("ux", "uy", "rz") ? "settlement" : "nodal";
  return has("at") ? "point" : "line";
}
