// The fields of nodes, supports and members, for the inspector and for the tables alike.

import { t } from "../../shell/language.js";
import { state } from "../model/state.js";
import { beyond } from "../model/text.js";
import { inputsFor, kept, namesOf, words } from "./inputs.js";

const SUPPORTS = {
  fixed: { ux: "fixed", uy: "fixed", rz: "fixed" },
  pinned: { ux: "fixed", uy: "fixed" },
  roller: { uy: "fixed" },
};
const MEMBER_KEYS = ["start", "end", "section", "start_joint", "end_joint", "truss", "kind", "stiffness_factor"];

const optionsFor = (names, compact) => ({ compact, subject: compact ? names[0] : null });

export function nodeFields(names, compact = false) {
  const places = names.map((name) => state.doc.nodes.get(name));
  const inputs = inputsFor(["nodes", names], places, optionsFor(names, compact));
  return { x: inputs.number(0, "x", { unit: "m" }), y: inputs.number(1, "y", { unit: "m" }) };
}

export function supportFields(names, compact = false) {
  const { supports } = state.doc;
  const kind = inputsFor(["supports", names], names, optionsFor(names, compact)).choice(
    "kind",
    t("Support"),
    [["", t("none")], ...words("fixed", "pinned", "roller"), ["other", t("by direction")]],
    {
      get: (name) => (typeof supports.get(name) === "object" ? "other" : supports.get(name)),
      set(name, chosen) {
        const old = supports.get(name) ?? "pinned";
        if (chosen === undefined) supports.delete(name);
        else supports.set(name, chosen === "other" ? { ...(SUPPORTS[old] ?? old) } : chosen);
      },
    },
  );
  const records = names.map((name) => supports.get(name));
  if (!records.every((one) => typeof one === "object")) return { kind, details: [] };
  const inputs = inputsFor(["supports", names], records);
  const direction = (way, unit) => [
    inputs.choice(way, way, [["", t("free")], ["fixed", t("held")], ["spring", t("spring")]], {
      get: (one) => (typeof one[way] === "number" ? "spring" : one[way]),
      set: (one, chosen) => (one[way] = chosen === "spring" ? 10000 : chosen),
    }),
    records.every((one) => typeof one[way] === "number") &&
      inputs.number(
        `k${way}`,
        t("Spring, {0}", way),
        { unit, get: (one) => one[way], set: (one, k) => (one[way] = k) },
      ),
  ];
  const angle = inputs.number("angle_deg", t("Angle"), { unit: "°", blank: undefined, placeholder: "0" });
  return { kind, details: [direction("ux", "kN/m"), direction("uy", "kN/m"), direction("rz", "kN.m/rad"), angle] };
}

function jointKind(joint) {
  if (typeof joint !== "object") return joint === "pinned" ? joint : "";
  return ["fixity", "stiffness"].find((key) => joint[key] !== undefined) ?? "";
}

const slidingOf = (joint) => (typeof joint === "object" ? beyond(joint, ["fixity", "stiffness"]) : new Map());

/** The joint with another stiffness in bending; its axial and shear releases stay. */
export function bent(joint, bending) {
  const sliding = Object.fromEntries(slidingOf(joint));
  if (Object.keys(sliding).length) return { ...sliding, ...(bending === "pinned" ? { fixity: 0 } : bending) };
  return bending;
}

function jointFields(inputs, members, key, label) {
  const kinds = [["", t("rigid")], ["pinned", t("hinged")], ...words("fixity", "stiffness")];
  const usual = { pinned: "pinned", fixity: { fixity: 0.5 }, stiffness: { stiffness: 20000 } };
  const kind = jointKind(members[0][key]);
  const hasNumber = ["fixity", "stiffness"].includes(kind) && members.every((one) => jointKind(one[key]) === kind);
  return [
    inputs.choice(key, label, kinds, {
      get: (one) => jointKind(one[key]),
      set: (one, chosen) => (one[key] = bent(one[key], structuredClone(usual[chosen]))),
    }),
    hasNumber &&
      inputs.number(`${key}.${kind}`, `${label}: ${t(kind)}`, {
        unit: kind === "fixity" ? null : "kN.m/rad",
        get: (one) => one[key][kind],
        set: (one, value) => (one[key][kind] = value),
      }),
  ];
}

function keptOf(member) {
  const others = beyond(member, MEMBER_KEYS);
  for (const key of ["start_joint", "end_joint"]) {
    if (slidingOf(member[key]).size) others.set(key, slidingOf(member[key]));
  }
  return kept(others);
}

export function memberFields(names, compact = false) {
  const members = names.map((name) => state.doc.members.get(name));
  const inputs = inputsFor(["members", names], members, optionsFor(names, compact));
  const joint = (key, label) => !members.some((one) => one.truss) && jointFields(inputs, members, key, label);
  return {
    start: inputs.text("start", t("Start node"), { among: "nodes" }),
    end: inputs.text("end", t("End node"), { among: "nodes" }),
    section: inputs.choice("section", t("Section"), namesOf(state.doc.sections), {
      get: (one) => one.section ?? t("varying"),
      set: (one, section) => state.doc.sections.has(section) && Object.assign(one, { section, sections: undefined }),
    }),
    startJoint: joint("start_joint", t("Start joint")),
    endJoint: joint("end_joint", t("End joint")),
    truss: inputs.flag("truss", t("Truss bar"), {
      set: (one, truss) => Object.assign(one, { truss, start_joint: undefined, end_joint: undefined }),
    }),
    kind: inputs.choice("kind", t("Designed as"), [["", t("by its slope")], ...words("beam", "column")]),
    factor: inputs.number("stiffness_factor", t("Factor on EI"), { blank: undefined, placeholder: "1" }),
    kept: members.length === 1 && keptOf(members[0]),
  };
}
