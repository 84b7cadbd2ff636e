// Questions to the server.

import { lang, t } from "./language.js";

export class Refusal extends Error {
  constructor(message, field = null) {
    super(message);
    this.field = field;
  }
}

export async function ask(path, body = {}) {
  let response;
  try {
    const headers = { "Content-Type": "application/json" };
    response = await fetch(`api/${path}`, { method: "POST", headers, body: JSON.stringify({ ...body, lang }) });
  } catch {
    throw new Refusal(t("The workbench has stopped. Run framekit serve again; your work is kept."));
  }
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer.error, answer.field);
  return answer;
}

/**
 * Follows a changing input, with one question out at a time. Only the answer to the newest input is delivered:
 * `onStale` is called at each change, and then `onAnswer` or `onRefusal`. `send(null)` says that there is no valid input.
 */
export function following(path, { onStale, onAnswer, onRefusal }) {
  let newest = null;
  let isBusy = false;

  async function run() {
    isBusy = true;
    for (let sent = null; newest !== null && newest !== sent; ) {
      sent = newest;
      const [answer, refusal] = await ask(path, sent.body).then((found) => [found], (error) => [null, error]);
      if (sent === newest) queueMicrotask(() => (refusal ? onRefusal(refusal) : onAnswer(answer)));
    }
    isBusy = false;
  }

  return function send(body) {
    newest = body === null ? null : { body: structuredClone(body) };
    onStale();
    if (!isBusy) run();
  };
}
