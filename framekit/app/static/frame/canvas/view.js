// Between metres and pixels, and what lies under the pointer.

import { remember, remembered } from "../../shell/store.js";
import { tidy } from "../model/building.js";
import { state } from "../model/state.js";

const REACH = 9; // pixels
const EMPTY = [[-1, -0.5], [11, 6]];

/** `x` and `y` are the metres at the middle. Until it is moved by hand, it stays fitted to a window that changes. */
export const view = { x: 5, y: 3, scale: 60, isFitted: true, ...remembered("frame.view", {}), width: 0, height: 0 };

export const toScreen = ([x, y]) => [
  view.width / 2 + (x - view.x) * view.scale,
  view.height / 2 - (y - view.y) * view.scale,
];
export const toWorld = ([left, top]) => [
  view.x + (left - view.width / 2) / view.scale,
  view.y - (top - view.height / 2) / view.scale,
];
export const screenOf = (node) => toScreen(state.doc.nodes.get(node));
export const plus = ([x, y], [dx, dy], times = 1) => [x + dx * times, y + dy * times];
export const gap = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
export const path = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
export const greatest = (values) => values.reduce((most, one) => Math.max(most, one), -Infinity);

function move(changes) {
  remember("frame.view", Object.assign(view, { isFitted: false }, changes));
}

/** The view of the whole frame, and the pixels left above it for a diagram. */
export function whole() {
  const places = state.doc.nodes.size > 1 ? [...state.doc.nodes.values()] : [...EMPTY, ...state.doc.nodes.values()];
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => [
    -greatest(places.map((place) => -place[axis])),
    greatest(places.map((place) => place[axis])),
  ]);
  const margin = Math.min(0.36 * view.height, Math.max(84, 620 / Math.sqrt(places.length + 4))); // for diagrams
  const scales = [(view.width - 280) / (right - left), (view.height - margin) / (top - bottom)];
  const scale = Math.max(0.05, Math.min(...scales, 500));
  return { x: (left + right) / 2, y: (bottom + top) / 2 + 10 / scale, scale, room: margin / 2 - 20 };
}

export function fit() {
  const { x, y, scale } = whole();
  move({ x, y, scale, isFitted: true });
}

export const pan = ([right, down]) => move({ x: view.x - right / view.scale, y: view.y + down / view.scale });

export function zoom(factor, about = [view.width / 2, view.height / 2]) {
  const [x, y] = toWorld(about);
  const scale = Math.min(5000, Math.max(0.05, view.scale * factor));
  move({ scale, x: x - ((x - view.x) * view.scale) / scale, y: y - ((y - view.y) * view.scale) / scale });
}

/** A member on the screen: `along` and `across` are its local x and y, and `at` gives the point at so many metres. */
export function axisOf({ start, end }) {
  const [from, to] = [screenOf(start), screenOf(end)];
  const pixels = gap(from, to);
  const along = pixels ? [(to[0] - from[0]) / pixels, (to[1] - from[1]) / pixels] : [1, 0];
  const at = (metres) => plus(from, along, metres * view.scale);
  return { from, to, pixels, along, across: [along[1], -along[0]], length: pixels / view.scale, at };
}

function nearest(entries, distanceOf, reach) {
  let found = null;
  for (const [name, item] of entries) {
    const distance = distanceOf(item);
    if (distance <= reach) [found, reach] = [name, distance];
  }
  return found;
}

function metresAlong({ from, along, length }, point) {
  const pixels = (point[0] - from[0]) * along[0] + (point[1] - from[1]) * along[1];
  return Math.min(length, Math.max(0, pixels / view.scale));
}

export const nodeNear = (point) => nearest(state.doc.nodes, (place) => gap(toScreen(place), point), REACH);

export function memberNear(point, reach = REACH) {
  const distanceOf = (member) => {
    const axis = axisOf(member);
    return gap(axis.at(metresAlong(axis, point)), point);
  };
  const name = nearest(state.doc.members, distanceOf, reach);
  return name === null ? null : { name, x: metresAlong(axisOf(state.doc.members.get(name)), point) };
}

const rounded = (value) => tidy(Math.round(value / state.look.grid) * state.look.grid);
export const onGrid = (point) => toWorld(point).map(rounded);

/** In metres: on a node, or else on a member, or else on the grid. */
export function snapped(point) {
  const [node, near] = [nodeNear(point), memberNear(point)];
  if (node !== null) return state.doc.nodes.get(node);
  if (!near) return onGrid(point);
  const { start, end } = state.doc.members.get(near.name);
  const [from, to] = [state.doc.nodes.get(start), state.doc.nodes.get(end)];
  const axis = Number(Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]));
  const share = Math.min(1, Math.max(0, (onGrid(point)[axis] - from[axis]) / (to[axis] - from[axis]) || 0));
  return plus(from, plus(to, from, -1), share);
}
