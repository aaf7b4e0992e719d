// From KaTeX's MathML to Word's equations, OMML.
import { leaf, node } from "../xml.ts";
import { attribute, childrenOf, type Element, textOf } from "./html.ts";
import { colorOf, type RunFormat, runProperties, w } from "./markup.ts";

interface Look extends RunFormat {
  variant?: string;
}

const LARGE_OPERATOR = /^[∑∏∐∫∬∭∮∯∰⋀⋁⋂⋃⨀⨁⨂⨄⨆]$/;
const RELATION = /^[=<>≤≥≠≈≡∼≅∝→←↔⇒⇐⇔⟶⟹⟺↦∈∉⊂⊆⊃⊇⇌]$/;
const INFIX = /^[+−±∓×⋅÷/∗∘∪∩∧∨∖]$/;
const BRACKETS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "⟨": "⟩" };
/** Word takes the combining form. */
const ACCENTS = new Map(
  [..."^~ˉ˙¨ˇ˘ˊˋ˚→←↔⃗"].map((sign, at) => [
    sign,
    "\u0302\u0303\u0305\u0307\u0308\u030c\u0306\u0301\u0300\u030a\u20d7\u20d6\u20e1\u20d7"[at],
  ]),
);
/** Where each alphabet starts in Unicode, and its letters that stand elsewhere. */
const ALPHABETS: Record<string, [number, string, string]> = {
  "double-struck": [0x1d538, "CHNPQRZ", "ℂℍℕℙℚℝℤ"],
  script: [0x1d49c, "BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"],
  fraktur: [0x1d504, "CHIRZ", "ℭℌℑℜℨ"],
};
const WEIGHTS: Record<string, string> = { normal: "p", bold: "b", italic: "i", "bold-italic": "bi" };

const m = (name: string, ...children: (string | string[])[]) => node(`m:${name}`, {}, ...children);
const set = (name: string, value: string | number) => node(`m:${name}`, { "m:val": value });

function token(text: string, look: RunFormat, properties = ""): string {
  const format = w(
    "rPr",
    {},
    runProperties({ style: look.style }),
    w("rFonts", { ascii: "Cambria Math", hAnsi: "Cambria Math" }),
    runProperties({ color: look.color }),
  );
  return (
    text && m("r", properties && m("rPr", properties), format, leaf("m:t", text, { "xml:space": "preserve" }))
  );
}

const words = (text: string, look: RunFormat = {}) => token(text, look, m("nor"));
/** Word shows a dotted box where an operand is empty, and LibreOffice an error. */
const NOTHING = words("\u200b");

function inAlphabet(text: string, variant = ""): string {
  const [start, letters, signs] = ALPHABETS[variant] ?? [];
  if (!start) return text;
  return text.replace(/[A-Za-z]/g, (letter) => {
    const code = letter.charCodeAt(0);
    return (
      signs?.[letters?.indexOf(letter) ?? -1] ?? String.fromCodePoint(start + code - (code < 97 ? 65 : 71))
    );
  });
}

function symbol(element: Element, look: Look): string {
  const variant = attribute(element, "mathvariant") ?? look.variant;
  const text = inAlphabet(textOf(element).normalize(), variant)
    .replace("\u2061", "\u2009")
    .replace(/[\u2062-\u2064]/g, "");
  if (element.tagName === "mtext" || /^[\s|∣∥]+$/.test(text)) return words(text, look);
  // LibreOffice would read a name such as "lim" as a command of its own.
  if (element.tagName === "mi" && [...text].length > 1 && (variant ?? "normal") === "normal")
    return words(text, look);
  const weight = variant && (WEIGHTS[variant] ?? "p");
  return token(text, look, weight ? set("sty", weight) : "");
}

function space(ems: number): string {
  return words(
    ems >= 0.9 ? "\u2003".repeat(Math.round(ems)) : ems >= 0.4 ? "\u2002" : ems > 0.1 ? "\u2009" : "",
  );
}

function operatorIn(element: Element | undefined): string {
  const [only, other] = element ? childrenOf(element) : [];
  if (element?.tagName === "mo" && !only) return textOf(element);
  return only && !other && /^(mrow|mo|mstyle)$/.test(element?.tagName ?? "") ? operatorIn(only) : "";
}

function fenced(open: string, close: string, content: string): string {
  const plain = (sign: string) => sign.replace("∣", "|").replace("∥", "‖");
  return m(
    "d",
    m("dPr", set("begChr", plain(open)), set("endChr", plain(close))),
    m("e", content || NOTHING),
  );
}

/** The base, and what stands below and above it. */
function scriptsOf(element: Element): (Element | undefined)[] {
  if (!/^m(sub|sup|subsup|under|over|underover)$/.test(element.tagName)) return [element];
  const [base, first, second] = childrenOf(element);
  return /^m(sup|over)$/.test(element.tagName) ? [base, undefined, first] : [base, first, second];
}

