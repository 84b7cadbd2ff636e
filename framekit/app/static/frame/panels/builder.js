// The dialog that builds a regular frame.

import { ask } from "../../shell/api.js";
import { h } from "../../shell/dom.js";
import { selectField, showErrors, textField } from "../../shell/fields.js";
import { parsed, t, written } from "../../shell/language.js";
import { remember, remembered } from "../../shell/store.js";
import { show } from "../actions.js";
import { CODES, GRADES } from "../model/state.js";
import { words } from "./inputs.js";

const firstError = (found) => found.find((one) => one.error);

/** "3.5; 9x3" is one of 3.5 and nine of 3. */
function lengths(typed) {
  const found = typed.split(";").map((part) => {
    const [, count = 1, size] = part.match(/^(?:\s*(\d{1,3})\s*[x×*])?(.*)$/is);
    return { count: Number(count), ...parsed(size) };
  });
  return firstError(found) ?? { value: found.flatMap(({ count, value }) => Array(count).fill(value)) };
}

function sides(typed) {
  const found = typed.split(/[x×*]/i).map(parsed);
  if (found.length !== 2) return { error: t("Type the width and the depth, such as 20x50") };
  return firstError(found) ?? { value: found.map(({ value }) => value / 100) };
}

const load = (typed) => (typed.trim() ? parsed(typed) : { value: 0 });
const READERS = { bays: lengths, storeys: lengths, column: sides, beam: sides, dead: load, live: load, wind: load };

export function builder() {
  const usual = { bays: "2x6", storeys: `${written(3.5)}; 3x3`, column: "25x50", beam: "20x55", dead: "20", live: "6" };
  const typed = {
    ...usual,
    wind: "3",
    grade: "C30",
    code: CODES[0],
    base: "fixed",
    ...remembered("frame.builder", {}),
  };
  const shared = (key, label) => ({
    key,
    label,
    value: typed[key],
    onInput: (value) => remember("frame.builder", Object.assign(typed, { [key]: value })),
  });
  const text = (key, label, unit) => textField({ ...shared(key, label), unit });
  const choice = (key, label, options) => selectField({ ...shared(key, label), options });
  const fault = h("p", { class: "error", role: "alert" });

  async function build(event) {
    event.preventDefault();
    const read = Object.entries(READERS).map(([key, reader]) => [key, reader(typed[key])]);
    const errors = new Map(read.filter(([, one]) => one.error).map(([key, one]) => [key, one.error]));
    try {
      const values = Object.fromEntries(read.map(([key, one]) => [key, one.value]));
      if (!errors.size) show({ name: t("frame"), ...(await ask("frame/regular", { ...typed, ...values })) });
    } catch (error) {
      errors.set(error.field, error.message);
    }
    fault.textContent = showErrors(dialog, errors).join(" ");
    if (!errors.size) dialog.close();
  }

  const fields = [
    text("bays", t("Bays"), "m"),
    text("storeys", t("Storeys, from the ground"), "m"),
    choice("base", t("Bases"), words("fixed", "pinned")),
    text("column", t("Columns, b x h"), "cm"),
    text("beam", t("Beams, b x h"), "cm"),
    choice("grade", t("Concrete"), GRADES.map((one) => [one, one])),
    text("dead", t("Dead load on beams"), "kN/m"),
    text("live", t("Live load on beams"), "kN/m"),
    text("wind", t("Wind, each way"), "kN/m"),
    choice("code", t("Code"), CODES.map((one) => [one, one])),
  ];
  const form = h(
    "form",
    { onsubmit: build },
    h("h2", { id: "builder-title" }, t("Regular frame")),
    h("p", { class: "muted" }, t("Part lengths with semicolons; 3x4 is three of 4 m. Self weight is added.")),
    h("div", { class: "fields" }, fields),
    fault,
    h(
      "div",
      { class: "row" },
      h("button", { class: "primary" }, t("Build")),
      h("button", { type: "button", onclick: () => dialog.close() }, t("Cancel")),
    ),
  );
  const dialog = h("dialog", { "aria-labelledby": "builder-title" }, form);
  return dialog;
}
