// What the buttons ask of the server: opening, saving, design and the report.

import { Refusal, ask } from "../shell/api.js";
import { download } from "../shell/dom.js";
import { t } from "../shell/language.js";
import { located } from "./analysis.js";
import { BLANK, edit, load, lookAt, say, state, tell, useTool } from "./model/state.js";
import { toText } from "./model/text.js";

const MOST_BYTES = 14_000_000; // a request holds 20 MB, and base 64 adds a third
export const running = new Set();

/** One of each at a time, with its refusal said over the drawing. */
async function attempt(job, work, failure = (why) => why) {
  if (running.has(job)) return;
  running.add(job);
  say(null);
  try {
    await work();
  } catch (error) {
    if (error.field === undefined) throw error;
    say(failure(located(error).message), "error");
  } finally {
    running.delete(job);
    tell("message");
  }
}

function withModel(job, work) {
  if (state.drafts.size) return say(t("Correct the field that has an error first."), "error");
  return attempt(job, work);
}

export function show(model) {
  load(model);
  useTool("select");
  if (state.look.view === "design") lookAt({ view: "M" });
}

export function startBlank() {
  load({ name: t("frame"), document: BLANK });
  lookAt({ view: "model" });
  useTool("member");
}

export const openExample = (name) =>
  attempt("open", async () => show({ name, ...(await ask("frame/example", { name })) }));

/** For a first visit, unless a file or an edit comes before it. */
export function openFirstExample() {
  const before = state.work;
  return attempt("first", async () => {
    const example = await ask("frame/example", { name: "portal" });
    if (state.work === before) show({ name: "portal", ...example });
  });
}

export function openFile(file) {
  const failure = (why) => t("Could not open {0}, so the frame shown is still the earlier one: {1}", file.name, why);
  async function read() {
    if (file.size > MOST_BYTES) throw new Refusal(t("This file is too large for the workbench; use the command line."));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    show({ name: file.name.replace(/\.[^.]*$/, ""), ...(await ask("frame/open", { name: file.name, content })) });
  }
  return attempt("open", read, failure);
}

export const giveGrade = (offered) =>
  withModel("open", async () => {
    const { name, text, notices, program } = state.work;
    const graded = await ask("frame/grade", { document: text, ...offered, program: program ?? "" });
    if (text === state.work.text) show({ name, document: graded.document, notices: [...notices, ...graded.notices] });
  });

const fileName = (ending) => `${state.work.name.trim() || t("frame")}.${ending}`;

export const save = () =>
  withModel("save", async () => {
    const name = fileName("toml");
    download(name, (await ask("frame/save", { document: state.work.text })).toml, "application/toml");
  });

export const report = () =>
  withModel("report", async () => {
    const [name, { text }] = [fileName("html"), state.work];
    const { html } = await ask("frame/report", { document: text, name: state.work.name });
    download(name, html, "text/html");
    if (text !== state.work.text) say(t("The report is of the model as it was before your last changes."));
  });

export const design = () =>
  withModel("design", async () => {
    // The model gains a [design] table only once that has worked; its saved file then asks for the same.
    const [before, text] = [state.work.text, toText({ ...state.doc, design: state.doc.design ?? {} })];
    const found = await ask("frame/design", { document: text });
    if (before !== state.work.text || state.drafts.size) {
      return say(t("The model changed during the design. Design it again."));
    }
    if (text !== before) edit((doc) => (doc.design = {}));
    state.design = { ...found, members: new Map(found.members), text };
    lookAt({ view: "design", tab: "design" });
    tell("design");
  });

export const openColumn = (member, open) =>
  withModel("column", async () => {
    const { text } = state.design;
    const { isHeaviest, ...column } = await ask("frame/column", { document: text, member });
    if (text !== state.design?.text) return say(t("The model changed during the design. Design it again."));
    const notices = [
      t("A copy of {0} from {1}. Changes here do not reach the frame, nor the frame's here.", member, state.work.name),
      isHeaviest && t("No layout of bars resists. These are the heaviest allowed, not a design."),
    ];
    open("column", { ...column, notices: notices.filter(Boolean) });
  });
