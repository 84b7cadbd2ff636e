// Keeps the results in step with the model, and drops the design when the model changes.

import { following } from "../shell/api.js";
import { keep, lookAt, on, state, tell } from "./model/state.js";

export const ENVELOPE = "";
const DIAGRAMS = ["N", "V", "M", "deformed"];
let waiting = [];
let sent = null;

/** Once the newest model has its results, or its refusal. */
export const settled = () => new Promise((resolve) => (sent ? waiting.push(resolve) : resolve()));

function settle(changes) {
  Object.assign(state, changes, { isStale: false });
  sent = null;
  tell("results");
  for (const resolve of waiting) resolve();
  waiting = [];
}

export function located({ message, field }) {
  return { message, nodes: [], members: [], ...JSON.parse(field ?? "{}") };
}

/** A value that the library will not read is laid at the field whose edit brought the refusal. */
function blameFor({ isTyped, message }) {
  const { blame, typedIn, refusal: before } = state;
  const item = message.split(":")[0];
  if (!isTyped) return null;
  if (blame?.item === item) return blame;
  return typedIn && !before?.isTyped ? { key: typedIn, item } : null;
}

const send = following("frame/analyse", {
  onStale() {
    state.isStale = true;
    tell("results");
  },
  onAnswer(answer) {
    state.blame = null;
    const results = { ...answer, members: new Map(answer.members), nodes: new Map(answer.nodes) };
    settle({ results, refusal: null });
  },
  onRefusal(error) {
    const refusal = located(error);
    state.blame = blameFor(refusal);
    keep();
    settle({ results: null, refusal });
  },
});

function analyse() {
  const { view, shown } = state.look;
  const isReady = state.doc.members.size > 0 && state.drafts.size === 0;
  sent = isReady ? { document: state.work.text, shown, diagram: DIAGRAMS.includes(view) ? view : "none" } : null;
  send(sent);
  if (!isReady) settle({ results: null, refusal: state.drafts.size ? state.refusal : null });
}

export function followModel() {
  on("model", () => {
    if (state.design && (state.design.text !== state.work.text || state.drafts.size)) {
      state.design = null;
      tell("design");
    }
    analyse();
  });
  on("look", (changes) => ("view" in changes || "shown" in changes) && analyse());
  if (state.look.view === "design") lookAt({ view: "M" });
  else analyse();
}
