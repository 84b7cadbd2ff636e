// The column page. An edit asks for the section and for the check; the check's answer asks for the rest.

import "./words.js";
import { following } from "../shell/api.js";
import { h, replace } from "../shell/dom.js";
import { fixed, t } from "../shell/language.js";
import { remember, remembered } from "../shell/store.js";
import { calculationView } from "./calculation.js";
import { verificationChart } from "./chart.js";
import { button } from "./controls.js";
import { curvaturesView } from "./curvatures.js";
import { domainsView } from "./domains.js";
import { sentence } from "./drawing.js";
import { editor } from "./editor.js";
import { requestOf } from "./form.js";
import { heightsView } from "./heights.js";
import { inputs } from "./inputs.js";
import { methodsTable } from "./methods.js";
import { statePanel } from "./state.js";
import { tabs } from "./tabs.js";
import { verdictPanel } from "./verdict.js";

// The other methods wait for a pause in the typing, or they would hold up the next verdict.
const PAUSE = 150;

const setBusy = (isBusy, ...elements) =>
  elements.forEach((element) => element.setAttribute("aria-busy", String(isBusy)));

export function mount(root) {
  // A `case` or an `angle` of null follows the worst.
  const view = { layers: {}, case: null, angle: null, ...remembered("column.view") };
  const keep = (changes) => remember("column.view", Object.assign(view, changes));
  const shown = { check: null, others: null, state: null };
  let request = null;
  let isCurrent = false;
  let pause = null;

  const fields = inputs({
    view,
    onEdit,
    drawn: () => drawing.section(),
    suggested: () => isCurrent && shown.check.section,
  });
  const drawing = editor(fields);
  const verdict = verdictPanel({ onCase: (index) => (keep({ case: index }), onEdit()), onAlone: fields.dropBeyond });
  const angle = () => view.angle ?? shown.check?.worst_angle ?? 0;
  const onLayer = (layer, isOn) => keep({ layers: Object.assign(view.layers, { [layer]: isOn }) });
  const chart = verificationChart({ shown, layers: view.layers, onLayer, angle, onAngle });
  const state = statePanel({ shown, onAngle });
  const methods = methodsTable();
  const [domains, curvatures, heights, calculation] = [domainsView, curvaturesView, heightsView, calculationView].map(
    (make) => make({ shown }),
  );
  const caption = h("p", { class: "caption" });
  const ofCheck = [chart.element, methods.element, calculation.element, caption];

  const askSection = following("column/section", {
    onStale: drawing.setStale,
    onAnswer(section) {
      drawing.show(section);
      if (section.misfit) refuse(section.misfit);
    },
    onRefusal: refuse,
  });

  const askCheck = following("column/check", {
    onStale: () => setBusy(true, verdict.element, ...ofCheck),
    onAnswer(check) {
      const { column } = request;
      Object.assign(shown, { check, others: null, state: null });
      isCurrent = true;
      onAngle(view.angle);
      pause = setTimeout(() => askOthers({ column, case: check.case }), PAUSE);
      if (column.suggested) drawing.show(check.section);
      verdict.show(check, column, view.case === null, fields.form().beyond);
      replace(
        caption,
        h("strong", {}, column.cases[check.case].name),
        ` · Nd = ${fixed(check.Nd, 1)} kN`,
        check.gamma_n > 1 && ` · ${t("with γn = {0}", fixed(check.gamma_n))}`,
        check.notes.length > 0 && ` · ${t("notes in Calculation: {0}", check.notes.length)}`,
      );
      methods.show(check.chosen, null);
      [chart, calculation].forEach((one) => one.show());
      setBusy(false, verdict.element, ...ofCheck);
    },
    onRefusal: refuse,
  });

  const askOthers = following("column/methods", {
    onStale: () => setBusy(true, curvatures.element, heights.element),
    onAnswer(others) {
      shown.others = others;
      methods.show(shown.check.chosen, others.methods);
      [chart, curvatures, heights].forEach((one) => one.show());
      setBusy(false, curvatures.element, heights.element);
    },
    onRefusal: ({ message }) => caption.append(h("span", { class: "error" }, message)),
  });

  const askState = following("column/state", {
    onStale: () => setBusy(true, state.body, domains.element),
    onAnswer(answer) {
      shown.state = answer.state;
      state.show(view.angle);
      domains.show();
      chart.showState();
      setBusy(false, state.body, domains.element);
    },
    onRefusal: ({ message }) => caption.append(h("span", { class: "error" }, message)),
  });

  function onAngle(chosen) {
    keep({ angle: chosen });
    if (isCurrent) askState({ column: request.column, case: shown.check.case, angle: angle() });
  }

  function onEdit(isOtherColumn) {
    if (isOtherColumn || view.case >= fields.form().cases.length) keep({ case: null, angle: null });
    request = requestOf(fields.form(), fields.code());
    isCurrent = false;
    clearTimeout(pause);
    askOthers(null);
    askState(null);
    askCheck(request.column && { column: request.column, case: view.case });
    // Suggested bars come with the check; without one, the bare outline is still drawn.
    askSection(request.section && !request.column?.suggested ? { column: request.section } : null);
    showErrors();
  }

  function refuse({ field, message }) {
    request.errors.set(field, message);
    showErrors();
  }

  function showErrors() {
    const homeless = fields.showErrors(request.errors);
    if (request.errors.size === 0) return;
    const marked = () => fields.element.querySelector("[aria-invalid=true]");
    const first = marked() && `${marked().labels[0].textContent}: ${request.errors.get(marked().dataset.field)}`;
    verdict.showNone([...homeless.map(sentence), first].filter(Boolean), marked() && (() => marked()?.focus()));
    setBusy(false, verdict.element);
  }

  const enlarge = button("enlarge", t("Enlarge"), () => setEnlarged(!root.classList.contains("enlarged")));
  const setEnlarged = (isOn) => enlarge.setAttribute("aria-pressed", String(root.classList.toggle("enlarged", isOn)));
  const heading = h("div", { class: "title" }, caption, enlarge);
  const views = {
    Verification: chart.element,
    "Strain domains": domains.element,
    "Moment-curvature": curvatures.element,
    "Along the height": heights.element,
    Calculation: calculation.element,
  };
  replace(
    root,
    fields.element,
    verdict.element,
    h(
      "div",
      { class: "middle" },
      tabs(views, view.tab, (tab) => keep({ tab }), heading),
      methods.element,
    ),
    h("div", { class: "side" }, drawing.element, state.element),
  );
  setEnlarged(false);
  onEdit();

  function receive(model) {
    setEnlarged(false); // or a notice about it would be out of sight
    fields.receive(model);
  }
  return { receive };
}
