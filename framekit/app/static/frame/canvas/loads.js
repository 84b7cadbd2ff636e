// The loads of the active case.

import { svg } from "../../shell/dom.js";
import { t, written } from "../../shell/language.js";
import { kindOfLoad } from "../model/building.js";
import { activeCase, state } from "../model/state.js";
import { axisOf, gap, greatest, path, plus, screenOf } from "./view.js";

const GLOBAL = [[1, 0], [0, -1]];
const size = (value) => written(Number(Math.abs(value).toPrecision(4)));
const reversed = (way) => plus([0, 0], way, -1);

function arrow(tail, tip, head = 5) {
  const length = gap(tail, tip);
  if (length < head) return "";
  const [dx, dy] = [(tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length];
  const barb = (side) => plus(plus(tip, [dx, dy], -head), [-dy, dx], side * head * 0.45);
  return path([tail, tip]) + path([barb(1), tip, barb(-1)]);
}

function drawForces(load, place, axes, { label, reach }) {
  const forces = [load.fx, load.fy].map((force, index) => {
    if (!force) return null;
    const back = plus([0, 0], axes[index], -Math.sign(force));
    const tail = plus(place, back, 1.7 * reach);
    const line = svg("path", { d: arrow(tail, plus(place, back, 5), 8), class: "force" });
    return [line, label(`${size(force)} kN`, tail, back, "of-load")];
  });
  if (!load.mz) return forces;
  const transform = `translate(${place}) scale(${Math.sign(load.mz)} 1)`;
  const couple = svg("path", { d: "M11 11A15.500 15.500 0 1 0 -15.500 0m-4 -7l4 7l5 -6", transform, class: "force" });
  return [forces, couple, label(`${size(load.mz)} kN.m`, plus(place, [10, -14]), [1, -1], "of-load")];
}

/** At a share of the way: one value is uniform, two are linear, and three a parabola. */
function intensity(given, share) {
  if (given.length < 3) return given[0] + (given.at(-1) - given[0]) * share;
  const [start, middle, end] = given;
  return start + (end - start) * share + (4 * middle - 2 * start - 2 * end) * share * (1 - share);
}

function drawLine(load, axis, axes, { label, perLoad, stacks }) {
  const [from, to] = [load.from ?? 0, load.to ?? axis.length].map((x) => Math.min(Math.max(x, 0), axis.length));
  const count = Math.min(60, Math.max(2, Math.round(gap(axis.at(from), axis.at(to)) / 18)));
  const shares = Array.from({ length: count + 1 }, (_, index) => index / count);
  const drawn = [load.qx, load.qy].map((value, index) => {
    const given = [value ?? 0].flat();
    if (!given.some(Boolean)) return null;
    const peak = given.reduce((most, one) => (Math.abs(one) > Math.abs(most) ? one : most));
    const back = plus([0, 0], axes[index], -Math.sign(peak));
    const sideways = back[0] * axis.across[0] + back[1] * axis.across[1];
    const away = sideways < -1e-6 ? reversed(axis.across) : axis.across;
    const isAxial = Math.abs(sideways) < 0.2;
    const height = isAxial ? 12 : Math.max(9, Math.abs(peak) * perLoad);
    // Loads on the same side of a member stand on each other.
    const side = `${away === axis.across} ${load.member}`;
    const offset = stacks.get(side) ?? 4;
    stacks.set(side, offset + (isAxial ? 0 : height) + 16);
    const tips = shares.map((share) => plus(axis.at(from + (to - from) * share), away, offset + (isAxial ? 3 : 0)));
    const tails = shares.map((share, i) => plus(tips[i], back, (intensity(given, share) / peak) * height));
    const text = `${given.map(size).join(" … ")} kN/m`;
    return [
      !isAxial && svg("path", { d: `${path([...tails, tips.at(-1), tips[0]])}Z`, class: "spread" }),
      svg("path", { d: tips.map((tip, i) => arrow(tails[i], tip, 4.5)).join(""), class: "arrows" }),
      label(text, tails[Math.floor(count / 2)], away, "of-load"),
    ];
  });
  const couples = [load.qm ?? 0].flat();
  const note = `qm ${couples.map(written).join(" … ")} kN.m/m`;
  return [drawn, couples.some(Boolean) && label(note, axis.at((from + to) / 2), reversed(axis.across), "of-load")];
}

export function drawLoads(label) {
  const loads = state.doc.cases.get(activeCase())?.loads ?? [];
  const lengths = [...state.doc.members.values()].map((member) => axisOf(member).pixels).sort((a, b) => a - b);
  const reach = Math.min(34, Math.max(10, 0.28 * (lengths[lengths.length >> 2] ?? 100)));
  const heaviest = greatest(loads.flatMap((load) => [load.qx ?? 0, load.qy ?? 0].flat().map(Math.abs)));
  const pen = { label, reach, perLoad: reach / heaviest, stacks: new Map() };
  return loads.map((load) => {
    const kind = kindOfLoad(load);
    if (kind === "tilt") return null;
    if (kind === "nodal") return drawForces(load, screenOf(load.node), GLOBAL, pen);
    if (kind === "settlement") return label(t("Settlement"), plus(screenOf(load.node), [12, 12]), [1, 1], "of-load");
    const axis = axisOf(state.doc.members.get(load.member));
    const axes = load.axes === "local" ? [axis.along, axis.across] : GLOBAL;
    if (kind === "temperature") return label("ΔT", axis.at(axis.length / 3), reversed(axis.across), "of-load");
    return kind === "point" ? drawForces(load, axis.at(load.at), axes, pen) : drawLine(load, axis, axes, pen);
  });
}
