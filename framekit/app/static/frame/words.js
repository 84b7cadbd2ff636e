// The Portuguese of the toolbars, the drawing and the messages.

import "./panels/words.js";
import { teach } from "../shell/language.js";

teach({
  // Files, tools and views.
  frame: "pórtico",
  New: "Novo",
  "Blank sheet": "Folha em branco",
  Examples: "Exemplos",
  Portal: "Pórtico simples",
  "Three storeys": "Três andares",
  "Ten storeys": "Dez andares",
  "Continuous beam": "Viga contínua",
  Truss: "Treliça",
  "Open…": "Abrir…",
  "Save TOML": "Salvar TOML",
  History: "Histórico",
  Undo: "Desfazer",
  Redo: "Refazer",
  Tools: "Ferramentas",
  Select: "Selecionar",
  Pan: "Mover a vista",
  Grid: "Grade",
  "Click or enclose; Shift adds. Drag a node to move it":
    "Clique ou envolva; Shift acrescenta. Arraste um nó para movê-lo",
  "Click from point to point; Esc ends the run": "Clique de ponto em ponto; Esc encerra a sequência",
  "Click to add a node, or to cut a member": "Clique para inserir um nó, ou para dividir um elemento",
  "Drag the sheet; the right button does so with any tool":
    "Arraste a folha; o botão direito faz isso com qualquer ferramenta",
  Design: "Dimensionar",
  "Download the report": "Baixar o memorial",
  View: "Vista",
  Under: "Para",
  Deformed: "Deformada",
  Names: "Nomes",
  Envelope: "Envoltória",
  "Envelope of the combinations": "Envoltória das combinações",
  "Envelope of the cases": "Envoltória dos casos",
  "Joint fixity": "Fator de restrição",
  "Sets every joint between a beam and a column: 0 is hinged, and 1 is rigid.":
    "Vale para todas as ligações viga-pilar: 0 é articulada, e 1 é rígida.",

  // The drawing.
  "Drawing of the frame. Arrows pan, plus and minus zoom, and F fits it. The tables below edit it.":
    "Desenho do pórtico. As setas movem a vista, mais e menos dão zoom, e F enquadra. As tabelas abaixo o editam.",
  "Zoom in": "Aproximar",
  "Zoom out": "Afastar",
  "Fit to the window": "Enquadrar",
  "Larger diagram": "Ampliar o diagrama",
  "Smaller diagram": "Reduzir o diagrama",
  "Axial force": "Força normal",
  "Shear force": "Força cortante",
  "Bending moment": "Momento fletor",
  "Deformed shape": "Deformada",
  "tension is positive": "tração positiva",
  "on the tension side": "no lado tracionado",
  "drawn {0} times larger": "ampliada {0} vezes",
  "{0}, which moves a node most": "{0}, que mais desloca um nó",
  "Loads of {0}": "Cargas de {0}",
  "and self weight": "e peso próprio",
  "not fully checked": "sem verificação completa",

  // Messages.
  Dismiss: "Dispensar",
  "Designing…": "Dimensionando…",
  "Writing the report…": "Escrevendo o memorial…",
  "Correct the field that has an error first.": "Corrija antes o campo que tem erro.",
  "This file is too large for the workbench; use the command line.":
    "Este arquivo é grande demais; use a linha de comando.",
  "The report is of the model as it was before your last changes.":
    "O memorial é do modelo anterior às suas últimas alterações.",
  "The model changed during the design. Design it again.":
    "O modelo mudou durante o dimensionamento. Dimensione de novo.",
  "A copy of {0} from {1}. Changes here do not reach the frame, nor the frame's here.":
    "Cópia de {0}, de {1}. As alterações feitas aqui não passam ao pórtico, nem as dele para cá.",
  "No layout of bars resists. These are the heaviest allowed, not a design.":
    "Nenhum arranjo de barras resiste. Este é o mais pesado permitido, e não um dimensionamento.",
  "Click a beam for its bars, or a column to open it on the column page.":
    "Clique em uma viga para ver a armadura, ou em um pilar para abri-lo na página do pilar.",
  "Click to open on the column page": "Clique para abrir na página do pilar",
  "Could not open {0}, so the frame shown is still the earlier one: {1}":
    "Não foi possível abrir {0}, e o pórtico mostrado ainda é o anterior: {1}",
  "There is no design of this model yet.": "Este modelo ainda não foi dimensionado.",
  "There are no results.": "Não há resultados.",
  "There are no results while a field has an error. “{0}”: {1}.":
    "Não há resultados enquanto um campo tiver erro. “{0}”: {1}.",
  "Discard it": "Descartar",
  "Draw members with the Member tool, or add them in the tables.":
    "Desenhe com a ferramenta Elemento, ou acrescente elementos nas tabelas.",
  "Node {0} is not joined to {1}, whose section, joints or loads cannot be cut.":
    "O nó {0} não está ligado a {1}, cuja seção, ligações ou cargas não podem ser divididas.",
  "Tie {0} was removed with its nodes.": "O vínculo {0} foi removido com os seus nós.",
  "A table under Kept still names a member that was removed.":
    "Uma tabela em Mantidos ainda cita um elemento removido.",
  "To design this frame from {0}, give it a concrete.":
    "Para dimensionar este pórtico do {0}, atribua-lhe um concreto.",
  "Material: auto": "Material: auto",
  "Give it": "Atribuir",
  "Keep it elastic": "Manter elástico",
  "There is none of that name": "Não há nenhum com esse nome",
  "Give it a name": "Dê um nome",
  "That name is in use": "Esse nome já está em uso",

  // The regular frame.
  "Regular frame": "Pórtico regular",
  "Part lengths with semicolons; 3x4 is three of 4 m. Self weight is added.":
    "Separe os comprimentos com ponto e vírgula; 3x4 são três de 4 m. O peso próprio é incluído.",
  "Type the width and the depth, such as 20x50": "Digite a largura e a altura, como 20x50",
  Bays: "Vãos",
  "Storeys, from the ground": "Andares, desde a base",
  Bases: "Bases",
  "Columns, b x h": "Pilares, b x h",
  "Beams, b x h": "Vigas, b x h",
  "Dead load on beams": "Permanente nas vigas",
  "Live load on beams": "Variável nas vigas",
  "Wind, each way": "Vento, em cada sentido",
  Build: "Gerar",
  Cancel: "Cancelar",

  // The model as a whole.
  Inspector: "Propriedades",
  Model: "Modelo",
  Name: "Nome",
  Code: "Norma",
  "Exposure class": "Agressividade",
  Cover: "Cobrimento",
  "not given": "não informada",
  usual: "usual",
  none: "nenhum",
  mixed: "vários",
  Analysis: "Análise",
  "Second order": "Segunda ordem",
  "Cracked stiffness": "Rigidez fissurada",
  "Rigid ends at the joints": "Trechos rígidos nos nós",
  "Shear deformation": "Deformação por cisalhamento",
  "Global tilt in your own combinations": "Desaprumo nas suas combinações",
  "Amplify by 0.95 γz": "Majorar por 0,95 γz",
  "Buckling factor": "Fator de flambagem",
  "From opening the file": "Avisos da leitura do arquivo",
  "Select nodes or members to set their supports, sections, joints and loads.":
    "Selecione nós ou elementos para definir apoios, seções, ligações e cargas.",
  "Remove the selection": "Remover a seleção",
});
