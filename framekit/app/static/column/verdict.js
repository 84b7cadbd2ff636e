// The verdict of the worst load case, always in view, and the choice of the case that is drawn.

import { h, replace } from "../shell/dom.js";
import { verdictBadge } from "../shell/fields.js";
import { fixed, lang, t } from "../shell/language.js";
import { button, keepingFocus } from "./controls.js";
import { sentence } from "./drawing.js";
import { barWords } from "./editor.js";
import { identity } from "./form.js";
import { METHODS, squareCentimetres } from "./methods.js";

/** A check that passes here must not overrule a frame's design, which also sees shear, ties and the frame's stability. */
function withDesign(worst, beyond, column) {
  const isSame = beyond.of === identity(column);
  const { verdict, utilisation } = isSame && worst.verdict !== "fails" ? beyond : worst;
  const lead = isSame
    ? t("The frame's design found this, which this page does not check, save or report:")
    : t("Before your changes, the frame's design found this, which this page does not check:");
  return {
    verdict: verdict === "ok" ? "partly checked" : verdict,
    utilisation: isSame && beyond.utilisation > utilisation ? beyond.utilisation : utilisation,
    reasons: [`${lead} ${beyond.problems[lang].join("; ")}.`, ...worst.problems.map(sentence)],
  };
}

function alone({ verdict, utilisation, problems, governing }) {
  const otherwise =
    verdict === "ok"
      ? t("It resists, and meets the rules for its section and bars. Governing: {0}.", governing)
      : t("The bars have no size, so this is the steel that they need, not a check.");
  return { verdict, utilisation, reasons: problems.length ? problems.map(sentence) : [otherwise] };
}

export function verdictPanel({ onCase, onAlone }) {
  const summary = h("div", { class: "summary", role: "status" }, h("p", { class: "muted" }, t("Calculating…")));
  const cases = h("div", { class: "cases", role: "group", "aria-label": t("Load case drawn") });
  const element = h("section", { class: "panel outcome", "data-result": "verdict" }, summary, cases);
  const figure = (name, value) => h("div", { class: "figure" }, h("span", {}, name), h("strong", {}, value));

  function show(answer, column, isFollowingWorst, beyond) {
    const worst = answer.cases[answer.worst];
    const hasSeveral = answer.cases.length > 1;
    const needs = answer.cases.map((one) => one.As_required);
    const subject = [
      column.name,
      hasSeveral && t("worst of {0} cases: {1}", answer.cases.length, column.cases[answer.worst].name),
      column.suggested && t("with the SUGGESTED bars, {0}", barWords(answer.section.bars)),
    ];
    const { verdict, utilisation, reasons } = beyond ? withDesign(worst, beyond, column) : alone(worst);
    const method = t(METHODS[worst.method].name);
    element.dataset.outcome = verdict;
    replace(
      summary,
      verdictBadge(verdict),
      h(
        "div",
        { class: "reasons", tabindex: reasons.length > 2 && "0" },
        h(
          "p",
          {},
          h("strong", {}, subject.filter(Boolean).join(" · ")),
          h("span", { class: "muted" }, ` · ${method}: ${worst.reason}`),
        ),
        reasons.map((reason) => h("p", {}, reason)),
      ),
      beyond && button("alone", t("Ignore the frame"), onAlone),
      figure(t("Utilisation"), fixed(utilisation, 3)),
      figure(t("As needed"), needs.includes(null) ? "–" : `${squareCentimetres(Math.max(...needs))} cm²`),
    );
    const chip = (one, index) =>
      button(
        `case-${index}`,
        [column.cases[index].name, verdictBadge(one.verdict), fixed(one.utilisation, 3)],
        () => onCase(index),
        { "aria-pressed": String(index === answer.case) },
      );
    const follow = button("case-worst", t("Draw the worst"), () => onCase(null), { disabled: isFollowingWorst });
    keepingFocus(
      cases,
      () => replace(cases, hasSeveral && [follow, answer.cases.map(chip)]),
      () => cases.querySelector("[aria-pressed=true]"),
    );
    const drawn = cases.querySelector("[aria-pressed=true]");
    if (drawn) cases.scrollLeft = drawn.offsetLeft - (cases.clientWidth - drawn.offsetWidth) / 2;
  }

  /** No older verdict stays beside an input that has none. */
  function showNone(messages, onFind) {
    element.dataset.outcome = "none";
    replace(cases);
    replace(
      summary,
      h("span", { class: "verdict" }, t("No result")),
      h(
        "div",
        { class: "reasons" },
        messages.map((message) => h("p", {}, message)),
      ),
      onFind && button("find", t("Go to the field"), onFind),
    );
  }
  return { element, show, showNone };
}
