// Fields bound to the document. One may stand for several records, and is blank where they differ.

import { h } from "../../shell/dom.js";
import { checkField, selectField, textField } from "../../shell/fields.js";
import { parsed, t, written } from "../../shell/language.js";
import { rename } from "../model/names.js";
import { draft, edit, state } from "../model/state.js";
import { asWritten } from "../model/text.js";

const MIXED = "\u2026mixed";
export const keyOf = (...parts) => JSON.stringify(parts);
const common = (values) => (values.every((one) => one === values[0]) ? values[0] : MIXED);

/** Numbers parted by semicolons. */
export function parsedList(typed) {
  const found = typed.split(";").map(parsed);
  return found.find((one) => one.error) ?? { value: found.map((one) => one.value) };
}

/** The inputs of these records. `place` keys them; `compact` is for a table's row, whose name joins each label. */
export function inputsFor(place, records, { compact = false, subject = null } = {}) {
  const shared = (id, label) =>
    ({ key: keyOf(...place, id), label: subject ? `${label}, ${subject}` : label, compact });
  const access = (id, { get = (record) => record[id], set = (record, value) => (record[id] = value) }) => ({
    values: records.map(get),
    change: (value) => (doc) => records.forEach((record) => set(record, structuredClone(value), doc)),
  });

  function typed(id, label, options, { show, read, isNumber }) {
    const [{ values, change }, field] = [access(id, options), shared(id, label)];
    const text = common(values.map((value) => (value === undefined ? "" : show(value))));
    function onInput(input) {
      const { value, error } = "blank" in options && !input.trim() ? { value: options.blank } : read(input);
      if (error) draft(field.key, input, error);
      else edit(change(value), { key: field.key, isTyping: true });
    }
    const value = state.drafts.get(field.key)?.text ?? (text === MIXED ? "" : text);
    const placeholder = text === MIXED ? t("mixed") : options.placeholder;
    return textField({ ...field, value, placeholder, unit: options.unit, isNumber, onInput });
  }

  /** After a choice, other fields may appear or go, and with them what was typed there. */
  const choose = (key, change) => {
    for (const other of state.drafts.keys()) {
      if (other.startsWith(keyOf(...place).slice(0, -1))) state.drafts.delete(other);
    }
    edit(change, { key, isStep: true });
  };

  return {
    /** `per` is the size of the unit shown, in the file's units. With `blank`, an empty field has that value. */
    number(id, label, options = {}) {
      const per = options.per ?? 1;
      function read(input) {
        const { value, error } = options.isList ? parsedList(input) : parsed(input);
        if (error) return { error };
        const values = [value].flat().map((one) => Number((one * per).toPrecision(14)));
        return { value: values.length === 1 ? values[0] : values };
      }
      const show = (value) => [value].flat().map((one) => written(one / per)).join("; ");
      return typed(id, label, options, { show, read, isNumber: true });
    },

    /** With `among`, the name of one of that table's items. */
    text(id, label, options = {}) {
      const isKnown = (input) => !options.among || state.doc[options.among].has(input);
      const read = (input) => (isKnown(input) ? { value: input } : { error: t("There is none of that name") });
      return typed(id, label, options, { show: String, read, isNumber: false });
    },

    /** `choices` are [value, words]; the value "" leaves the key out. */
    choice(id, label, choices, options = {}) {
      const [{ values, change }, field] = [access(id, options), shared(id, label)];
      const value = common(values.map((one) => String(one ?? "")));
      const other = choices.some(([one]) => one === value) ? [] : [[value, value === MIXED ? t("mixed") : value]];
      const onInput = (chosen) => chosen === MIXED || choose(field.key, change(chosen || undefined));
      return selectField({ ...field, value, options: [...other, ...choices], onInput });
    },

    flag(id, label, options = {}) {
      const [{ values, change }, field] = [access(id, options), shared(id, label)];
      const words = h("span", { class: compact ? "unseen" : null }, field.label);
      const onInput = (isOn) => choose(field.key, change(isOn || undefined));
      const box = checkField({ key: field.key, label: words, value: values.every(Boolean), onInput });
      box.querySelector("input").indeterminate = values.some(Boolean) && !values.every(Boolean);
      return box;
    },
  };
}

/** It renames on Enter or on leaving the field, since each keystroke would be another name. */
export function nameField(kind, name, { compact = false } = {}) {
  const key = keyOf(kind, [name], "name");
  const label = compact ? `${t("Name")}, ${name}` : t("Name");
  const field = textField({
    key,
    label,
    value: state.drafts.get(key)?.text ?? name,
    isNumber: false,
    compact,
    onInput,
  });
  const rivals = ["cases", "combinations"].includes(kind) ? ["cases", "combinations"] : [kind];
  function faultIn(typed) {
    if (!typed.trim()) return t("Give it a name");
    return typed.trim() !== name && rivals.some((one) => state.doc[one]?.has(typed.trim())) && t("That name is in use");
  }
  function onInput(typed) {
    if (faultIn(typed)) draft(key, typed, faultIn(typed));
    else if (state.drafts.has(key)) edit(() => {}, { key, isTyping: true });
  }
  field.addEventListener("change", ({ target: { value } }) => {
    if (faultIn(value) || value.trim() === name || !state.doc[kind]?.has(name)) return;
    edit((doc) => rename(doc, kind, name, value.trim()));
  });
  return field;
}

export const action = (words, change, attributes = {}) =>
  h("button", { ...attributes, onclick: () => edit(change) }, words);

export function removal(name, change, isUsed = false) {
  const words = isUsed ? t("{0} is in use", name) : t("Remove {0}", name);
  const andDrafts = (doc) => {
    state.drafts.clear();
    change(doc);
  };
  return action("✕", andDrafts, { class: "remove", title: words, "aria-label": words, disabled: isUsed });
}

/** What the page cannot edit, as the file has it. */
export function kept(value) {
  if (value instanceof Map && !value.size) return null;
  const text = asWritten(value);
  return h(
    "span",
    { class: "kept", title: `${t("Kept as it is; edit it in the file.")}\n${text}` },
    h("i", {}, t("kept")),
    text,
  );
}

export const namesOf = (table) => [...table.keys()].map((name) => [name, name]);
export const words = (...values) => values.map((value) => [value, t(value)]);
