// The left side: the work, its files, and its fields.

import { h, replace } from "../shell/dom.js";
import { selectField, showErrors } from "../shell/fields.js";
import { t } from "../shell/language.js";
import { remember, remembered } from "../shell/store.js";
import { bound, button, keepingFocus, removeButton, spanning } from "./controls.js";
import { EXAMPLES, example } from "./examples.js";
import { opened, openedFile, report, save } from "./files.js";
import { loadInputs } from "./load-inputs.js";
import { placeByHand, sectionInputs } from "./section-inputs.js";

const CODES = [2014, 2023, 2026].map((year) => [`NBR6118:${year}`, `NBR 6118:${year}`]);

/** `onEdit(isOther)` follows every change. `drawn` and `suggested` give those sections, if they are current. */
export function inputs({ view, onEdit, drawn, suggested }) {
  let work = remembered("column.work") ?? example();
  // What the last opening or removal replaced.
  let previous = remembered("column.previous");
  let openings = 0;
  const form = () => work.columns[work.index];
  const [head, notices, fields] = ["head", "notices", "groups"].map((name) => h("div", { class: name }));
  const status = h("div", { role: "status" });
  const element = h(
    "form",
    { class: "inputs", "aria-label": t("Column"), onsubmit: (event) => event.preventDefault() },
    head,
    status,
    fields,
  );

  function changed(isOther) {
    remember("column.work", work);
    replace(status);
    onEdit(isOther);
  }

  function edited(isOther = false) {
    work.isUntouched = false;
    head.querySelector("[data-field=example]").value = work.example = "";
    changed(isOther);
  }

  function rebuilt(isOther = false) {
    build();
    edited(isOther);
  }

  const setAside = () => remember("column.previous", (previous = structuredClone(work)));

  function replacing(change) {
    setAside();
    change();
    rebuilt(true);
  }

  /** Looking through examples, or through a frame's columns, does not push out the user's own work. */
  function start(other) {
    if (!work.isUntouched) setAside();
    work = { isUntouched: true, ...other };
    build();
    changed(true);
  }

  /** Says that it is under way, and then any refusal. */
  async function attempt(words, action, failure = (why) => why) {
    replace(status, h("p", { class: "kept" }, words));
    try {
      await action();
      replace(status);
    } catch (error) {
      replace(status, h("p", { class: "kept error" }, failure(error.message)));
    }
  }

  async function open(read) {
    const mine = ++openings;
    element.classList.add("opening");
    const failure = (why) => t("It could not be opened, so the column below is still the earlier one: {0}", why);
    await attempt(
      t("Opening…"),
      async () => {
        const found = await read();
        if (mine === openings) start(found);
      },
      failure,
    );
    if (mine === openings) element.classList.remove("opening");
  }

  const editing = {
    ...{ view, edited, rebuilt, replacing, drawn },
    codeField: () => spanning(2, bound(work, editing).select("code", t("Code"), CODES)),
    adoptSuggested: () => suggested() && replacing(() => placeByHand(form(), suggested())),
  };

  function toolbar() {
    const picker = h("input", { type: "file", accept: ".toml", hidden: true, "data-key": "file" });
    picker.addEventListener("change", async () => {
      if (picker.files.length) await open(() => openedFile(picker.files[0]));
      picker.value = "";
    });
    function restore() {
      const earlier = previous;
      replacing(() => (work = earlier));
    }
    const examples = [["", t("Examples…")], ...Object.keys(EXAMPLES).map((title) => [title, t(title)])];
    const startExample = (title) => title && start({ ...example(title), example: title });
    const columns = work.columns.map(({ name }, index) => [String(index), name]);
    const choose = (index) => ((work.index = Number(index)), rebuilt(true));
    return [
      h(
        "div",
        { class: "row" },
        bound(form(), editing).text("name", t("Name"), { compact: true, placeholder: t("Name") }),
        picker,
        button("open", t("Open"), () => picker.click()),
        button("save", t("Save"), () => attempt(t("Saving…"), () => save(work))),
        button("report", t("Report"), () => attempt(t("Writing the report…"), () => report(work))),
      ),
      h(
        "div",
        { class: "row" },
        columns.length > 1 &&
          selectField({
            key: "column",
            label: t("Column"),
            value: String(work.index),
            options: columns,
            onInput: choose,
            compact: true,
          }),
        selectField({
          key: "example",
          label: t("Examples…"),
          value: work.example,
          options: examples,
          onInput: startExample,
          compact: true,
        }),
        button("restore", t("Go back"), restore, {
          disabled: !previous,
          title: t("To the work as it was before the last opening or removal"),
        }),
      ),
    ];
  }

  function build() {
    const dismiss = () => ((work.notices = []), rebuilt());
    const nearby = (key) =>
      element.querySelector(`[data-key="add-${key.split(".")[0]}"]`) ?? element.querySelector("input");
    keepingFocus(
      element,
      () => {
        replace(head, toolbar());
        replace(
          notices,
          work.notices.length > 0 &&
            h(
              "div",
              { class: "kept" },
              removeButton("notices", t("Dismiss"), dismiss),
              work.notices.map((notice) => h("p", {}, notice)),
            ),
        );
        replace(fields, notices, sectionInputs(form(), editing), loadInputs(form(), editing));
      },
      nearby,
    );
  }

  function show(errors) {
    const left = showErrors(element, errors);
    element.querySelector("details:has([aria-invalid=true])")?.setAttribute("open", "");
    return left;
  }

  build();
  return {
    ...{ element, form, rebuilt, showErrors: show },
    code: () => work.code,
    receive: ({ name, document, notices, beyond }) => open(() => opened(name, { document }, notices, beyond)),
    dropBeyond: () => replacing(() => delete form().beyond),
  };
}
