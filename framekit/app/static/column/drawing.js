// What the pictures share: a canvas that follows its size, ruled axes, and markers.

import { h, replace, svg } from "../shell/dom.js";
import { written } from "../shell/language.js";

/** `draw(width, height)` gives the shapes, in pixels. The element stays, so it keeps the focus. */
export function canvas(attributes, draw) {
  const picture = svg("svg", { role: "img", ...attributes });
  const element = h("div", { class: "canvas" }, picture);
  function redraw() {
    const { clientWidth: width, clientHeight: height } = element;
    if (width > 0 && height > 0) replace(picture, draw(width, height));
  }
  new ResizeObserver(redraw).observe(element);
  const pointer = ({ clientX, clientY }) => {
    const { left, top } = picture.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  return { element, picture, redraw, pointer };
}

const pixels = (points) => points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
export const line = (points, attributes) => svg("polyline", { points: pixels(points), fill: "none", ...attributes });
export const loop = (points, attributes) => svg("polygon", { points: pixels(points), ...attributes });
export const region = (rings, attributes) =>
  svg("path", { d: rings.map((ring) => `M${pixels(ring)}Z`).join(""), "fill-rule": "evenodd", ...attributes });
export const dot = ([cx, cy], r, attributes, ...children) => svg("circle", { cx, cy, r, ...attributes }, children);

export const label = ([x, y], words, anchor = "middle", attributes = {}) =>
  svg("text", { x, y, "text-anchor": anchor, "dominant-baseline": "central", ...attributes }, words);
export const upright = ([x, y], words, attributes) =>
  label([x, y], words, "middle", { transform: `rotate(-90 ${x} ${y})`, ...attributes });

const MARKERS = {
  square: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  diamond: [
    [0, -1.4],
    [1.4, 0],
    [0, 1.4],
    [-1.4, 0],
  ],
  up: [
    [0, -1.4],
    [1.3, 1],
    [-1.3, 1],
  ],
  down: [
    [0, 1.4],
    [1.3, -1],
    [-1.3, -1],
  ],
};

export function marker(kind, [x, y], attributes, size = 4.2) {
  if (kind === "circle") return dot([x, y], 1.1 * size, attributes);
  return loop(
    MARKERS[kind].map(([right, down]) => [x + size * right, y + size * down]),
    attributes,
  );
}

/** From zero or below to zero or above, with a margin. */
export function reach(values, margin = 0.08) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  if (high - low < 1e-4) return [-1, 1];
  return [low - margin * (high - low), high + margin * (high - low)];
}

function ticks(range, room) {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const rough = (high - low) / Math.max(room, 1.5);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** `box` is [left, top, right, bottom], and `y` runs from its bottom to its top. `at` and `from` map points. */
export function axes({ box: [left, top, right, bottom], x, y, xTitle, yTitle }) {
  const [perX, perY] = [(right - left) / (x[1] - x[0]), (top - bottom) / (y[1] - y[0])];
  const at = ([across, up]) => [left + (across - x[0]) * perX, bottom + (up - y[0]) * perY];
  const from = ([across, down]) => [x[0] + (across - left) / perX, y[0] + (down - bottom) / perY];
  const rule = (value, ends) => line(ends.map(at), { class: value === 0 ? "axis" : "grid" });
  const shapes = svg(
    "g",
    { "aria-hidden": "true" },
    ticks(x, (right - left) / 52).map((value) => [
      rule(value, [
        [value, y[0]],
        [value, y[1]],
      ]),
      label([at([value, 0])[0], bottom + 11], written(value), "middle", { class: "tick" }),
    ]),
    ticks(y, (bottom - top) / 36).map((value) => [
      rule(value, [
        [x[0], value],
        [x[1], value],
      ]),
      yTitle && label([left - 6, at([0, value])[1]], written(value), "end", { class: "tick" }),
    ]),
    svg("rect", {
      x: left,
      y: top,
      width: Math.max(right - left, 0),
      height: Math.max(bottom - top, 0),
      class: "border",
    }),
    label([(left + right) / 2, bottom + 27], xTitle),
    yTitle && upright([left - 42, (top + bottom) / 2], yTitle),
  );
  return { at, from, shapes };
}

export const swatch = (...shapes) =>
  svg("svg", { class: "swatch", width: 24, height: 14, "aria-hidden": "true" }, shapes);
export const stroke = (name) =>
  line(
    [
      [0, 7],
      [24, 7],
    ],
    { class: name },
  );
export const warning = (words) => h("p", { class: "warning" }, h("span", { "aria-hidden": "true" }, "⚠ "), words);
export const remark = (words) => h("p", { class: "muted" }, words);
export const sentence = (words) => words.charAt(0).toUpperCase() + words.slice(1);
