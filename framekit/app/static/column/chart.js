// The verification chart: envelopes and demands in the plane of Mx and My. A point of the envelope can be picked.

import { h, replace, svg } from "../shell/dom.js";
import { checkField } from "../shell/fields.js";
import { fixed, t } from "../shell/language.js";
import { keepingFocus } from "./controls.js";
import { axes, canvas, dot, line, loop, marker, reach, remark, stroke, swatch, warning } from "./drawing.js";
import { METHODS, methodSwatch } from "./methods.js";
import { namesBeside } from "./names.js";

const CURVES = {
  real: "Real envelope",
  code: "Code envelope",
  first: "Minimum, 1st order",
  second: "Minimum, 2nd order",
};
const TURNS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 18, PageDown: -18 };
const DEGREE = Math.PI / 180;
const SNAP_PIXELS = 5;

export const degrees = (angle) => (Math.round(angle / DEGREE) + 720) % 360;

function ellipse({ axes: [first, second], tilt }) {
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  return Array.from({ length: 72 }, (_, step) => {
    const [along, across] = [first * Math.cos(step * 5 * DEGREE), second * Math.sin(step * 5 * DEGREE)];
    return [along * cos - across * sin, along * sin + across * cos];
  });
}

/** `shown` has the answers as they come: `check`, `others` and `state`. `layers` is what the user has switched. */
export function verificationChart({ shown, layers, onLayer, angle, onAngle }) {
  let frame = null;
  const slider = { role: "slider", tabindex: 0, "aria-valuemin": 0, "aria-valuemax": 359, "aria-valuenow": 0 };
  const {
    element: sheet,
    picture,
    redraw,
    pointer,
  } = canvas({ ...slider, "aria-label": t("Point on the envelope") }, draw);
  const legend = h("div", { class: "legend", role: "group", "aria-label": t("Layers") });
  const notes = h("div", { class: "notes" });
  const element = h("div", { class: "view chart" }, notes, h("div", { class: "keyed" }, sheet, legend));

  const isOn = (layer) => layers[layer] ?? (layer in CURVES || layer === shown.check.chosen.method);
  const rows = () => {
    const { chosen } = shown.check;
    const others = (shown.others?.methods ?? []).filter((row) => row.is_in_range && row.method !== chosen.method);
    return [...others, chosen].filter((row) => isOn(row.method));
  };

  function draw(width, height) {
    const { check, state } = shown;
    if (!check) return null;
    const { real = [], code = [] } = check.envelopes ?? {};
    const first = check.Nd > 0 ? ellipse({ axes: check.axes.map((axis) => axis.M_min), tilt: 0 }) : [];
    const points = [
      ...real,
      ...first,
      ...rows().flatMap((row) => [...row.demands.map(({ at }) => at), ...row.ellipses.flatMap(ellipse)]),
    ];
    const [x, y] = [0, 1].map((axis) =>
      reach(
        points.map((point) => point[axis]),
        0.06,
      ),
    );
    frame = axes({ box: [54, 6, width - 8, height - 36], x, y, xTitle: "Mx (kN.m)", yTitle: "My (kN.m)" });
    const curve = (layer, found, name = layer) =>
      isOn(layer) && found.length > 0 && loop(found.map(frame.at), { class: `curve ${name}`, "data-layer": layer });
    return [
      curve("real", real),
      frame.shapes,
      curve("code", code),
      curve("first", first),
      rows().map((row) => row.ellipses.map((one) => curve("second", ellipse(one), `second ${row.method}`))),
      state && isOn("real") && picked(state),
      rows().map((row) => demands(row, row === check.chosen, width)),
    ];
  }

  function picked({ at }) {
    const point = frame.at(at);
    return svg(
      "g",
      { class: "picked", "data-layer": "picked" },
      line([frame.at([0, 0]), point]),
      dot(point, 7),
      dot(point, 2, { class: "core" }),
    );
  }

  function demands(row, isLabelled, width) {
    const drawn = row.demands.filter((one) => !one.is_minimum || isOn("second"));
    const method = t(METHODS[row.method].name);
    const marks = drawn.map(({ name, at, utilisation, is_minimum }) => {
      const mark = marker(METHODS[row.method].marker, frame.at(at), { class: is_minimum && "hollow" });
      mark.append(
        svg("title", {}, `${method}, ${name}: Mx ${fixed(at[0])}; My ${fixed(at[1])}; Sd/Rd ${fixed(utilisation, 3)}`),
      );
      return mark;
    });
    // The most used come first, so those are named where there is no room for all.
    const named = drawn
      .toSorted((a, b) => Math.round(1e4 * (b.utilisation - a.utilisation)))
      .map(({ name, at, utilisation }) => ({ at: frame.at(at), words: `${name} ${fixed(utilisation)}` }));
    const points = rows().flatMap((other) => other.demands.map(({ at }) => frame.at(at)));
    const names = isLabelled && namesBeside(named, points, [54, width - 8], frame.at([0, 0]));
    return svg(
      "g",
      { class: `method ${row.method}`, "data-layer": row.method },
      line(row.path.map(frame.at)),
      marks,
      names,
    );
  }

  function pick(event) {
    if (!frame) return;
    const zero = frame.at([0, 0]);
    const [Mx, My] = frame
      .from(pointer(event))
      .map((M, axis) => (Math.abs(pointer(event)[axis] - zero[axis]) < SNAP_PIXELS ? 0 : M));
    onAngle(Math.atan2(My, Mx));
  }
  picture.addEventListener(
    "pointerdown",
    (event) => event.button === 0 && (picture.setPointerCapture(event.pointerId), pick(event)),
  );
  picture.addEventListener("pointermove", (event) => picture.hasPointerCapture(event.pointerId) && pick(event));
  picture.addEventListener("keydown", (event) => {
    const step = event.shiftKey && event.key.startsWith("Arrow") ? 1 : 5;
    if (event.key === "Home") onAngle(0);
    else if (event.key in TURNS) onAngle((Math.round(degrees(angle()) / step) + TURNS[event.key]) * step * DEGREE);
    else return;
    event.preventDefault();
  });

  function show() {
    if (!shown.check) return;
    const toggle = (layer, sample, words) =>
      checkField({
        key: `layer.${layer}`,
        label: [sample, words],
        value: isOn(layer),
        onInput: (value) => (onLayer(layer, value), show()),
      });
    keepingFocus(legend, () =>
      replace(
        legend,
        h(
          "div",
          {},
          Object.entries(CURVES).map(([layer, words]) => toggle(layer, swatch(stroke(`curve ${layer}`)), t(words))),
        ),
        h(
          "div",
          {},
          Object.entries(METHODS).map(([method, { short }]) => toggle(method, methodSwatch(method), t(short))),
        ),
        remark(t("Click the envelope, or use the arrow keys, to see the section there.")),
      ),
    );
    replace(notes, cautions(shown.check, rows()));
    showState();
  }

  function showState() {
    const { state } = shown;
    if (state) {
      picture.setAttribute("aria-valuenow", degrees(state.angle));
      picture.setAttribute(
        "aria-valuetext",
        `${degrees(state.angle)}°: Mx ${fixed(state.at[0])}; My ${fixed(state.at[1])} kN.m`,
      );
    }
    redraw();
  }
  return { element, show, showState };
}

