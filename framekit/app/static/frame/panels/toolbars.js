// The two bars over the drawing: files and tools, then what is shown.

import { h, replace, svg } from "../../shell/dom.js";
import { selectField } from "../../shell/fields.js";
import { t, written } from "../../shell/language.js";
import * as actions from "../actions.js";
import { ENVELOPE } from "../analysis.js";
import { activeCase, canRedo, canUndo, lookAt, on, redo, state, undo, useTool } from "../model/state.js";
import { builder } from "./builder.js";
import { namesOf } from "./inputs.js";
import { formulaOf } from "./model_tables.js";
import { fixitySlider } from "./slider.js";

const ICONS = {
  select: "M4 2v11l3-3l2 4.500l1.500-.7l-2-4.300h4Z",
  member: "M4 12l8-8M1.500 11.500h3v3h-3ZM11.500 1.500h3v3h-3Z",
  node: "M8 1v3M8 12v3M1 8h3M12 8h3M6 6h4v4H6Z",
  pan: "M8 1v14M1 8h14M6 3l2-2l2 2M6 13l2 2l2-2M3 6L1 8l2 2M13 6l2 2l-2 2",
  undo: "M6 2L2 6l4 4M2 6h8a4 4 0 0 1 0 8H7",
  redo: "M10 2l4 4l-4 4M14 6H6a4 4 0 0 0 0 8h3",
};
const icon = (name) =>
  svg("svg", { viewBox: "0 0 16 16", class: "icon", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
const set = (label, ...buttons) => h("div", { class: "set", role: "group", "aria-label": label }, buttons);

/** `refresh` runs now, and at each of the topics. */
function live(element, topics, refresh) {
  on(topics, () => refresh(element));
  refresh(element);
  return element;
}

const pressable = (attributes, content, topics, isPressed) =>
  live(h("button", attributes, content), topics, (button) => button.setAttribute("aria-pressed", String(isPressed())));

function newMenu(dialog) {
  const examples = [
    ["portal", t("Portal")],
    ["three_storeys", t("Three storeys")],
    ["ten_storeys", t("Ten storeys")],
    ["continuous_beam", t("Continuous beam")],
    ["truss", t("Truss")],
  ];
  const item = (words, onclick) => h("button", { onclick }, words);
  const menu = h(
    "div",
    { id: "new-menu", popover: true, class: "menu", onclick: () => menu.hidePopover() },
    item(t("Blank sheet"), actions.startBlank),
    item(`${t("Regular frame")}…`, () => dialog.showModal()),
    h("h2", {}, t("Examples")),
    examples.map(([name, words]) => item(words, () => actions.openExample(name))),
  );
  return [h("button", { popovertarget: "new-menu" }, t("New"), h("span", { "aria-hidden": "true" }, " ▾")), menu];
}

function opener() {
  const input = h("input", { type: "file", accept: ".toml,.ftl,.s2k,.$2k", hidden: true });
  input.addEventListener("change", async () => {
    if (input.files.length) await actions.openFile(input.files[0]);
    input.value = ""; // or the same file would not open twice
  });
  return [h("button", { title: ".toml, .ftl, .s2k", onclick: () => input.click() }, t("Open…")), input];
}

export function fileBar() {
  const dialog = builder();
  const history = (name, words, keys, onclick, can) => {
    const button = h("button", { onclick, title: `${words} (${keys})`, "aria-label": words }, icon(name));
    return live(button, "model message", () => (button.disabled = !can()));
  };
  const tool = (name, words, key, hint) => {
    const attributes = { title: `${hint} (${key})`, onclick: () => useTool(name) };
    return pressable(attributes, [icon(name), words], "tool", () => state.tool === name);
  };
  const grids = [0.05, 0.1, 0.25, 0.5, 1].map((step) => [String(step), `${written(step)} m`]);
  const onInput = (step) => lookAt({ grid: Number(step) });
  const grid = selectField({ key: "grid", label: t("Grid"), value: String(state.look.grid), options: grids, onInput });
  return h(
    "div",
    { class: "toolbar" },
    h("div", { class: "row" }, newMenu(dialog), opener(), h("button", { onclick: actions.save }, t("Save TOML"))),
    set(
      t("History"),
      history("undo", t("Undo"), "Ctrl+Z", undo, canUndo),
      history("redo", t("Redo"), "Ctrl+Y", redo, canRedo),
    ),
    set(
      t("Tools"),
      tool("select", t("Select"), "S", t("Click or enclose; Shift adds. Drag a node to move it")),
      tool("member", t("Member"), "M", t("Click from point to point; Esc ends the run")),
      tool("node", t("Node"), "N", t("Click to add a node, or to cut a member")),
      tool("pan", t("Pan"), "P", t("Drag the sheet; the right button does so with any tool")),
    ),
    grid,
    h("span", { class: "spacer" }),
    h(
      "div",
      { class: "row" },
      h("button", { class: "primary", onclick: actions.design }, t("Design")),
      h("button", { onclick: actions.report }, t("Download the report")),
    ),
    dialog,
  );
}

/** In the view of the model it chooses whose loads are drawn, and in the others which result. */
function resultChooser() {
  const select = h("select", { id: "shown" });
  select.addEventListener("change", () => {
    const isCase = state.doc.cases.has(select.value);
    lookAt({ shown: select.value, ...(isCase ? { case: select.value } : {}) });
  });
  let listed = null;
  live(select, "model look results", () => {
    const { results, look, doc } = state;
    const isOfLoads = look.view === "model" || !results;
    const combinations =
      isOfLoads ? [] : results.combinations.map(([name, terms]) => [name, `${name}: ${formulaOf(terms)}`]);
    const envelope = combinations.length ? t("Envelope of the combinations") : t("Envelope of the cases");
    const groups = [
      [t("Cases"), isOfLoads ? namesOf(doc.cases) : results.cases.map((name) => [name, name])],
      [t("Envelope"), isOfLoads ? [] : [[ENVELOPE, envelope]]],
      [t("Combinations"), combinations],
    ].filter(([, options]) => options.length);
    if (listed !== JSON.stringify(groups)) {
      const option = ([value, words]) => h("option", { value }, words);
      replace(select, groups.map(([label, options]) => h("optgroup", { label }, options.map(option))));
    }
    listed = JSON.stringify(groups);
    // The design is for every combination; the choice then matters only to the tables of results.
    select.disabled = look.view === "design" && !["forces", "reactions"].includes(look.tab);
    select.value = isOfLoads ? activeCase() : state.isStale ? (look.shown ?? results.shown) : results.shown;
  });
  return h(
    "div",
    { class: "field chooser" },
    h("label", { for: "shown" }, t("Under")),
    h("span", { class: "control" }, select),
  );
}

export function viewBar() {
  const views = [
    ["model", t("Loads")],
    ["N", "N", t("Axial force")],
    ["V", "V", t("Shear force")],
    ["M", "M", t("Bending moment")],
    ["deformed", t("Deformed")],
    ["design", t("Utilisation")],
  ];
  const button = ([view, words, title]) => {
    const onclick = () => (view === "design" && !state.design ? actions.design() : lookAt({ view }));
    return pressable({ title, onclick }, words, "look", () => state.look.view === view);
  };
  const names = pressable(
    { onclick: () => lookAt({ names: !state.look.names }) },
    t("Names"),
    "look",
    () => state.look.names,
  );
  return h(
    "div",
    { class: "toolbar views" },
    set(t("View"), views.map(button)),
    resultChooser(),
    fixitySlider(),
    names,
  );
}
