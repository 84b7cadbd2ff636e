// Opening, saving and the report. Files travel in the request; the server never sees a path.

import { Refusal, ask } from "../shell/api.js";
import { download } from "../shell/dom.js";
import { t } from "../shell/language.js";
import { formOf, identity, requestOf } from "./form.js";

const MOST_BYTES = 10_000_000;

/** The work that a model gives. `source` has its `document`, or its file's `content`. */
export async function opened(name, source, notices = [], beyond = null) {
  const found = await ask("column/open", source);
  const columns = found.columns.map(formOf);
  if (columns.length === 1) columns[0].name = name;
  if (beyond) columns[0].beyond = { ...beyond, of: identity(requestOf(columns[0], found.code).column) };
  const own = [
    columns.length > 1 && t("{0} has {1} different columns; choose one from the list.", name, columns.length),
    found.left_out.length > 0 &&
      t("This page neither shows nor saves these parts of {0}: {1}.", name, found.left_out.join(", ")),
  ];
  return { name, code: found.code, columns, index: 0, notices: [...notices, ...found.notices, ...own.filter(Boolean)] };
}

export async function openedFile(file) {
  if (file.size > MOST_BYTES) throw new Refusal(t("This file is too large for the workbench; use the command line."));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return opened(file.name.replace(/\.toml$/i, ""), { content });
}

function complete(form, code) {
  const { column } = requestOf(form, code);
  if (!column) throw new Refusal(t("Correct the marked fields of {0} first.", form.name));
  return column;
}

export async function save(work) {
  const columns = work.columns.map((form) => complete(form, work.code));
  const { text } = await ask("column/save", { columns });
  download(`${columns.length > 1 ? work.name : columns[0].name}.toml`, text, "application/toml");
}

export async function report(work) {
  const column = complete(work.columns[work.index], work.code);
  download(`${column.name}.html`, (await ask("column/report", { column })).text, "text/html");
}
