// KaTeX nests dozens of boxes in a short formula, among them a table for each exponent, and a browser lays them all
// out three times to print. This writes the same picture with a third of the boxes, for `paper/formulas.css`.
// Whatever it does not know keeps KaTeX's own markup.
import { escapeHtml } from "./escape.ts";
import { inEm, joined, PLAIN, type Run, raised, scaled, space } from "./runs.ts";

/** A node of KaTeX's layout tree. That is no stable interface, so KaTeX's version is pinned. */
export interface Box {
  classes?: string[];
  style?: Record<string, string | undefined>;
  children?: Box[];
  height?: number;
  depth?: number;
  /** Only a symbol has these two. */
  text?: string;
  italic?: number;
  toMarkup(): string;
}

/** Classes that KaTeX's style sheet ignores, or whose effect `runsOf` works out. */
const DROPPED =
  /^(m(ord|bin|rel|open|close|punct|inner|op|tight|space|supsub)|text|nulldelimiter|arraycolsep|delimcenter|op-limits|col-align-\w|katex-sizing|reset-size\d+|)$/;
/** Classes that set a font, or that rules for children name. */
const KEPT =
  /^(math[a-z]+|text[a-z]+|boldsymbol|amsrm|delimsizing|size[1-4]|op-symbol|(small|large)-op|mfrac|mtable|sqrt|katex-(accent|overline|underline))$/;
const KNOWN_STYLES = new Set(["marginLeft", "marginRight", "paddingLeft", "color", "top", "position"]);
const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];
const NULL_DELIMITER = 0.12;
/** What any line of text has room for, in em. */
const [LINE_HEIGHT, LINE_DEPTH] = [0.85, 0.26];

const em = (length?: string): number => (length ? Number.parseFloat(length) : 0);
const has = ({ classes = [] }: Box, name: string): boolean => classes.includes(name);

/** What a box's classes come to. */
interface Look {
  classes: string;
  scale: number;
  isKnown: boolean;
}

const looks = new Map<string, Look>();

function lookOf({ classes = ["svg"] }: Box): Look {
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
  const hasKnownStyle = Object.keys(box.style ?? {}).every((name) => KNOWN_STYLES.has(name));
  return lookOf(box).isKnown && (hasKnownStyle || has(box, "arraycolsep"));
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
}

function isStack({ classes = [], style }: Box): boolean {
  return classes.every((name) => name.startsWith("vlist-t")) && classes.length > 0 && !style?.color;
}

/** KaTeX lifts each row of a stack off a strut of its own. */
function rowsOf(table: Box): Row[] {
  return (table.children?.[0]?.children?.[0]?.children ?? []).map((row) => {
    const [strut, content] = row.children as [Box, Box];
    return { row, content, rise: -em(row.style?.top) - em(strut.style?.height) };
  });
}

/** `step` is how far its baseline is below the last row's. */
function rowHtml({ row, content }: Row, step: number): string {
  const { marginLeft = "0", marginRight = "0", width } = row.style ?? {};
  const html = joined(runsOf(content, row));
  const isBoxed = !isKnown(content) && !isStack(content);
  const classes = [...(row.classes ?? []), isBoxed && "boxed", isBoxed && html.includes("<svg") && "drawn"];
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
    const { marginLeft, marginRight } = only.row.style ?? {};
    return [space(em(marginLeft)), ...raised(runsOf(only.content, table), only.rise), space(em(marginRight))];
  }
  const extents = rows.flatMap(({ content }) => [content.height ?? 0, content.depth ?? 0]);
  const reach = 2 + Math.ceil(Math.max(0, ...extents));
  const html = rows.map((row, index) => rowHtml(row, (rows[index - 1]?.rise ?? -reach) - row.rise)).join("");
  const style = `line-height:${2 * reach};text-align:${alignmentIn(parent)};`;
  return [{ ...PLAIN, html, classes: "stack", style, rise: rows.at(-1)?.rise ?? 0 }];
}

function verbatim(box: Box): Run {
  box.classes?.push("verbatim");
  return { ...PLAIN, html: box.toMarkup() };
}

/** Margins move it, since positioned text would come last on its page in a PDF. */
function accent(box: Box): Run {
  const { left, ...style } = box.style ?? {};
  if (!style.top && !has(box.children?.[0] ?? box, "katex-overlay"))
    box.style = { ...style, position: "static", marginLeft: left, marginRight: inEm(-em(left)) };
  return verbatim(box);
}

function runsOf(box: Box, parent: Box): Run[] {
  if (isStack(box)) return stack(box, parent);
  if (has(box, "accent-body")) return [accent(box)];
  if (!isKnown(box)) return [verbatim(box)];
  const { marginLeft, marginRight, paddingLeft, width, top, color } = box.style ?? {};
  const inner =
    box.text === undefined
      ? (box.children ?? []).flatMap((child) => runsOf(child, box))
      : [{ ...PLAIN, html: escapeHtml(box.text) }];
  const { classes, scale } = lookOf(box);
  const style = color ? `color:${escapeHtml(color)};` : "";
  const own = classes || style ? [{ ...PLAIN, html: joined(inner), classes, style }] : inner;
  const before =
    em(marginLeft) + em(paddingLeft) + em(width) + (has(box, "nulldelimiter") ? NULL_DELIMITER : 0);
  const after = marginRight ? em(marginRight) : box.text === undefined ? 0 : Math.max(0, box.italic ?? 0);
  return scaled([space(before), ...raised(own, -em(top)), space(after)], scale);
}

/** A stretch of the formula between two places where a line may break. */
function unbreakable(base: Box): string {
  if (!has(base, "katex-base")) return base.toMarkup();
  const [strut, ...boxes] = base.children as [Box, ...Box[]];
  const isTall = (base.height ?? 0) > LINE_HEIGHT || (base.depth ?? 0) > LINE_DEPTH;
  const html = joined(boxes.flatMap((box) => runsOf(box, base)));
  return `<span class="katex-base">${isTall ? strut.toMarkup() : ""}${html}</span>`;
}

export function flatFormula(root: Box): string {
  const [child] = root.children as [Box];
  const html = has(root, "katex-html") ? root.children?.map(unbreakable).join("<wbr>") : flatFormula(child);
  return `<span class="${root.classes?.join(" ")}">${html}</span>`;
}
