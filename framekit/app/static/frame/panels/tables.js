// The tabs under the drawing.

import { h } from "../../shell/dom.js";
import { t } from "../../shell/language.js";
import { lookAt, on, state } from "../model/state.js";
import * as model from "./model_tables.js";
import { panel } from "./panel.js";
import { designTable, forcesTable, nodeResultsTable } from "./result_tables.js";

// Each has its title, its content, and the topics that change it besides the model.
const tabs = () => ({
  nodes: [t("Nodes"), model.nodesTable, "selection"],
  members: [t("Members"), model.membersTable, "selection"],
  sections: [t("Sections"), model.sectionsTable],
  loads: [t("Loads"), model.loadsTable],
  cases: [t("Cases"), model.casesTable],
  combinations: [t("Combinations"), model.combinationsTable, state.doc.combinations?.size ? null : "results"],
  kept: [`${t("Kept")} (${model.keptItems().length})`, model.keptTable],
  forces: [t("Forces"), forcesTable, "results"],
  reactions: [t("Reactions and displacements"), nodeResultsTable, "results"],
  design: [t("Bars and verdicts"), designTable, "design"],
});

const current = () => tabs()[state.look.tab] ?? tabs().nodes;

function tabButtons() {
  const ids = Object.keys(tabs()).filter((id) => id !== "kept" || model.keptItems().length || state.look.tab === id);
  const step = (event, index) => {
    const to = ids.at((index + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0)) % ids.length);
    if (to === ids[index]) return;
    event.target.parentElement.querySelector(`[data-tab=${to}]`).focus();
    lookAt({ tab: to });
  };
  return ids.map((id, index) => {
    const isShown = id === state.look.tab;
    const attributes = { role: "tab", "data-tab": id, "aria-selected": String(isShown), tabindex: isShown ? 0 : -1 };
    const onclick = () => lookAt({ tab: id, isFolded: false });
    return h("button", { ...attributes, onclick, onkeydown: (event) => step(event, index) }, tabs()[id][0]);
  });
}

export function tables() {
  const list = panel(h("div", { role: "tablist", "aria-label": t("Tables") }), "model look", tabButtons);
  const body = h("div", { role: "tabpanel", class: "table-body" });
  const matters = (topic) => ["model", "look", current()[2]].includes(topic);
  panel(body, "model look selection results design", () => !state.look.isFolded && current()[1](), matters);
  const fold = h("button", { class: "fold", onclick: () => lookAt({ isFolded: !state.look.isFolded }) });
  const section = h("section", { class: "tables" }, h("div", { class: "tabs" }, list, fold), body);
  function refresh(changes) {
    section.classList.toggle("folded", Boolean(state.look.isFolded));
    fold.textContent = state.look.isFolded ? t("Show") : t("Hide");
    if ("tab" in changes) body.scrollTo(0, 0);
  }
  on("look", refresh);
  refresh({});
  return section;
}
