// Members, joints, supports and nodes; and after a design, each member's utilisation.

import { svg } from "../../shell/dom.js";
import { fixed } from "../../shell/language.js";
import { state } from "../model/state.js";
import { axisOf, path, plus, screenOf } from "./view.js";

export const MARKS = { ok: "", fails: "✕ ", "not checked": "? ", "partly checked": "! ", sized: "≈ " };

/** Only a member that is `ok` gets one of the greens. */
export function bandOf(designed) {
  if (!designed) return "undesigned";
  if (designed.verdict !== "ok") return designed.verdict === "fails" ? "failing" : "doubtful";
  return designed.utilisation < 0.5 ? "light" : designed.utilisation < 0.85 ? "medium" : "full";
}

const GROUND = (y) => `M-13 ${y}H13${[-9, -3, 3, 9].map((x) => `M${x + 3} ${y}l-5 6`).join("")}`;
const SUPPORTS = {
  fixed: GROUND(0),
  pinned: `M0 0L-9 14H9Z${GROUND(14)}`,
  roller: `M0 0L-9 13H9Z${GROUND(17)}`,
};
const HOLDS = { fixed: "M0 0V16M-7 16H7M-7 20H7", spring: "M0 0V4l5 2l-10 4l10 4l-10 4l5 2V23M-7 23H7" };
const TURNS = { fixed: "M-6 -6h12v12h-12Z", spring: "M0 0a3 3 0 0 1 6 0a6 6 0 0 1 -12 0a9 9 0 0 1 18 0" };

function drawSupport(node, support) {
  const place = `translate(${screenOf(node)})`;
  if (typeof support === "string") {
    return svg(
      "path",
      { d: SUPPORTS[support], transform: `${place} rotate(${wallAngle(node, support)})`, class: "support" },
    );
  }
  const part = (shapes, way, angle) =>
    way && way !== "free" && svg("path", { d: shapes[way] ?? shapes.spring, transform: `rotate(${angle})` });
  const transform = `${place} rotate(${-(support.angle_deg ?? 0)})`;
  const parts = [part(HOLDS, support.ux, 90), part(HOLDS, support.uy, 0), part(TURNS, support.rz, 0)];
  return svg("g", { transform, class: "support open" }, parts);
}

/** A fixed end faces its one member. */
function wallAngle(node, support) {
  const own =
    support === "fixed" ? [...state.doc.members.values()].filter((m) => m.start === node || m.end === node) : [];
  if (own.length !== 1) return 0;
  const [dx, dy] = plus([0, 0], axisOf(own[0]).along, own[0].start === node ? 1 : -1);
  return Math.abs(dx) > 2 * Math.abs(dy) ? Math.sign(dx) * 90 : dy > 0 ? 180 : 0;
}

function drawJoints(member, { from, to, along, pixels, length }) {
  const ends = [[member.start_joint, from, 1], [member.end_joint, to, -1]];
  return ends.map(([joint, end, sign], index) => {
    const rigid = ((member.rigid_ends?.[index] ?? 0) * pixels) / length || 0;
    const [cx, cy] = plus(end, along, sign * (rigid + Math.min(9, pixels / 5)));
    const isPinned = member.truss || joint === "pinned" || joint?.fixity === 0 || joint?.stiffness === 0;
    const isReleased = isPinned || (joint && joint !== "rigid");
    return [
      rigid > 0 && svg("path", { d: path([end, plus(end, along, sign * rigid)]), class: "rigid-end" }),
      isReleased && svg("circle", { cx, cy, r: 3.8, class: "hinge" }),
      isReleased && !isPinned && svg("path", { d: `M${cx} ${cy - 3.8}a3.8 3.8 0 0 1 0 7.6Z`, class: "spring" }),
    ];
  });
}

function drawMember(name, member, isDesign) {
  const axis = axisOf(member);
  const d = path([axis.from, axis.to]);
  const band = isDesign ? `designed ${bandOf(state.design.members.get(name))}` : "";
  return svg(
    "g",
    { "data-member": name },
    state.selection.members.has(name) && svg("path", { d, class: "halo" }),
    svg("path", { d, class: `member ${band} ${member.sections ? "varying" : ""}` }),
    drawJoints(member, axis),
  );
}

function drawNode(name, radius) {
  const [cx, cy] = screenOf(name);
  const halo = state.selection.nodes.has(name) && svg("circle", { cx, cy, r: 9, class: "halo" });
  return [halo, svg("circle", { cx, cy, r: radius, class: "node", "data-node": name })];
}

/** What a refusal names gets a ring and a sign. */
function drawFaults() {
  const { nodes = [], members = [] } = (!state.isStale && state.refusal) || {};
  const middles = members.filter((name) => state.doc.members.has(name)).map(
    (name) => axisOf(state.doc.members.get(name)),
  );
  const places = [...nodes.filter((name) => state.doc.nodes.has(name)).map(screenOf), ...middles.map(middleOf)];
  return places.map(([cx, cy]) =>
    svg("g", { class: "fault" }, svg("circle", { cx, cy, r: 14 }), svg("text", { x: cx + 15, y: cy - 12 }, "⚠")),
  );
}

const middleOf = (axis) => axis.at(axis.length / 2);
const isDesignShown = () => state.look.view === "design" && state.design !== null;

export function drawStructure() {
  const { doc } = state;
  return [
    [...doc.ties.values()].map((tie) => svg("path", { d: path(tie.nodes.map(screenOf)), class: "tie" })),
    [...doc.supports].map(([node, support]) => drawSupport(node, support)),
    [...doc.members].map(([name, member]) => drawMember(name, member, isDesignShown())),
    [...doc.nodes.keys()].map((name) => drawNode(name, doc.nodes.size > 30 ? 2.2 : 3.2)),
    drawFaults(),
  ];
}

const upOrRight = ([dx, dy]) => (Math.abs(dy) >= Math.abs(dx) ? dy < 0 : dx > 0) ? [dx, dy] : [-dx, -dy];

export function drawUtilisations(label) {
  if (!isDesignShown()) return [];
  const worstFirst = [...state.design.members].sort(([, a], [, b]) => (a.verdict === "ok") - (b.verdict === "ok"));
  return worstFirst.map(([name, designed]) => {
    const axis = axisOf(state.doc.members.get(name));
    const text = MARKS[designed.verdict] + (designed.utilisation === null ? "" : fixed(designed.utilisation));
    const away = upOrRight(axis.across);
    return label(text, plus(middleOf(axis), away, 3), away, `utilisation ${bandOf(designed)}`);
  });
}

export function drawNames(label) {
  const axes = [...state.doc.members].map(([name, member]) => [name, axisOf(member)]);
  const isCrowded = axes.filter(([, axis]) => axis.pixels < 60).length > axes.length / 3;
  if (!state.look.names || (isCrowded && state.look.view !== "model")) return [];
  const below = (axis) => plus([0, 0], upOrRight(axis.across), -1);
  const long = axes.filter(([, axis]) => axis.pixels >= 60);
  return [
    !isCrowded &&
      [...state.doc.nodes.keys()].map((name) => label(name, plus(screenOf(name), [-2, -1]), [-1, -1], "name")),
    long.map(([name, axis]) => label(name, plus(middleOf(axis), below(axis), 2), below(axis), "name of-member")),
  ];
}
