// The frame page: toolbars, the drawing with tables under it, and the inspector at its side.

import "./words.js";
import { h } from "../shell/dom.js";
import { openColumn, openFirstExample, save, show } from "./actions.js";
import { followModel } from "./analysis.js";
import { drawing } from "./canvas/canvas.js";
import { isFirstVisit, redo, state, undo } from "./model/state.js";
import { inspector } from "./panels/inspector.js";
import { messages } from "./panels/messages.js";
import { tables } from "./panels/tables.js";
import { fileBar, viewBar } from "./panels/toolbars.js";

function onShortcut(event) {
  const shortcuts = { z: event.shiftKey ? redo : undo, y: redo, s: save };
  const work = (event.ctrlKey || event.metaKey) && !event.altKey && shortcuts[event.key?.toLowerCase()];
  if (!work || event.target.closest("dialog")) return;
  event.preventDefault();
  work();
}

export function mount(root, { open }) {
  const toColumnPage = (name) => state.design?.members.get(name)?.opens && openColumn(name, open);
  const sheet = drawing({ onMemberOpened: toColumnPage });
  sheet.append(messages());
  root.append(fileBar(), h("div", { class: "middle" }, viewBar(), sheet, tables()), inspector(toColumnPage));
  addEventListener("keydown", (event) => root.hidden || onShortcut(event));
  // A name that is still being typed is taken when its field is left.
  addEventListener("beforeunload", () => root.querySelector("input:focus")?.blur());

  followModel();
  if (isFirstVisit) openFirstExample();
  // As `text`, a document keeps the order of names that are numbers.
  const receive = ({ name, document, text = JSON.stringify(document), notices }) =>
    show({ name, notices, document: text });
  return { receive };
}
