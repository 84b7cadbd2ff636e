// A document to and from JSON text. Tables keyed by the user's names are Maps: an object would put "10" and "2" in
// another order, and would lose "__proto__".

const NAMED = ["materials", "sections", "nodes", "members", "supports", "ties", "cases", "combinations"];
const NAMED_TOO = ["influence_lines", "trains", "checks", "columns"];
const ALWAYS = NAMED.filter((key) => key !== "combinations"); // an empty [combinations] has a meaning

function isNamed(path) {
  const [top, second] = path;
  if (path.length === 1) return NAMED.includes(top) || NAMED_TOO.includes(top);
  if (top === "design") return path.length === 2 ? second !== "prices" : path.length === 4;
  return top === "combinations" || (top === "cases" && path.length === 5 && path[4] === "of");
}

function revived(value, path) {
  if (Array.isArray(value)) return value.map((one, index) => revived(one, [...path, index]));
  if (typeof value !== "object") return value;
  const entries = Object.entries(value).map(([key, one]) => [key.slice(1), revived(one, [...path, key.slice(1)])]);
  return isNamed(path) ? new Map(entries) : Object.fromEntries(entries);
}

export function fromText(text) {
  // With a mark in front of each key, JSON.parse keeps their order.
  const marked = text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (token, colon) => (colon ? `"_${token.slice(1)}` : token));
  const doc = revived(JSON.parse(marked), []);
  for (const key of ALWAYS) doc[key] ??= new Map();
  return doc;
}

const entriesOf = (table) => [...(table instanceof Map ? table : Object.entries(table))].filter(isGiven);
const isGiven = ([, value]) => value !== undefined;

export function toText(value) {
  if (Array.isArray(value)) return `[${value.map(toText)}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  return `{${entriesOf(value).map(([key, one]) => `${JSON.stringify(key)}:${toText(one)}`)}}`;
}

/** As the model file has it, for what the page keeps but cannot edit. */
export function asWritten(value, isInner = false) {
  if (Array.isArray(value)) return `[${value.map((one) => asWritten(one, true)).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(typeof value === "number" ? +value.toPrecision(6) : value);
  const pairs = entriesOf(value).map(([key, one]) => `${key} = ${asWritten(one, true)}`).join(", ");
  return isInner ? `{ ${pairs} }` : pairs;
}

/** The keys of a record beyond those that have fields. */
export const beyond = (record, known) => new Map(entriesOf(record).filter(([key]) => !known.includes(key)));
