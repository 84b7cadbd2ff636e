// A section to scale.

import { svg } from "../shell/dom.js";
import { written } from "../shell/language.js";
import { dot, label, line, region, upright } from "./drawing.js";

const MOST_SIDES_DIMENSIONED = 12;

export const centimetres = (metres) => written(Math.round(metres * 1000) / 10);

/** `at` and `from` map metres to pixels and back. */
export function fitted({ bounds: [left, bottom, right, top] }, width, height, [aside, above]) {
  const scale = Math.max(Math.min((width - 2 * aside) / (right - left), (height - 2 * above) / (top - bottom)), 1);
  const [middleX, middleY] = [(left + right) / 2, (bottom + top) / 2];
  return {
    scale,
    at: ([x, y]) => [width / 2 + (x - middleX) * scale, height / 2 - (y - middleY) * scale],
    from: ([x, y]) => [middleX + (x - width / 2) / scale, middleY - (y - height / 2) / scale],
  };
}

export const concrete = (rings, { at }, name = "concrete") =>
  region(
    rings.map((ring) => ring.map(at)),
    { class: name },
  );

export const barRadius = ({ diameter, area }, { scale }) =>
  Math.max(3, scale * (diameter ? diameter / 2 : Math.sqrt((area ?? 0) / Math.PI)));

export const barDot = (bar, view, name) => dot(view.at([bar.x, bar.y]), barRadius(bar, view), { class: `bar ${name}` });

/** Beside each bar and across its row, so that numbers do not fall on the next bar. */
export function barNumbers(bars, centroid, view, name) {
  const points = bars.map((bar) => view.at([bar.x, bar.y]));
  const [middleX, middleY] = view.at(centroid);
  return points.map(([x, y], index) => {
    const gaps = points.map((other, which) => (which === index ? Infinity : Math.hypot(other[0] - x, other[1] - y)));
    const nearest = points[gaps.indexOf(Math.min(...gaps))];
    const across = Math.atan2(nearest[0] - x, y - nearest[1]);
    const sense = (middleX - x) * Math.cos(across) + (middleY - y) * Math.sin(across) < 0 ? -1 : 1;
    const far = sense * (barRadius(bars[index], view) + 8);
    const place = [x + far * Math.cos(across), y + far * Math.sin(across)];
    return label(place, bars[index].number ?? index + 1, "middle", { class: name });
  });
}

/** The overall sizes; and above and to the right, the steps of an outline that has any. */
export function dimensions({ bounds: [left, bottom, right, top], rings }, { at }) {
  const [[x0, y0], [x1, y1]] = [at([left, bottom]), at([right, top])];
  const vertices = rings.flat();
  const stops = (axis) => [...new Set(vertices.map((point) => Number(point[axis].toFixed(5))))].sort((a, b) => a - b);

  function chain(values, axis, level, side) {
    const place = (value) => (axis === 0 ? [at([value, 0])[0], level] : [level, at([0, value])[1]]);
    const slash = ([x, y]) =>
      line([
        [x - 3, y + 3],
        [x + 3, y - 3],
      ]);
    const size = (value, index) => {
      const [x, y] = place((value + values[index]) / 2);
      const words = centimetres(value - values[index]);
      return axis === 0 ? label([x, y + 9 * side], words) : upright([x + 9 * side, y], words);
    };
    return [line(values.map(place)), values.map(place).map(slash), values.slice(1).map(size)];
  }
  const steps = (axis, level, side) =>
    vertices.length <= MOST_SIDES_DIMENSIONED && stops(axis).length > 2 && chain(stops(axis), axis, level, side);
  return svg(
    "g",
    { class: "dimensions" },
    chain([left, right], 0, y0 + 11, 1),
    chain([bottom, top], 1, x0 - 11, -1),
    steps(0, y1 - 9, -1),
    steps(1, x1 + 9, 1),
  );
}

/** At the origin of the coordinates, if that is in sight. */
export function origin({ at }, width, height) {
  const [x, y] = at([0, 0]);
  if (x < 0 || x > width || y < 0 || y > height) return null;
  return svg(
    "g",
    { class: "origin" },
    line([
      [x, y - 22],
      [x, y],
      [x + 22, y],
    ]),
    line([
      [x - 3, y - 17],
      [x, y - 22],
      [x + 3, y - 17],
    ]),
    line([
      [x + 17, y - 3],
      [x + 22, y],
      [x + 17, y + 3],
    ]),
    label([x + 18, y + 10], "x"),
    label([x - 9, y - 19], "y"),
  );
}
