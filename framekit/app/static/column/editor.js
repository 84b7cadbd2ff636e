// The dimensioned section, on which bars are placed by mouse or keyboard.

import { h, replace } from "../shell/dom.js";
import { fixed, t, written } from "../shell/language.js";
import { button } from "./controls.js";
import { canvas, dot, line } from "./drawing.js";
import { placedBars, typed } from "./form.js";
import { barDot, barNumbers, centimetres, concrete, dimensions, fitted, origin } from "./outline.js";
import { placeByHand } from "./section-inputs.js";

const STEP = 0.005;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const snapped = (point) => point.map((value) => Math.round(value / STEP) * STEP);

export function editor({ form, rebuilt }) {
  let section = null;
  let view = null;
  let cursor = null;
  let dragged = null;
  const isPlacing = () => form().rule === "placed" && !form().suggested && !form().varying;
  // The form's own bars are ahead of the server's answer, so quick clicks never meet an older list.
  const bars = () => (isPlacing() ? placedBars(form()) : section.bars);
  const isAnywhere = (bar) => bar.x !== null && bar.y !== null;

  const { element: sheet, picture, redraw, pointer } = canvas({ "aria-describedby": "placing-help" }, draw);
  const facts = h("p", { class: "facts", "data-result": "steel" });
  const help = h("p", { class: "muted", id: "placing-help" });
  const position = h("span", { class: "muted beside-title", role: "status" });
  const start = button("place", t("Place bars"), () => (placeByHand(form(), section), rebuilt(), picture.focus()), {
    class: "beside-title",
  });
  const body = h("div", { class: "body" }, sheet, facts);
  const element = h(
    "section",
    { class: "panel editor" },
    h("h2", {}, t("Section"), h("small", {}, " (cm)")),
    start,
    position,
    body,
    help,
  );

  function draw(width, height) {
    if (!section) return null;
    view = fitted(section, width, height, [34, 27]);
    const isMisfit = (index) => section.misfit?.field === `bar.${index}.x`;
    const drawn = bars()
      .map((bar, index) => ({ ...bar, isMisfit: isMisfit(index), number: `${index + 1}${isMisfit(index) ? "!" : ""}` }))
      .filter(isAnywhere);
    return [
      concrete(section.rings, view),
      dimensions(section, view),
      origin(view, width, height),
      drawn.map((bar) => barDot(bar, view, bar.isMisfit ? "misfit" : bar.diameter || bar.area ? "" : "hollow")),
      isPlacing() && barNumbers(drawn, section.centroid, view, "number"),
      isPlacing() && cursor && crosshair(view.at(cursor)),
    ];
  }

  const crosshair = ([x, y]) => [
    dot([x, y], 7, { class: "cursor" }),
    line(
      [
        [x - 12, y],
        [x + 12, y],
      ],
      { class: "cursor" },
    ),
    line(
      [
        [x, y - 12],
        [x, y + 12],
      ],
      { class: "cursor" },
    ),
  ];
  const barAt = ([x, y], slack = 0) =>
    bars().findIndex(
      (bar) => isAnywhere(bar) && Math.hypot(bar.x - x, bar.y - y) <= (bar.diameter ?? 0.01) / 2 + slack,
    );
  const barUnder = (event) => barAt(view.from(pointer(event)), 3 / view.scale);
  const texts = ([x, y]) => ({ x: typed("x", Number(x.toFixed(9))), y: typed("y", Number(y.toFixed(9))) });
  const centreOf = (index) => [bars()[index].x, bars()[index].y];

  function point(to) {
    cursor = to;
    const index = barAt(cursor);
    const bar = index < 0 ? "" : `${t("Bar {0}", index + 1)}: `;
    position.textContent = `${bar}x ${centimetres(to[0])}; y ${centimetres(to[1])}`;
    redraw();
  }

  function move(index, to) {
    Object.assign(form().placed[index], texts(to));
    rebuilt();
    point(to);
  }

  function add(at) {
    form().placed.push({ ...texts(at), bar_diameter: form().bar_diameter, area: "" });
    rebuilt();
    point(at);
  }

  function remove(index) {
    if (index < 0) return;
    form().placed.splice(index, 1);
    rebuilt();
    point(cursor);
  }

  const listen = (name, act) => picture.addEventListener(name, (event) => isPlacing() && view && act(event));
  listen("pointerdown", (event) => {
    if (event.button !== 0) return;
    const [index, at] = [barUnder(event), snapped(view.from(pointer(event)))];
    const [left, bottom, right, top] = section.bounds;
    if (index >= 0) {
      dragged = { index, start: pointer(event) };
      picture.setPointerCapture(event.pointerId);
      point(centreOf(index));
    } else if (left < at[0] && at[0] < right && bottom < at[1] && at[1] < top) add(at);
  });
  listen("pointermove", (event) => {
    const [x, y] = pointer(event);
    const at = snapped(view.from([x, y]));
    if (!dragged) return point(barUnder(event) < 0 ? at : centreOf(barUnder(event)));
    // A click that trembles must not snap a bar to the grid.
    dragged.hasMoved ||= Math.hypot(x - dragged.start[0], y - dragged.start[1]) > 3;
    if (dragged.hasMoved && String(at) !== String(cursor)) move(dragged.index, at);
  });
  listen("lostpointercapture", () => (dragged = null));
  listen("contextmenu", (event) => {
    event.preventDefault();
    cursor ??= snapped(section.centroid);
    remove(barUnder(event));
  });
  listen("keydown", (event) => {
    cursor ??= snapped(section.centroid);
    const [index, arrow, count] = [barAt(cursor), ARROWS[event.key], bars().length];
    const stepped = (from) => from.map((value, axis) => value + STEP * arrow[axis]);
    if (arrow && event.shiftKey && index >= 0) move(index, stepped(centreOf(index)));
    else if (arrow) point(snapped(stepped(cursor)));
    else if (event.key === "Enter" || event.key === " ") index < 0 && add(cursor);
    else if (event.key === "Delete" || event.key === "Backspace") remove(index);
    else if (event.key.toLowerCase() === "n" && count)
      isAnywhere(bars()[(index + 1) % count]) && point(centreOf((index + 1) % count));
    else return;
    event.preventDefault();
  });

  function showMode() {
    picture.setAttribute("role", isPlacing() ? "application" : "img");
    picture.setAttribute("aria-label", t(isPlacing() ? "Place bars" : "Section"));
    isPlacing() ? picture.setAttribute("tabindex", "0") : picture.removeAttribute("tabindex");
    start.hidden = isPlacing() || form().suggested || Boolean(form().varying);
    start.disabled = body.ariaBusy !== "false";
    position.hidden = !isPlacing();
    help.textContent = isPlacing()
      ? t("Click adds, drag moves, right click removes. Keys: arrows, Enter, Delete, N (next), Shift+arrows (move).")
      : form().varying
        ? t("The section at the base.")
        : t("Mx > 0 compresses +y, and My > 0 compresses +x.");
  }

  return {
    element,
    section: () => section,
    setStale() {
      body.setAttribute("aria-busy", "true");
      showMode();
      redraw();
    },
    show(found) {
      section = found;
      body.setAttribute("aria-busy", "false");
      const steel = section.As && ` · As ${fixed(section.As * 1e4)} cm² · ${fixed((100 * section.As) / section.Ac)} %`;
      replace(facts, h("strong", {}, barWords(section.bars)), steel);
      showMode();
      redraw();
    },
  };
}

export function barWords(bars) {
  const counts = new Map();
  for (const { diameter, area } of bars) {
    const size = diameter ? `Ø ${written(1000 * diameter)}` : t(area ? "by area" : "to be sized");
    counts.set(size, (counts.get(size) ?? 0) + 1);
  }
  return [...counts].map(([size, count]) => `${count} ${size}`).join(" + ");
}
