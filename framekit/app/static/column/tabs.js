// One view at a time, chosen by click or by the arrow keys.

import { h } from "../shell/dom.js";
import { t } from "../shell/language.js";

/** `views` maps English titles to elements. */
export function tabs(views, chosen, onChoose, heading) {
  const titles = Object.keys(views);
  const buttons = titles.map((title, index) =>
    h(
      "button",
      {
        type: "button",
        role: "tab",
        id: `tab-${index}`,
        "aria-controls": `view-${index}`,
        onclick: () => choose(index),
      },
      t(title),
    ),
  );
  const panels = titles.map((title, index) =>
    h("div", { role: "tabpanel", id: `view-${index}`, "aria-labelledby": `tab-${index}` }, views[title]),
  );

  function show(shown) {
    buttons.forEach((button, index) => {
      button.setAttribute("aria-selected", String(index === shown));
      button.tabIndex = index === shown ? 0 : -1;
      panels[index].hidden = index !== shown;
    });
  }

  function choose(index) {
    show(index);
    buttons[index].focus();
    onChoose(titles[index]);
  }

  function onkeydown({ key, target }) {
    const step = { ArrowRight: 1, ArrowLeft: titles.length - 1 }[key];
    if (step) choose((buttons.indexOf(target) + step) % titles.length);
  }
  show(Math.max(titles.indexOf(chosen), 0));
  return h("section", { class: "panel views" }, h("div", { role: "tablist", onkeydown }, buttons), heading, panels);
}
