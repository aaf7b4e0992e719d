// KaTeX nests dozens of boxes in a short formula, among them a table for each exponent, and a browser lays them all
// out three times to print. This writes the same picture with a third of the boxes, for `paper/styles/formulas.css`.
// Whatever it does not know keeps KaTeX's own markup.
import { type Box, boxOf, markupOf } from "./formula-boxes.ts";
import { inEm, joined, PLAIN, type Run, raised, scaled, space } from "./runs.ts";

/** Classes that KaTeX's style sheet ignores, or whose effect `runsOf` works out. */
const DROPPED =
  /^(m(ord|bin|rel|open|close|punct|inner|op|tight|space|supsub)|text|nulldelimiter|arraycolsep|delimcenter|op-limits|col-align-\w|katex-sizing|reset-size\d+|)$/;
/** Classes that set a font, or that rules for children name. */
const KEPT =
  /^(math[a-z]+|text[a-z]+|boldsymbol|amsrm|delimsizing|size[1-4]|op-symbol|(small|large)-op|mfrac|mtable|sqrt|katex-(accent|overline|underline))$/;
const KNOWN_STYLES = new Set(["margin-left", "margin-right", "padding-left", "color", "top", "position"]);
const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];
const NULL_DELIMITER = 0.12;
/** A row's strut is this much higher than any content of its stack. */
const STRUT_SPARE = 2;
/** What any line of text has room for, in em. */
const [LINE_HEIGHT, LINE_DEPTH] = [0.85, 0.26];

const em = (length?: string): number => (length ? Number.parseFloat(length) : 0);
const has = ({ classes }: Box, name: string): boolean => classes.includes(name);

/** What a box's classes come to. */
interface Look {
  classes: string;
  scale: number;
  isKnown: boolean;
}

const looks = new Map<string, Look>();

function lookOf({ classes }: Box): Look {
  const known = looks.get(classes.join());
  if (known) return known;
  const isSized = classes.includes("katex-sizing");
  const size = (prefix: string) =>
    SIZES[Number(classes.find((name) => name.startsWith(prefix))?.slice(prefix.length)) - 1] ?? 1;
  const own = classes.filter((name) => !DROPPED.test(name) && !(isSized && name.startsWith("size")));
  const scale = isSized ? size("size") / size("reset-size") : 1;
  const look = { classes: own.join(" "), scale, isKnown: own.every((name) => KEPT.test(name)) };
  looks.set(classes.join(), look);
  return look;
}

function isKnown(box: Box): boolean {
  const hasKnownStyle = Object.keys(box.style).every((name) => KNOWN_STYLES.has(name));
  return box.kind !== "picture" && lookOf(box).isKnown && (hasKnownStyle || has(box, "arraycolsep"));
}

function alignmentIn(parent: Box): string {
  if (has(parent, "col-align-r")) return "right";
  return ["mfrac", "op-limits", "katex-accent", "col-align-c"].some((name) => has(parent, name))
    ? "center"
    : "left";
}

interface Row {
  row: Box;
  content: Box;
  rise: number;
  /** That of its content, or more. */
  height: number;
}

function isStack({ classes, style }: Box): boolean {
  return classes.every((name) => name.startsWith("vlist-t")) && classes.length > 0 && !style.color;
}

/** KaTeX lifts each row of a stack off a strut of its own. */
function rowsOf(table: Box): Row[] {
  return (table.children[0]?.children[0]?.children ?? []).map((row) => {
    const [strut, content] = row.children as [Box, Box];
    const height = em(strut.style.height);
    return { row, content, rise: -em(row.style.top) - height, height: height - STRUT_SPARE };
  });
}

/** Only stacks reach far below the baseline. Their table's second row says how far. */
function depthOf(box: Box): number {
  if (has(box, "vlist-t")) return em(box.children[1]?.children[0]?.style.height);
  return Math.max(0, ...box.children.map(depthOf));
}

