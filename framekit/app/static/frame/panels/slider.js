// The fixity slider. It edits the model, so the tables, the design and the saved file all have what it shows.

import { ask } from "../../shell/api.js";
import { h } from "../../shell/dom.js";
import { fixed, t } from "../../shell/language.js";
import { located, settled } from "../analysis.js";
import { scaling } from "../canvas/diagrams.js";
import { edit, on, say, state } from "../model/state.js";
import { bent } from "./parts.js";

const bending = (fixity) => (fixity === 1 ? undefined : fixity === 0 ? "pinned" : { fixity });

async function apply(fixity) {
  const { text } = state.work;
  const { joints } = await ask("frame/joints", { document: text, fixity });
  if (text !== state.work.text) return;
  const change = ({ members }) => {
    for (const [name, key, own] of joints) members.get(name)[key] = bent(members.get(name)[key], bending(own));
  };
  edit(change, { key: "slider" });
  await settled();
}

export function fixitySlider() {
  const about = t("Sets every joint between a beam and a column: 0 is hinged, and 1 is rigid.");
  const slider = h("input", { id: "fixity", type: "range", min: 0, max: 1, step: 0.01, value: 1, oninput: follow });
  const reading = h("output", { for: "fixity" });
  let isFollowing = false;

  // Each position gets its results before the next is sent; if not, none would show until the slider stopped.
  async function follow() {
    if (isFollowing) return;
    isFollowing = true;
    scaling.held ??= scaling.largest;
    try {
      for (let applied = null; applied !== slider.valueAsNumber; ) {
        applied = slider.valueAsNumber;
        await apply(applied);
        reading.textContent = fixed(applied);
      }
    } catch (error) {
      if (error.field === undefined) throw error;
      say(located(error).message, "error");
    } finally {
      isFollowing = false;
    }
  }

  on("results", () => {
    if (isFollowing || state.isStale) return;
    const fixity = state.results?.fixity;
    if (state.typedIn !== "slider") scaling.held = null;
    slider.disabled = fixity === "none" || !state.doc.members.size || state.drafts.size > 0;
    if (typeof fixity === "number") slider.value = fixity;
    const isKnown = typeof fixity === "number" || state.typedIn === "slider";
    reading.textContent = isKnown ? fixed(slider.valueAsNumber) : fixity === "mixed" ? t("mixed") : "–";
  });
  return h("div", { class: "slider", title: about }, h("label", { for: "fixity" }, t("Joint fixity")), slider, reading);
}
