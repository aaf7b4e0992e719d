// The named styles. A teacher changes the look of a whole paper by changing one of them.
import { border, INDENT, MILLIMETRE, NAMESPACES, w } from "./markup.ts";
import { QUESTIONS } from "./numbering.ts";

const KEY_INK = "0B3D91";
export const LINE_HEIGHT = 8 * MILLIMETRE;
/** The styles of a numbered paragraph at each level. Those that follow it have "Text" after the name. */
export const LEVELS = ["Question", "Part", "Subpart"];

const font = (name: string) => w("rFonts", { ascii: name, hAnsi: name });
const size = (points: number) => w("sz", 2 * points) + w("szCs", 2 * points);
const spacing = (before: number, after: number) => w("spacing", { before: 20 * before, after: 20 * after });
const exactly = (line: number) => w("spacing", { before: 0, after: 0, line, lineRule: "exact" });
const [BOLD, KEEP, GREY] = [w("b") + w("bCs"), w("keepNext"), w("color", "444444")];

/** Word knows these by their names. */
const BUILT_IN = /^(Title|heading \d|footer|Quote|List Paragraph|Table Grid)$/;

function style(type: string, name: string, ...content: string[]): string {
  const styleId = name.replace(/(?:^| )(.)/g, (_, letter: string) => letter.toUpperCase());
  return w(
    "style",
    { type, styleId, customStyle: BUILT_IN.test(name) ? undefined : 1 },
    w("name", name),
    content,
  );
}

function paragraph(name: string, layout: string, letters = "", next?: string): string {
  const links = w("basedOn", "Normal") + (next ? w("next", next) : "");
  return style("paragraph", name, links, w("qFormat"), w("pPr", {}, layout), w("rPr", {}, letters));
}

const character = (name: string, letters: string) =>
  style("character", name, w("qFormat"), w("rPr", {}, letters));

function tableStyle(name: string, borders: string[], margin = 100): string {
  const margins = ["left", "right"].map((side) => w(side, { w: margin, type: "dxa" }));
  return style("table", name, w("tblPr", {}, w("tblBorders", {}, borders), w("tblCellMar", {}, margins)));
}

const AROUND = ["top", "left", "bottom", "right"];
const MONOSPACE = font("Consolas") + w("noProof") + size(10);
const STYLES = [
  w(
    "style",
    { type: "paragraph", default: 1, styleId: "Normal" },
    w("name", "Normal"),
    w("qFormat"),
    w("pPr", {}, spacing(0, 5)),
  ),
  paragraph("Title", KEEP + spacing(2, 8), BOLD + size(20), "Normal"),
  paragraph("Cover Title", spacing(90, 60) + w("jc", "center"), BOLD + size(26), "Normal"),
  paragraph("Course", KEEP + spacing(0, 2)),
  paragraph("Student", spacing(12, 10)),
  paragraph("Instructions", spacing(4, 4)),
  paragraph("heading 1", KEEP + spacing(14, 4) + w("outlineLvl", 0), BOLD + size(13), "Normal"),
  paragraph("heading 2", KEEP + spacing(8, 3) + w("outlineLvl", 1), BOLD, "Normal"),
  ...LEVELS.flatMap((name, level) => [
    paragraph(
      name,
      w("numPr", {}, w("ilvl", level), w("numId", QUESTIONS)) + spacing(level ? 6 : 12, 5),
      "",
      `${name}Text`,
    ),
    paragraph(`${name} Text`, w("ind", { left: (level + 1) * INDENT })),
  ]),
  paragraph("Option", spacing(0, 3)),
  paragraph("List Paragraph", spacing(0, 3)),
  paragraph("Quote", "", w("i")),
  paragraph("Equation", w("jc", "center")),
  paragraph("Picture", w("jc", "center")),
  paragraph("Code", spacing(4, 6) + w("contextualSpacing"), MONOSPACE),
  paragraph("Table Text", spacing(2, 2)),
  paragraph("Working Space", exactly(LINE_HEIGHT)),
  paragraph(
    "Writing Line",
    w("pBdr", {}, border("bottom", 4, "888888"), border("between", 4, "888888")) + exactly(LINE_HEIGHT),
  ),
  paragraph("After Table", exactly(120)),
  paragraph(
    "Short Key",
    w(
      "pBdr",
      {},
      AROUND.map((side) => border(side, 4, "auto", 4)),
    ) + spacing(6, 8),
  ),
  paragraph("Solution", w("pBdr", {}, border("left", 8, KEY_INK, 6))),
  paragraph("footer", spacing(0, 0), size(9)),
  character("Points", BOLD),
  character("Stamp", w("smallCaps") + size(14)),
  character("Blank", w("noProof")),
  character("Small Print", GREY + size(8)),
  character("Key", w("color", KEY_INK)),
  character("Code Text", MONOSPACE),
  character("Letter Box", w("color", KEY_INK) + size(16) + border("bdr")),
  tableStyle(
    "Table Grid",
    [...AROUND, "insideH", "insideV"].map((side) => border(side)),
  ),
  tableStyle("Columns", [], 0),
];

export function stylesXml(lang: string): string {
  const letters = font("Cambria") + size(11) + w("lang", { val: lang, bidi: lang });
  return w("styles", NAMESPACES, w("docDefaults", {}, w("rPrDefault", {}, w("rPr", {}, letters))), STYLES);
}
