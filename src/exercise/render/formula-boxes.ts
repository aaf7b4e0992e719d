// KaTeX's HTML as a tree. It nests only spans, and its attributes are always a class and then a style.

export interface Box {
  classes: string[];
  /** By the property's name in CSS. */
  style: Record<string, string | undefined>;
  children: Box[];
  /** What is between its tags. Text and pictures have no tags of their own, no classes and no children. */
  html: string;
  kind: "span" | "text" | "picture";
}

const TOKEN = /<span(?: class="([^"]*)")?(?: style="([^"]*)")?[^>]*>|<\/span>|<svg.*?<\/svg>|[^<]+/gs;

function styleOf(declarations = ""): Box["style"] {
  const style: Box["style"] = {};
  for (const declaration of declarations.split(";")) {
    const colon = declaration.indexOf(":");
    if (colon > 0) style[declaration.slice(0, colon)] = declaration.slice(colon + 1);
  }
  return style;
}

export function boxOf(html: string): Box {
  const top: Box[] = [];
  const open: { box: Box; start: number }[] = [];
  for (const match of html.matchAll(TOKEN)) {
    const token = match[0];
    if (token === "</span>") {
      const { box, start } = open.pop() as (typeof open)[number];
      box.html = html.slice(start, match.index);
      continue;
    }
    const kind = token.startsWith("<span") ? "span" : token.startsWith("<") ? "picture" : "text";
    const classes = match[1] ? match[1].split(" ") : [];
    const box: Box = { classes, style: styleOf(match[2]), children: [], html: token, kind };
    (open.at(-1)?.box.children ?? top).push(box);
    if (kind === "span") open.push({ box, start: match.index + token.length });
  }
  return top[0] as Box;
}

export function markupOf({ classes, style, html, kind }: Box): string {
  if (kind !== "span") return html;
  const declarations = Object.entries(style).flatMap(([name, value]) => (value ? `${name}:${value};` : []));
  const names = classes.length > 0 ? ` class="${classes.join(" ")}"` : "";
  return `<span${names}${declarations.length > 0 ? ` style="${declarations.join("")}"` : ""}>${html}</span>`;
}