function cautions({ chosen, envelopes, section, Nd }, rows) {
  const unstable = [...new Set([chosen, ...rows])]
    .filter((row) => row.lacks_equilibrium)
    .map((row) => t(METHODS[row.method].name));
  const isBeyond = envelopes?.real.length === 0;
  return [
    !envelopes && warning(t("No steel was found for these bars, so there is no envelope.")),
    isBeyond &&
      warning(
        t(
          "There is no envelope at Nd = {0} kN. The section carries from {1} to {2} kN.",
          ...[Nd, ...envelopes.axial_limits].map((N) => fixed(N, 1)),
        ),
      ),
    chosen.verdict === "not checked" && warning(t("Not checked: nothing here shows that the column is safe.")),
    !isBeyond &&
      unstable.length > 0 &&
      warning(
        t("No stable equilibrium ({0}). Points inside the envelope do NOT mean that it is safe.", unstable.join("; ")),
      ),
    chosen.is_limited_by_instability && remark(t("Instability sets the limit, before the envelope is reached.")),
    envelopes &&
      !section.As &&
      remark(t("Drawn at the steel that the chosen method needs: {0} cm².", fixed(chosen.As_required * 1e4))),
    envelopes &&
      envelopes.at !== null &&
      remark(
        t(
          "The envelope is that of the section at {0} of the height. Each point's Sd/Rd is that of its own section.",
          fixed(envelopes.at),
        ),
      ),
  ];
}
