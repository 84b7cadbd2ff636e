// N, V, M and the deformed shape, and the value under the pointer.

import { svg } from "../../shell/dom.js";
import { fixed } from "../../shell/language.js";
import { state } from "../model/state.js";
import { axisOf, gap, greatest, memberNear, path, plus, view, whole } from "./view.js";

export const UNITS = { N: "kN", V: "kN", M: "kN.m", deformed: "mm" };
const NOTHING = { N: 1e-6, V: 1e-6, M: 1e-6, deformed: 1e-12 }; // below this, a diagram is only rounding error

/** While the slider moves, the scale stays, or the diagram would seem not to change. */
export const scaling = { times: 1, held: null, largest: 0 };
let drawn = new Map();

function laidOut({ diagram, lines }) {
  const present = lines.filter((line) => state.doc.members.has(line.member));
  const axes = present.map((line) => axisOf(state.doc.members.get(line.member)));
  const lengths = axes.map((axis) => axis.length).sort((a, b) => a - b);
  scaling.largest = greatest(present.flatMap((line) => line.curves.flat()).map(Math.abs));
  const reference = scaling.held === null ? scaling.largest : Math.max(scaling.held, scaling.largest / 1.6);
  const { room, scale } = whole();
  const usual = diagram === "deformed" ? 0.6 : 0.4; // of a typical member's length
  const metres = scaling.times * Math.min(usual * lengths[lengths.length >> 1], Math.max(room, 16) / scale);
  const perUnit = reference > NOTHING[diagram] ? (metres * view.scale) / reference : 0;
  // A positive moment stretches the -y face, and is drawn there.
  const side = diagram === "M" ? -1 : 1;
  return present.map((line, index) => {
    const axis = axes[index];
    const [ux, uy] = line.curves;
    const traces =
      diagram === "deformed"
        ? [line.x.map((x, i) => plus(axis.at(x), [ux[i], -uy[i]], perUnit))]
        : line.curves.map((values) => line.x.map((x, i) => plus(axis.at(x), axis.across, side * values[i] * perUnit)));
    return { ...line, axis, side, traces, magnified: perUnit / view.scale };
  });
}

/** The ends, and the greatest and the least between them. */
function notable({ x, curves, traces, axis, side }) {
  return curves.flatMap((values, curve) => {
    const [most, least] = [greatest(values), -greatest(values.map((value) => -value))];
    const isLevel = most - least < 0.005;
    const places = isLevel ? [x.length >> 1] : [0, x.length - 1, values.indexOf(most), values.indexOf(least)];
    const isOuter = (i) => curves.length === 1 || values[i] > 0 === (curve === 1);
    return [...new Set(places)].filter(isOuter).map((i) => {
      const inward = i === 0 ? 1 : i === x.length - 1 ? -1 : 0;
      const away = plus(plus([0, 0], axis.across, side * Math.sign(values[i])), axis.along, 0.9 * inward);
      return { value: values[i], point: traces[curve][i], away };
    });
  });
}

function drawForces(lines, label) {
  // From afar, only the largest value of each neighbourhood is written.
  const pixels = lines.map(({ axis }) => axis.pixels).sort((a, b) => a - b)[lines.length >> 1];
  const room = Math.min(45, Math.max(0, 0.7 * (110 - pixels)));
  const least = Math.max(0.005, (room > 15 ? 0.25 : 0.02) * scaling.largest);
  const values = lines.flatMap(notable).filter(({ value }) => Math.abs(value) >= least);
  values.sort((one, other) => Math.abs(other.value) - Math.abs(one.value));
  const digits = lines.length > 20 ? 1 : 2;
  const area = ({ axis }, trace) => svg("path", { d: `${path([axis.from, ...trace, axis.to])}Z`, class: "area" });
  return {
    shapes: lines.map((line) => line.traces.map((trace) => area(line, trace))),
    texts: values.map(({ value, point, away }) => label(fixed(value, digits), point, away, "value", room)),
  };
}

function drawShape(lines, label) {
  const points = lines.flatMap(({ curves: [ux, uy], traces: [trace] }) =>
    trace.map((point, i) => ({ point, travel: Math.hypot(ux[i], uy[i]) })),
  );
  const furthest = points.reduce((most, one) => (one.travel > most.travel ? one : most));
  return {
    shapes: lines.map(({ traces: [trace] }) => svg("path", { d: path(trace), class: "shape" })),
    texts: label(`${fixed(1000 * furthest.travel)} mm`, furthest.point, [1, 1], "value"),
    magnified: lines[0].magnified,
  };
}

export function drawDiagram(label) {
  const { results, look } = state;
  const lines = results?.diagram === look.view ? laidOut(results) : [];
  drawn = new Map(lines.map((line) => [line.member, line]));
  if (!lines.length) return { shapes: [], texts: [] };
  return (look.view === "deformed" ? drawShape : drawForces)(lines, label);
}

/** The nearest of the places that the library worked out, so that the value is exact. */
export function readingAt(point) {
  const near = !state.isStale && drawn.size > 0 && memberNear(point, 70);
  const line = near && drawn.get(near.name);
  if (!line) return null;
  // At a jump, one place has two values: that on the pointer's side is meant.
  const distance = (i) => Math.abs(line.x[i] - near.x) + 1e-9 * i * Math.sign(line.x[i] - near.x);
  const i = [...line.x.keys()].reduce((best, one) => (distance(one) < distance(best) ? one : best));
  const [diagram, values] = [state.look.view, line.curves.map((curve) => curve[i])];
  const text =
    diagram === "deformed"
      ? `ux = ${fixed(1000 * values[0])} mm   uy = ${fixed(1000 * values[1])} mm`
      : `${diagram} = ${values.map((value) => fixed(value)).join(" … ")} ${UNITS[diagram]}`;
  const [foot, tips] = [line.axis.at(line.x[i]), line.traces.map((trace) => trace[i])];
  const marks = tips.map(([cx, cy]) => [
    gap(foot, [cx, cy]) > 1 && svg("path", { d: path([foot, [cx, cy]]), class: "probe" }),
    svg("circle", { cx, cy, r: 3.5, class: "probe" }),
  ]);
  return { place: `${near.name}, x = ${fixed(line.x[i])} m`, text, marks };
}
