// In a tab that prints. A PDF lists the rectangle of each link, so an empty link over a box tells where it really fell.
import type { Area, Box, Rectangle } from "./layout.ts";

export const PROBE_ADDRESS = "http://psetgen.invalid/probe?";

type Unplaced<T> = Omit<T, keyof Rectangle | "page">;
/** What a link's address says of the thing under it. */
export type Probe = { box: Unplaced<Box> } | { area: Unplaced<Area> };

const PROBED = "[data-option], [data-symbol], [data-write], [data-blanks], .space, .fields";

function blanksAround(element: HTMLElement): string[] {
  const own = element.closest<HTMLElement>('[data-blanks]:not([data-blanks=""])');
  return own?.dataset.blanks?.split(" ") ?? [];
}

function probeOf(element: HTMLElement): Probe | undefined {
  const { option, symbol, column, write, blanks } = element.dataset;
  if (element.matches(".fields")) return { area: { kind: "name", blanks: [] } };
  if (blanks !== undefined) {
    const kind = element.matches(".question") ? "question" : "part";
    return { area: { kind, blanks: blanks.split(" ").filter(Boolean) } };
  }
  const isSpace = option === undefined && symbol === undefined && write === undefined;
  const blank = isSpace
    ? blanksAround(element)[0]
    : element.closest<HTMLElement>("[data-blank]")?.dataset.blank;
  if (blank === undefined) return undefined;
  if (option) return { box: { blank, option, kind: "option" } };
  if (symbol) return { box: { blank, option: null, kind: "bubble", column: Number(column), symbol } };
  if (write === "drawing") return { box: { blank, option: null, kind: "blank", isDrawn: true } };
  return { box: { blank, option: null, kind: isSpace ? "space" : "blank" } };
}

/** It must follow all that changes the papers' layout, and changes none itself. */
export function addProbes(root: ParentNode): void {
  const found = [...root.querySelectorAll<HTMLElement>(`.scanned :is(${PROBED})`)].map((element) => {
    const { position, borderWidth } = getComputedStyle(element);
    return { element, probe: probeOf(element), position, borderWidth };
  });
  for (const { element, probe, position, borderWidth } of found) {
    if (!probe) continue;
    const link = document.createElement("a");
    link.href = PROBE_ADDRESS + encodeURIComponent(JSON.stringify(probe));
    link.ariaHidden = "true";
    link.style.cssText = `position:absolute;inset:${borderWidth.replace(/[\d.]+px/g, "-$&")}`;
    if (position === "static") element.style.position = "relative";
    // In a shadow tree, the link is nobody's last child.
    if (element.matches("div, span, section"))
      element.attachShadow({ mode: "open" }).append(document.createElement("slot"), link);
    else element.append(link);
  }
}
