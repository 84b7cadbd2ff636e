// The fields of loads and of their cases.

import { t } from "../../shell/language.js";
import { kindOfLoad } from "../model/building.js";
import { state } from "../model/state.js";
import { beyond } from "../model/text.js";
import { inputsFor, kept, namesOf, removal, words } from "./inputs.js";

/** Each load of the document, with its case and its place there. */
export const everyLoad = () =>
  [...state.doc.cases].flatMap(([name, { loads = [] }]) => loads.map((load, index) => ({ name, index, load })));

export const titleOf = (load) =>
  ({
    line: t("Line load"),
    point: t("Point load"),
    nodal: t("Nodal load"),
    settlement: t("Settlement"),
    temperature: t("Temperature"),
    tilt: t("Tilt"),
  })[kindOfLoad(load)];

function sizeFields(inputs, load) {
  const size = (key, unit, isList) => inputs.number(key, key, { unit, isList, blank: 0, placeholder: "0" });
  const forces = () => [size("fx", "kN"), size("fy", "kN"), size("mz", "kN.m")];
  const axes = (...others) => inputs.choice("axes", t("Axes"), [["", t("global")], ...words(...others)]);
  const end = (key, label, placeholder) => inputs.number(key, label, { unit: "m", blank: undefined, placeholder });
  const kind = kindOfLoad(load);
  if (kind === "nodal") return forces();
  if (kind === "point") return [...forces(), inputs.number("at", t("At"), { unit: "m" }), axes("local")];
  if (kind !== "line") return [];
  const reach = [end("from", t("From"), "0"), end("to", t("To"), "L")];
  return [size("qx", "kN/m", true), size("qy", "kN/m", true), ...reach, axes("local", "projected")];
}

/** A `twins` load has the same values on another node or member, and changes with this one. */
export function loadFields({ name, index, load }, { compact = false, twins = [] } = {}) {
  const [place, loads] = [["loads", name, index], [load, ...twins]];
  const subject = `${name} ${index + 1}`;
  const inputs = inputsFor(place, loads, { compact, subject: compact ? subject : null });
  const detach = (doc, one) => doc.cases.get(name).loads.splice(doc.cases.get(name).loads.indexOf(one), 1);
  const target = ["node", "member"].find((key) => load[key] !== undefined);
  const sizes = sizeFields(inputsFor(place, loads), load);
  return {
    case: inputs.choice("case", t("Case"), namesOf(state.doc.cases), {
      get: () => name,
      set(one, other, doc) {
        state.drafts.clear();
        (doc.cases.get(other).loads ??= []).push(...detach(doc, one));
      },
    }),
    on: target && inputs.text(target, t("On"), { among: `${target}s` }),
    sizes,
    kept: kept(sizes.length ? new Map(load.qm ? [["qm", load.qm]] : []) : beyond(load, ["node", "member"])),
    remove: removal(t("load {0}", subject), (doc) => loads.forEach((one) => detach(doc, one))),
  };
}

export function caseFields(name) {
  const loadCase = state.doc.cases.get(name);
  const inputs = inputsFor(["cases", [name]], [loadCase], { compact: true, subject: name });
  const occupancies = words("residential", "office", "storage");
  return [
    inputs.choice("kind", t("Kind"), words("permanent", "variable", "wind", "temperature"), {
      set: (one, kind) => Object.assign(one, { kind, occupancy: undefined, exclusive: undefined }),
    }),
    loadCase.kind === "variable" &&
      inputs.choice("occupancy", t("Occupancy"), occupancies, { get: (one) => one.occupancy ?? "residential" }),
    loadCase.kind !== "permanent" && inputs.text("exclusive", t("Never with those labelled"), { blank: undefined }),
    inputs.flag("self_weight", t("Self weight")),
  ];
}