/** `step` is how far its baseline is below the last row's. */
function rowHtml({ row, content }: Row, step: number): string {
  const { "margin-left": marginLeft = "0", "margin-right": marginRight = "0", width } = row.style;
  const html = joined(runsOf(content, row));
  const isBoxed = !isKnown(content) && !isStack(content);
  const classes = [...row.classes, isBoxed && "boxed", isBoxed && html.includes("<svg") && "drawn"];
  const style = `margin:${inEm(step)} ${marginRight} 0 ${marginLeft}${width ? `;width:${width}` : ""}`;
  // A row without text would have no line, and so no baseline.
  const end = /(^|>)[^<]/.test(html) ? "" : "<br>";
  return `<span class="${classes.filter(Boolean).join(" ")}" style="${style}">${html}${end}</span>`;
}

/** Rows are blocks of no height. Their lines are higher than any content, so that only margins move their baselines. */
function stack(table: Box, parent: Box): Run[] {
  const rows = rowsOf(table);
  const [only] = rows;
  if (only && rows.length === 1 && has(parent, "msupsub")) {
    const { "margin-left": marginLeft, "margin-right": marginRight } = only.row.style;
    return [space(em(marginLeft)), ...raised(runsOf(only.content, table), only.rise), space(em(marginRight))];
  }
  const extents = rows.flatMap(({ content, height }) => [height, depthOf(content)]);
  const reach = 2 + Math.ceil(Math.max(0, ...extents));
  const html = rows.map((row, index) => rowHtml(row, (rows[index - 1]?.rise ?? -reach) - row.rise)).join("");
  const style = `line-height:${2 * reach};text-align:${alignmentIn(parent)};`;
  return [{ ...PLAIN, html, classes: "stack", style, rise: rows.at(-1)?.rise ?? 0 }];
}

function verbatim(box: Box): Run {
  return { ...PLAIN, html: markupOf({ ...box, classes: [...box.classes, "verbatim"] }) };
}

/** Margins move it, since positioned text would come last on its page in a PDF. */
function accent(box: Box): Run {
  const { left, ...style } = box.style;
  if (style.top || has(box.children[0] ?? box, "katex-overlay")) return verbatim(box);
  const margins = { "margin-left": left, "margin-right": inEm(-em(left)) };
  return verbatim({ ...box, style: { ...style, position: "static", ...margins } });
}

function runsOf(box: Box, parent: Box): Run[] {
  if (box.kind === "text") return [{ ...PLAIN, html: box.html }];
  if (isStack(box)) return stack(box, parent);
  if (has(box, "accent-body")) return [accent(box)];
  if (!isKnown(box)) return [verbatim(box)];
  const { width, top, color } = box.style;
  const inner = box.children.flatMap((child) => runsOf(child, box));
  const { classes, scale } = lookOf(box);
  const style = color ? `color:${color};` : "";
  const own = classes || style ? [{ ...PLAIN, html: joined(inner), classes, style }] : inner;
  const indent = em(box.style["margin-left"]) + em(box.style["padding-left"]);
  const before = indent + em(width) + (has(box, "nulldelimiter") ? NULL_DELIMITER : 0);
  return scaled([space(before), ...raised(own, -em(top)), space(em(box.style["margin-right"]))], scale);
}

/** A stretch of the formula between two places where a line may break. */
function unbreakable(base: Box): string {
  if (!has(base, "katex-base")) return markupOf(base);
  const [strut, ...boxes] = base.children as [Box, ...Box[]];
  const depth = -em(strut.style["vertical-align"]);
  const isTall = em(strut.style.height) - depth > LINE_HEIGHT || depth > LINE_DEPTH;
  const html = joined(boxes.flatMap((box) => runsOf(box, base)));
  return `<span class="katex-base">${isTall ? markupOf(strut) : ""}${html}</span>`;
}

function flattened(root: Box): string {
  const [child] = root.children as [Box];
  const html = has(root, "katex-html") ? root.children.map(unbreakable).join("<wbr>") : flattened(child);
  return `<span class="${root.classes.join(" ")}">${html}</span>`;
}

/** From what KaTeX gives for `output: "html"`. */
export function flatFormula(html: string): string {
  return flattened(boxOf(html));
}
