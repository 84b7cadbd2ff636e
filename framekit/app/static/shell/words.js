import { teach } from "./language.js";

teach({
  Column: "Pilar",
  Frame: "Pórtico",
  Language: "Idioma",
  Pages: "Páginas",
  ok: "atende",
  fails: "não atende",
  "not checked": "não verificado",
  "partly checked": "verificado em parte",
  sized: "pré-dimensionado",
  "Type a number, such as 12.5": "Digite um número, como 12,5",
  "Ambiguous: type {0} or {1}": "Ambíguo: digite {0} ou {1}",
  "The workbench has stopped. Run framekit serve again; your work is kept.":
    "O programa parou. Execute framekit serve de novo; o seu trabalho está guardado.",
  "The browser cannot keep this work. Save it before you reload.":
    "O navegador não consegue guardar este trabalho. Salve-o antes de recarregar.",
});
