// Texts on the drawing. One that would cover another is left out, so the first asked for has the best claim.

import { svg } from "../../shell/dom.js";
import { view } from "./view.js";

const [LETTER, HEIGHT, MOST] = [6.3, 12, 600];

/** Returns `label(text, point, away, kind, room)`: beside the point, towards `away`, with `room` pixels round it. */
export function labeller() {
  const boxes = [];
  return function label(text, [x, y], [dx, dy], kind, room = 0) {
    const width = LETTER * text.length + 3;
    const reach = Math.max(Math.abs(dx), Math.abs(dy)) || 1;
    const [left, top] = [x + (dx / reach) * (width / 2 + 3), y + (dy / reach) * (HEIGHT / 2 + 3)];
    const covers = ([l, t, w]) => Math.abs(l - left) < (w + width) / 2 + room && Math.abs(t - top) < HEIGHT + room;
    const isOutside = left < 0 || top < 0 || left > view.width || top > view.height;
    if (isOutside || boxes.length > MOST || boxes.some(covers)) return null;
    boxes.push([left, top, width]);
    return svg("text", { x: left.toFixed(1), y: top.toFixed(1), class: `label ${kind}` }, text);
  };
}
