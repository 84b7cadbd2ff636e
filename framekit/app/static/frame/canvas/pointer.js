// The mouse and the keys on the drawing: selecting, moving, drawing, panning and zooming.

import { svg } from "../../shell/dom.js";
import { fixed } from "../../shell/language.js";
import { join, nodeAt } from "../model/building.js";
import { removeParts } from "../model/names.js";
import { edit, on, select, state, toggle, useTool } from "../model/state.js";
import * as sheet from "./view.js";

const { fit, gap, memberNear, nodeNear, onGrid, pan, path, plus, screenOf, snapped, toScreen, view, zoom } = sheet;
const STILL = 4; // pixels that a click may wander
const PANS = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] };
const TOOLS = { s: "select", m: "member", n: "node", p: "pan" };

export const pointer = { at: null, press: null, anchor: null }; // `anchor` is where the next member starts, in metres

export const removeSelection = () => edit((doc) => removeParts(doc, state.selection));

/** Elsewhere a click only selects, so that a designed frame can still be edited. */
export function columnToOpen(point) {
  const isOffered = state.look.view === "design" && state.tool === "select" && nodeNear(point) === null;
  const name = isOffered ? memberNear(point)?.name : null;
  return state.design?.members.get(name)?.opens ? name : null;
}

function pick(point, isAdding) {
  const [node, member] = [nodeNear(point), memberNear(point)?.name ?? null];
  const [kind, name] = node === null ? ["members", member] : ["nodes", node];
  if (name === null) return isAdding || select({});
  return isAdding ? toggle(kind, name) : select({ [kind]: [name] });
}

function pickWithin(corner, opposite, isAdding) {
  const isInside = (node) =>
    screenOf(node).every((pixel, axis) => (pixel - corner[axis]) * (pixel - opposite[axis]) <= 0);
  const nodes = [...state.doc.nodes.keys()].filter(isInside);
  const members = [...state.doc.members].filter(([, one]) => isInside(one.start) && isInside(one.end));
  const before = (kind) => (isAdding ? state.selection[kind] : []);
  select({ nodes: [...before("nodes"), ...nodes], members: [...before("members"), ...members.map(([name]) => name)] });
}

function drawTo(place) {
  const from = pointer.anchor;
  const isSame = from && gap(from, place) < 1e-6;
  view.isFitted = false;
  if (from && !isSame) edit((doc) => join(doc, nodeAt(doc, from), nodeAt(doc, place)));
  pointer.anchor = isSame ? null : place;
}

function release({ from, node, isMoved, isPan, button }, point, isAdding) {
  if (isPan) {
    if (button === 2 && !isMoved) pointer.anchor = null;
  } else if (state.tool === "node") edit((doc) => nodeAt(doc, snapped(point)));
  else if (state.tool === "member" && isMoved && !pointer.anchor) {
    for (const end of [from, point]) drawTo(snapped(end));
    pointer.anchor = null;
  } else if (state.tool === "member") drawTo(snapped(point));
  else if (!isMoved) pick(point, isAdding);
  else if (node === null) pickWithin(from, point, isAdding);
  else edit((doc) => doc.nodes.set(node, onGrid(point)));
}

function onKey(event) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (key !== "a") return;
    select({ nodes: state.doc.nodes.keys(), members: state.doc.members.keys() });
  } else if (key in PANS) pan(PANS[key]);
  else if (key in TOOLS) useTool(TOOLS[key]);
  else if (["+", "=", "-"].includes(key)) zoom(key === "-" ? 0.8 : 1.25);
  else if (key === "f") fit();
  else if (key === "Delete" || key === "Backspace") removeSelection();
  else if (key !== "Escape") return;
  else if (pointer.anchor || pointer.press) Object.assign(pointer, { anchor: null, press: null });
  else if (state.tool === "select") select({});
  else useTool("select");
  event.preventDefault();
}

/** `redraw` is for the whole drawing, and `retrace` for what follows the pointer. */
export function listen(canvas, { redraw, retrace, onMemberOpened }) {
  const pointOf = (event) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  let clicked = null;
  const handlers = {
    pointerdown(event) {
      const [from, { button }] = [pointOf(event), event];
      pointer.press = {
        from,
        button,
        node: nodeNear(from),
        isPan: button !== 0 || state.tool === "pan",
        isMoved: false,
      };
      pointer.at = from;
      canvas.setPointerCapture(event.pointerId);
    },
    pointermove(event) {
      const [point, { press }] = [pointOf(event), pointer];
      if (press) press.isMoved ||= gap(press.from, point) > STILL;
      if (press?.isPan) pan(plus(point, pointer.at, -1));
      pointer.at = point;
      (press?.isPan ? redraw : retrace)();
    },
    pointerup(event) {
      const { press } = pointer;
      pointer.press = null;
      const [point, isAdding] = [pointOf(event), event.shiftKey || event.ctrlKey || event.metaKey];
      if (press) release(press, point, isAdding);
      clicked = press && !press.isMoved && !isAdding ? columnToOpen(point) : null;
      retrace();
    },
    pointercancel: () => (pointer.press = null),
    pointerleave() {
      if (!pointer.press) pointer.at = null;
      retrace();
    },
    click(event) {
      // The second click of a double one would open it again, over the work that "Go back" restores.
      if (clicked !== null && event.detail === 1) onMemberOpened(clicked);
    },
    wheel(event) {
      event.preventDefault();
      zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)), pointOf(event));
      redraw();
    },
    contextmenu: (event) => event.preventDefault(),
    keydown(event) {
      onKey(event);
      redraw();
    },
  };
  for (const [type, handler] of Object.entries(handlers)) canvas.addEventListener(type, handler, { passive: false });
  on("tool opened", () => (pointer.anchor = null));
}

function ghost(starts, place) {
  const [cx, cy] = toScreen(place);
  const lines = starts.map((start) => svg("path", { d: path([toScreen(start), [cx, cy]]), class: "ghost" }));
  const length = starts.length === 1 ? `L = ${fixed(gap(starts[0], place))} m` : "";
  const marks = [lines, svg("circle", { cx, cy, r: 5, class: "ghost" })];
  return { marks, place: `x = ${fixed(place[0])}   y = ${fixed(place[1])}`, text: length };
}

/** What a release of the button here would do, if it would draw, move or enclose. */
export function preview() {
  const { at, press, anchor } = pointer;
  if (press?.isPan) return { marks: [] };
  if (state.tool === "member" || state.tool === "node") {
    const start = anchor ?? (state.tool === "member" && press?.isMoved ? snapped(press.from) : null);
    return ghost(start ? [start] : [], snapped(at));
  }
  if (!press?.isMoved) return null;
  if (press.node === null) {
    const corners = [press.from, [at[0], press.from[1]], at, [press.from[0], at[1]]];
    return { marks: svg("path", { d: `${path(corners)}Z`, class: "enclosure" }) };
  }
  const ends = [...state.doc.members.values()].map((one) => [one.start, one.end]).filter(
    (two) => two.includes(press.node),
  );
  return ghost(ends.flat().filter((node) => node !== press.node).map((node) => state.doc.nodes.get(node)), onGrid(at));
}