/** Where the operand of a sum or an integral ends: at a relation or a sign outside brackets. */
function operandEnd(row: Element[], start: number): number {
  let depth = 0;
  for (let at = start; at < row.length; at++) {
    const sign = operatorIn(row[at]);
    if (BRACKETS[sign]) depth++;
    if (Object.values(BRACKETS).includes(sign)) depth--;
    if (depth < 0 || (depth === 0 && at > start && (RELATION.test(sign) || /^[+−,]$/.test(sign)))) return at;
  }
  return row.length;
}

function largeOperator(element: Element, operand: Element[], look: Look): string {
  const [base, below, above] = scriptsOf(element);
  const properties = [
    set("chr", operatorIn(base)),
    set("limLoc", /under|over/.test(element.tagName) ? "undOvr" : "subSup"),
    below ? "" : set("subHide", 1),
    above ? "" : set("supHide", 1),
  ];
  const limit = (name: string, own?: Element) => (own ? argument(name, own, look) : m(name));
  return m(
    "nary",
    m("naryPr", properties),
    limit("sub", below),
    limit("sup", above),
    m("e", rowOf(operand, look) || NOTHING),
  );
}

/** LibreOffice shows an error for a bracket without its like, as in `[0, 1)`, unless that is plain text. */
function loneBrackets(row: Element[]): Element[] {
  const [open, lone]: [Element[], Element[]] = [[], []];
  for (const element of row.filter(({ tagName }) => tagName === "mo")) {
    const sign = operatorIn(element);
    if (BRACKETS[sign]) open.push(element);
    else if (BRACKETS[operatorIn(open.at(-1))] === sign) open.pop();
    else if (Object.values(BRACKETS).includes(sign)) lone.push(...open.splice(0), element);
  }
  return [...lone, ...open];
}

function rowOf(all: Element[], look: Look): string {
  const isEmpty = ({ tagName, childNodes }: Element) => tagName === "mrow" && childNodes.length === 0;
  const row = all.filter(
    (element, at) => !isEmpty(element) && (at < all.length - 1 || textOf(element) !== "\u2061"),
  );
  const lone = loneBrackets(row);
  const isBreak = (element: Element) => attribute(element, "linebreak") === "newline";
  if (row.some(isBreak)) {
    const ends = [...row.flatMap((element, at) => (isBreak(element) ? at : [])), row.length];
    const lines = ends.map((end, at) => rowOf(row.slice((ends[at - 1] ?? -1) + 1, end), look));
    return m(
      "eqArr",
      lines.filter(Boolean).map((line) => m("e", line)),
    );
  }
  const pieces: string[] = [];
  for (let at = 0; at < row.length; at++) {
    const element = row[at] as Element;
    if (LARGE_OPERATOR.test(operatorIn(scriptsOf(element)[0]))) {
      const end = operandEnd(row, at + 1);
      pieces.push(largeOperator(element, row.slice(at + 1, end), look));
      at = end - 1;
    } else pieces.push(lone.includes(element) ? words(textOf(element), look) : converted(element, look));
  }
  const [first, last] = [operatorIn(row[0]), operatorIn(row.at(-1))];
  const needsOperand = (sign: string) => RELATION.test(sign) || INFIX.test(sign);
  return (
    (needsOperand(first) && !/[+−±∓]/.test(first) ? NOTHING : "") +
    pieces.join("") +
    (needsOperand(last) ? NOTHING : "")
  );
}

function argument(name: string, element: Element | undefined, look: Look): string {
  return m(name, (element && rowOf([element], look)) || NOTHING);
}

function limits(element: Element, look: Look): string {
  const [base, below, above] = scriptsOf(element);
  const marked = (inner: string, mark: Element | undefined, side: "top" | "bot") => {
    if (!mark) return inner;
    const sign = operatorIn(mark);
    const content = m("e", inner);
    if (/^[‾_]$/.test(sign)) return m("bar", m("barPr", set("pos", side)), content);
    if (/^[⏞⏟]$/.test(sign)) {
      const properties = [set("chr", sign), set("pos", side), set("vertJc", side === "top" ? "bot" : "top")];
      return m("groupChr", m("groupChrPr", properties), content);
    }
    if (side === "top" && sign && attribute(element, "accent") === "true")
      return m("acc", m("accPr", set("chr", ACCENTS.get(sign) ?? sign)), content);
    return m(side === "top" ? "limUpp" : "limLow", content, argument("lim", mark, look));
  };
  return marked(marked((base && rowOf([base], look)) || NOTHING, below, "bot"), above, "top");
}

