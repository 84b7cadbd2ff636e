// All that the page knows, the undo history, and who is told of a change.

import { remember, remembered } from "../../shell/store.js";
import { fromText, toText } from "./text.js";

export const CODES = ["NBR6118:2026", "NBR6118:2023", "NBR6118:2014"];
export const GRADES = [20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90].map((fck) => `C${fck}`);
export const BLANK = JSON.stringify({
  format: 1,
  code: CODES[0],
  sections: {
    column: { material: "C30", rectangle: [0.25, 0.4] },
    beam: { material: "C30", rectangle: [0.2, 0.5] },
  },
  cases: { G: { kind: "permanent" } },
});
const MOST_STEPS = 200;

const saved = remembered("frame", null);
export const isFirstVisit = saved === null;

export const state = {
  work: saved?.work ?? { name: "frame", text: BLANK, notices: [], program: null },
  doc: null, // `work.text`, to read and to edit
  drafts: new Map(saved?.drafts), // by field: typed text that is not in the document, and why not
  blame: saved?.blame ?? null, // the field whose value the library refused
  typedIn: null, // the field of the last edit
  look: { view: "M", shown: null, case: null, tab: "nodes", grid: 0.5, names: true, ...remembered("frame.look", {}) },
  tool: "select",
  selection: { nodes: new Set(), members: new Set() },
  results: null,
  isStale: true,
  refusal: null,
  design: null,
  message: null,
};
state.doc = fromText(state.work.text);

const listeners = [];
const [past, future] = [[], []];

/** Topics: model, opened, selection, look, tool, results, design, message. */
export const on = (topics, listener) => listeners.push([topics.split(" "), listener]);

export function tell(topic, detail = {}) {
  for (const [topics, listener] of listeners) if (topics.includes(topic)) listener(detail);
}

export const keep = () => remember("frame", { work: state.work, drafts: [...state.drafts], blame: state.blame });

function changed(detail) {
  for (const kind of ["nodes", "members"]) {
    state.selection[kind] = new Set([...state.selection[kind]].filter((name) => state.doc[kind].has(name)));
  }
  keep();
  tell("model", detail);
}

function advance(work, key, isStep = false) {
  if (isStep || key === null || key !== state.typedIn) past.push(state.work); // typing in one field is one step
  past.splice(0, past.length - MOST_STEPS);
  future.length = 0;
  Object.assign(state, { work, typedIn: key });
}

/** `change` alters the document in place. `isTyping` spares the panel that has the caret from being built again. */
export function edit(change, { key = null, isTyping = false, isStep = false } = {}) {
  const hadDraft = state.drafts.delete(key);
  say(null);
  change(state.doc);
  const text = toText(state.doc);
  if (text !== state.work.text) advance({ ...state.work, text }, key, isStep);
  else if (!hadDraft && isTyping) return;
  changed({ isTyping });
}

export function amend(work) {
  advance({ ...state.work, ...work }, "about");
  keep();
  tell("message");
}

export function draft(key, text, error) {
  state.drafts.set(key, { text, error });
  changed({ isTyping: true });
}

export function discardDrafts() {
  state.drafts.clear();
  changed({});
}

function restore(work) {
  Object.assign(state, { work, doc: fromText(work.text), typedIn: null, blame: null });
  say(null);
  discardDrafts();
}

/** Another model takes this one's place, which Undo brings back. */
export function load({ name, document, notices = [], program = null }) {
  advance({ name, text: toText(fromText(document)), notices, program }, null);
  Object.assign(state, { results: null, refusal: null, selection: { nodes: new Set(), members: new Set() } });
  Object.assign(state.look, { shown: null, case: null });
  restore(state.work);
  tell("opened");
}

function step(from, to) {
  if (!from.length) return;
  const isAnother = from.at(-1).name !== state.work.name;
  to.push(state.work);
  restore(from.pop());
  if (isAnother) tell("opened");
}

export const undo = () => (state.drafts.size ? discardDrafts() : step(past, future));
export const redo = () => step(future, past);
export const canUndo = () => past.length > 0 || state.drafts.size > 0;
export const canRedo = () => future.length > 0;

export function lookAt(changes) {
  remember("frame.look", Object.assign(state.look, changes));
  tell("look", changes);
}

export function select({ nodes = [], members = [] }, detail) {
  state.selection = { nodes: new Set(nodes), members: new Set(members) };
  tell("selection", detail);
}

export function toggle(kind, name, detail) {
  if (!state.selection[kind].delete(name)) state.selection[kind].add(name);
  tell("selection", detail);
}

export function useTool(tool) {
  state.tool = tool;
  tell("tool");
}

/** A line over the drawing, until the next edit. */
export function say(text, kind = "note") {
  state.message = text && { text, kind };
  tell("message");
}

/** The case whose loads are drawn, and that new loads join. */
export const activeCase = () =>
  state.doc.cases.has(state.look.case) ? state.look.case : state.doc.cases.keys().next().value;
