// The paper: grid lines, and their metres along the edges.

import { svg } from "../../shell/dom.js";
import { written } from "../../shell/language.js";
import { state } from "../model/state.js";
import { toScreen, toWorld, view } from "./view.js";

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((times) => power * times >= least);
}

function ticks(step) {
  const [[left, top], [right, bottom]] = [toWorld([0, 0]), toWorld([view.width, view.height])];
  const between = (low, high) =>
    Array.from({ length: (high - low) / step + 1 }, (_, index) => (Math.ceil(low / step) + index) * step);
  return [between(left, right), between(bottom, top)];
}

const crisp = (pixel) => Math.round(pixel) + 0.5;
const [leftOf, topOf] = [(x) => crisp(toScreen([x, 0])[0]), (y) => crisp(toScreen([0, y])[1])];

function lines([xs, ys], kind) {
  const d = [...xs.map((x) => `M${leftOf(x)} 0V${view.height}`), ...ys.map((y) => `M0 ${topOf(y)}H${view.width}`)];
  return svg("path", { d: d.join(""), class: kind });
}

export function drawGrid() {
  const [xs, ys] = ticks(roundStep(55 / view.scale));
  return [
    state.look.grid * view.scale >= 9 && lines(ticks(state.look.grid), "fine"),
    lines([xs, ys], "coarse"),
    lines([[0], [0]], "origin"),
    xs.filter((x) => leftOf(x) > 30).map((x) => svg("text", { x: leftOf(x) + 3, y: view.height - 4 }, written(x))),
    ys.filter((y) => topOf(y) < view.height - 20).map((y) => svg("text", { x: 4, y: topOf(y) - 3 }, written(y))),
  ];
}
