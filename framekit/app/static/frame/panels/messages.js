// Over the drawing: refusals, notices, hints, and the offer of a concrete grade.

import { h } from "../../shell/dom.js";
import { selectField } from "../../shell/fields.js";
import { t } from "../../shell/language.js";
import { giveGrade, running } from "../actions.js";
import { CODES, GRADES, amend, discardDrafts, say, state } from "../model/state.js";
import { panel } from "./panel.js";

const offered = { code: CODES[0], grade: "C30", material: "" };

const line = (kind, ...content) =>
  h("div", { class: `message ${kind}`, role: kind === "error" ? "alert" : null }, content);
const sentence = (text) => h("span", {}, text[0].toUpperCase() + text.slice(1));

function gradeOffer() {
  if (!state.doc.materials.has(offered.material)) offered.material = "";
  const field = (key, label, values) => {
    const options = values.map((one) => [one, one || t("Material: auto")]);
    return selectField({
      key,
      label,
      options,
      value: offered[key],
      compact: true,
      onInput: (one) => (offered[key] = one),
    });
  };
  return line(
    "note",
    sentence(t("To design this frame from {0}, give it a concrete.", state.work.program)),
    field("material", t("Material"), ["", ...state.doc.materials.keys()]),
    field("grade", t("Concrete"), GRADES),
    field("code", t("Code"), CODES),
    h("button", { class: "primary", onclick: () => giveGrade(offered) }, t("Give it")),
    h("button", { onclick: () => amend({ program: null }) }, t("Keep it elastic")),
  );
}

function trouble() {
  const { drafts, refusal, doc, tool } = state;
  if (drafts.size) {
    const [{ text, error }] = drafts.values();
    const words = t("There are no results while a field has an error. “{0}”: {1}.", text, error);
    return line("error", sentence(words), h("button", { onclick: discardDrafts }, t("Discard it")));
  }
  if (!doc.members.size) {
    return line("note", sentence(t("Draw members with the Member tool, or add them in the tables.")));
  }
  // A frame that is still being drawn is expected to be unfinished.
  return refusal && line(tool === "member" && !refusal.isTyped ? "note" : "error", sentence(refusal.message));
}

function lines() {
  const { message, results, work } = state;
  const dismiss = h("button", { class: "remove", "aria-label": t("Dismiss"), onclick: () => say(null) }, "✕");
  return [
    running.has("design") && line("note working", sentence(t("Designing…"))),
    running.has("report") && line("note working", sentence(t("Writing the report…"))),
    message && line(message.kind, sentence(message.text), dismiss),
    work.program && gradeOffer(),
    trouble(),
    results?.notices.slice(0, 3).map((notice) => line("warning", sentence(notice))),
  ];
}

export const messages = () =>
  panel(h("div", { class: "messages", "aria-live": "polite" }), "model results message tool", lines);
