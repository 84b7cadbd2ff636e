// The bar, and the two pages under it.
//
// A page's `mount(root, { open })` returns `{ receive({ name, document, notices }) }`, where `document` has the tables
// of a model file. `open("column", that)` hands one to the other page, and shows it. A designed column
// also has `beyond`: what the design found that the column page does not check.

import "./words.js";
import * as column from "../column/page.js";
import * as frame from "../frame/page.js";
import { ask } from "./api.js";
import { h, replace } from "./dom.js";
import { selectField } from "./fields.js";
import { lang, t } from "./language.js";
import { remember, remembered } from "./store.js";

const PAGES = { column: { module: column, title: "Column" }, frame: { module: frame, title: "Frame" } };
const mounted = {};
const unkept = new Set();
const warning = h("span", { class: "error", role: "alert" });

function show(name) {
  for (const other of Object.keys(PAGES)) {
    document.getElementById(other).hidden = other !== name;
    document.querySelector(`nav a[href="#${other}"]`).setAttribute("aria-current", other === name ? "page" : "false");
  }
  remember("page", name);
  mounted[name] ??= PAGES[name].module.mount(document.getElementById(name), { open });
  return mounted[name];
}

function open(name, model) {
  if (location.hash !== `#${name}`) history.pushState(null, "", `#${name}`);
  show(name).receive(model);
  document.querySelector(`nav a[href="#${name}"]`).focus(); // what had the focus is now hidden
}

function showAsked() {
  const asked = [location.hash.slice(1), remembered("page"), "column"];
  show(asked.find((name) => Object.hasOwn(PAGES, name)));
}

function changeLanguage(chosen) {
  remember("lang", chosen);
  location.reload();
}

addEventListener("framekit:kept", ({ detail: { key, isKept } }) => {
  unkept[isKept ? "delete" : "add"](key);
  warning.textContent = unkept.size ? t("The browser cannot keep this work. Save it before you reload.") : "";
});
addEventListener("beforeunload", (event) => unkept.size && event.preventDefault());
addEventListener("hashchange", showAsked);

document.documentElement.lang = lang === "pt" ? "pt-BR" : "en";
const links = Object.entries(PAGES).map(([name, { title }]) => h("a", { href: `#${name}` }, t(title)));
const languages = [["en", "English"], ["pt", "Português"]];
replace(
  document.getElementById("bar"),
  h("h1", {}, h("img", { src: "shell/icon.svg", alt: "" }), "framekit"),
  h("nav", { "aria-label": t("Pages") }, links),
  warning,
  selectField({ key: "lang", label: t("Language"), value: lang, options: languages, onInput: changeLanguage, compact: true }),
);
showAsked();

// The file that the server was started with opens once, so that a reload does not undo the changes to it.
const { opened } = await ask("start");
if (opened && opened.id !== remembered("opened")) {
  remember("opened", opened.id);
  open(opened.document.members || !opened.document.columns ? "frame" : "column", opened);
}
