// Names beside a chart's points, clear of the points and of one another. All is in pixels.

import { label } from "./drawing.js";

const LETTER = 6.4;
const LINE = 12;

/** Each text is written once, away from the `middle` if there is room, and left out if there is none. */
export function namesBeside(named, points, [least, most], middle) {
  const taken = points.map(([x, y]) => ({ left: x - 5, right: x + 5, level: y }));
  const said = new Set();
  const isFree = ({ left, right, level }) =>
    least < left &&
    right < most &&
    !taken.some((other) => Math.abs(other.level - level) < LINE && other.left < right && left < other.right);

  return named.map(({ at: [x, y], words }) => {
    const sides = x < middle[0] ? [-1, 1] : [1, -1];
    const box = (side, down) => {
      const ends = [x + 9 * side, x + (9 + LETTER * words.length) * side];
      return { side, left: Math.min(...ends), right: Math.max(...ends), level: y + down };
    };
    const place = sides.flatMap((side) => [4, -13, 15].map((down) => box(side, down))).find(isFree);
    if (!place || said.has(words)) return null;
    said.add(words);
    taken.push(place);
    return label([x + 9 * place.side, place.level], words, place.side < 0 ? "end" : "start", { class: "halo" });
  });
}