function matrix(rows: string[][], alignments: string[] = []): string {
  const count = Math.max(...rows.map((cells) => cells.length));
  const columns = Array.from({ length: count }, (_, at) => alignments[at] ?? alignments.at(-1) ?? "center");
  const formats = columns.map((side) => m("mc", m("mcPr", set("count", 1), set("mcJc", side))));
  const lines = rows.map((cells) =>
    m(
      "mr",
      columns.map((_, at) => m("e", cells[at] || NOTHING)),
    ),
  );
  return m("m", m("mPr", m("mcs", formats)), lines);
}

/** An array's upright rules, as of an augmented matrix, become columns of bars. */
function table(element: Element, look: Look): string {
  const rules = attribute(element, "columnlines")?.split(" ") ?? [];
  const ruled = (cells: string[], rule: string) =>
    cells.flatMap((cell, at) => (/solid|dashed/.test(rules[at] ?? "") ? [cell, rule] : [cell]));
  const rows = childrenOf(element).map((row) =>
    ruled(
      childrenOf(row).map((cell) => rowOf(childrenOf(cell), look)),
      words("│"),
    ),
  );
  const alignments = attribute(element, "columnalign")?.trim().split(/\s+/) ?? [];
  return rows.length > 0 ? matrix(rows, ruled(alignments, "center")) : "";
}

function enclosed(element: Element, look: Look): string {
  const notation = attribute(element, "notation") ?? "";
  const strikes = Object.entries({ horizontal: "H", updiagonal: "BLTR", downdiagonal: "TLBR" }).flatMap(
    ([name, direction]) => (notation.includes(`${name}strike`) ? set(`strike${direction}`, 1) : []),
  );
  const hidden =
    strikes.length > 0 ? ["Top", "Bot", "Left", "Right"].map((side) => set(`hide${side}`, 1)) : [];
  return m(
    "borderBox",
    m("borderBoxPr", hidden, strikes),
    m("e", rowOf(childrenOf(element), look) || NOTHING),
  );
}

function converted(element: Element, outer: Look): string {
  const look = {
    ...outer,
    color: colorOf(attribute(element, "mathcolor")) ?? outer.color,
    variant: attribute(element, "mathvariant") ?? outer.variant,
  };
  const children = childrenOf(element);
  const [first, second, third] = children;
  const part = (name: string, own?: Element) => argument(name, own, look);
  switch (element.tagName) {
    case "mi":
    case "mn":
    case "mo":
    case "mtext":
      return first ? rowOf(children, look) : symbol(element, look);
    case "annotation":
      return "";
    case "mspace":
      return space(Number.parseFloat(attribute(element, "width") ?? ""));
    // Its content may be an answer, which anybody could read in the file.
    case "mphantom":
      return space(textOf(element).length / 2);
    case "mpadded":
      return first?.tagName === "mphantom" && attribute(element, "width") === "0px"
        ? ""
        : rowOf(children, look);
    case "mfrac": {
      const hasBar = Number.parseFloat(attribute(element, "linethickness") ?? "1") !== 0;
      return m("f", hasBar ? "" : m("fPr", set("type", "noBar")), part("num", first), part("den", second));
    }
    case "msqrt":
      return m("rad", m("radPr", set("degHide", 1)), m("deg"), m("e", rowOf(children, look) || NOTHING));
    case "mroot":
      return m("rad", part("deg", second), part("e", first));
    case "msub":
      return m("sSub", part("e", first), part("sub", second));
    case "msup":
      // A prime is raised already.
      if (first && second && /^′+$/.test(textOf(second)))
        return rowOf([first], look) + words(textOf(second), look);
      return m("sSup", part("e", first), part("sup", second));
    case "msubsup":
      return m("sSubSup", part("e", first), part("sub", second), part("sup", third));
    case "munder":
    case "mover":
    case "munderover":
      return limits(element, look);
    case "mtable":
      return table(element, look);
    case "menclose":
      return enclosed(element, look);
  }
  const fenceAt = (own?: Element) => (own && attribute(own, "fence") === "true" ? textOf(own) : "");
  const [open, close] = [fenceAt(first), second ? fenceAt(children.at(-1)) : ""];
  if (element.tagName !== "mrow" || !(open || close)) return rowOf(children, look);
  return fenced(open, close, rowOf(children.slice(open ? 1 : 0, close ? -1 : undefined), look));
}

export function equation(math: Element, format: RunFormat): string {
  const inline = m("oMath", converted(math, format) || NOTHING);
  return attribute(math, "display") === "block" ? m("oMathPara", inline) : inline;
}

/** A matrix with a line to write on for each entry. */
export function emptyMatrix(rows: number, columns: number, entry: string): string {
  const cells = Array.from({ length: rows }, () => Array.from({ length: columns }, () => words(entry)));
  return m("oMath", fenced("(", ")", matrix(cells)));
}
