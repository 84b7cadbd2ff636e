// The drawing: its layers, and when each is drawn again.

import { h, replace, svg } from "../../shell/dom.js";
import { verdictBadge } from "../../shell/fields.js";
import { fixed, t } from "../../shell/language.js";
import { ENVELOPE } from "../analysis.js";
import { activeCase, on, state } from "../model/state.js";
import { UNITS, drawDiagram, readingAt, scaling } from "./diagrams.js";
import { drawGrid } from "./grid.js";
import { labeller } from "./labels.js";
import { drawLoads } from "./loads.js";
import { columnToOpen, listen, pointer, preview } from "./pointer.js";
import { drawNames, drawStructure, drawUtilisations } from "./structure.js";
import { fit, memberNear, nodeNear, toScreen, view, zoom } from "./view.js";

const FIT = "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4";

function legend() {
  const bands = [
    ["light", `${t("ok")}, < ${fixed(0.5)}`],
    ["medium", `${t("ok")}, < ${fixed(0.85)}`],
    ["full", `${t("ok")}, ≤ ${fixed(1)}`],
    ["doubtful", `! ? ≈ ${t("not fully checked")}`],
    ["failing", `✕ ${t("fails")}`],
  ];
  // The frame may fail as a whole, as in drift, while each member is ok.
  const whole = h("b", {}, `${t("Frame")} `, verdictBadge(state.design.verdict));
  return [whole, bands.map(([band, words]) => h("span", { class: `key ${band}` }, words))];
}

function caption(magnified) {
  const { look, results, design, doc } = state;
  if (look.view === "design") return design ? legend() : t("There is no design of this model yet.");
  if (look.view === "model") {
    const name = activeCase();
    const weight = doc.cases.get(name)?.self_weight ? t("and self weight") : null;
    return name === undefined ? null : [h("b", {}, t("Loads of {0}", name)), h("span", {}, weight)];
  }
  if (results?.diagram !== look.view) return null;
  const titles = { N: t("Axial force"), V: t("Shear force"), M: t("Bending moment"), deformed: t("Deformed shape") };
  const shown = results.shown === ENVELOPE ? t("Envelope") : results.shown;
  const notes = {
    N: t("tension is positive"),
    M: t("on the tension side"),
    deformed: magnified ? t("drawn {0} times larger", fixed(magnified, magnified < 10 ? 1 : 0)) : null,
  };
  const standsIn = results.shapeOf && results.shown === ENVELOPE;
  const subject = standsIn ? t("{0}, which moves a node most", results.shapeOf) : shown;
  const details = [subject, notes[look.view]].filter(Boolean).join(" · ");
  return [h("b", {}, `${titles[look.view]} (${UNITS[look.view]})`), h("span", {}, details)];
}

function nameAt(point) {
  const node = nodeNear(point);
  const name = node ?? memberNear(point)?.name;
  const place = columnToOpen(point) === null ? null : t("Click to open on the column page");
  return name === undefined ? null : { marks: [], place, text: name };
}

function oncePerFrame(work) {
  let isAsked = false;
  return () => {
    if (isAsked) return;
    isAsked = true;
    requestAnimationFrame(() => {
      isAsked = false;
      work();
    });
  };
}

export function drawing({ onMemberOpened }) {
  const names = ["grid", "diagram", "structure", "loads", "names", "values", "trace"];
  const layers = Object.fromEntries(names.map((name) => [name, svg("g", { class: `${name}-layer` })]));
  const about = t("Drawing of the frame. Arrows pan, plus and minus zoom, and F fits it. The tables below edit it.");
  const canvas = svg(
    "svg",
    { class: "canvas", tabindex: 0, role: "application", "aria-label": about },
    Object.values(layers),
  );
  const [tip, title] = [h("div", { class: "tip", hidden: true }), h("div", { class: "caption" })];

  function trace() {
    const { at } = pointer;
    const found = at && (preview() ?? readingAt(at) ?? nameAt(at));
    replace(layers.trace, found?.marks);
    canvas.dataset.cursor = state.tool === "select" && at && nameAt(at) ? "pick" : state.tool;
    tip.hidden = !found?.place && !found?.text;
    if (tip.hidden) return;
    replace(tip, h("span", { class: "muted" }, found.place), h("b", {}, found.text));
    tip.style.left = `${Math.min(at[0] + 16, view.width - tip.offsetWidth - 4)}px`;
    tip.style.top = `${at[1] + 60 > view.height ? at[1] - 52 : at[1] + 16}px`;
  }

  function draw() {
    if (!view.width) return;
    const label = labeller();
    const { shapes, texts, magnified } = drawDiagram(label);
    Object.assign(canvas.dataset, { view: state.look.view, origin: toScreen([0, 0]), scale: view.scale });
    replace(layers.grid, drawGrid());
    replace(layers.diagram, shapes);
    replace(layers.values, texts);
    replace(layers.structure, drawStructure());
    replace(layers.loads, state.look.view === "model" && drawLoads(label));
    replace(layers.names, drawUtilisations(label), drawNames(label));
    replace(title, caption(magnified));
    markStale(state.isStale);
    trace();
  }

  function markStale(isStale) {
    for (const layer of [layers.diagram, layers.values]) layer.setAttribute("aria-busy", String(isStale));
  }

  const redraw = oncePerFrame(draw);
  const then = (work) => () => {
    work();
    redraw();
  };
  listen(canvas, { redraw, retrace: oncePerFrame(trace), onMemberOpened });
  on("model selection look tool design", redraw);
  // Fresh results are drawn at once: while the slider moves, the next edit may come before the next frame.
  on("results", () => (state.isStale ? markStale(true) : draw()));
  on("look opened", () => (scaling.held = null));
  on("opened", then(() => (view.width ? fit() : (view.isFitted = true))));

  const button = (sign, words, work) => h("button", { title: words, "aria-label": words, onclick: then(work) }, sign);
  const buttons = h(
    "div",
    { class: "zoom" },
    button("+", t("Zoom in"), () => zoom(1.25)),
    button("−", t("Zoom out"), () => zoom(0.8)),
    button(svg("svg", { viewBox: "0 0 16 16", class: "icon" }, svg("path", { d: FIT })), t("Fit to the window"), fit),
    button("▴", t("Larger diagram"), () => (scaling.times *= 1.3)),
    button("▾", t("Smaller diagram"), () => (scaling.times /= 1.3)),
  );
  const sheet = h("div", { class: "sheet" }, canvas, title, buttons, tip);
  new ResizeObserver(() => {
    if (!sheet.clientWidth) return;
    Object.assign(view, { width: sheet.clientWidth, height: sheet.clientHeight });
    if (view.isFitted) fit();
    draw();
  }).observe(sheet);
  return sheet;
}
