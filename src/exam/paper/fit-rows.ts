// In the browser: the blanks of drills that stand side by side.

/** In CSS pixels. */
const [WIDEST_BLANK, SPARE] = [240, 3];

/** A blank in a paragraph of its own joins the short line before it, which halves a drill's height. */
export function joinBlanksToLines(root: ParentNode): void {
  for (const own of root.querySelectorAll(".row p + .p:has(> :is(.blank, .labelled):only-child)")) {
    const line = own.previousElementSibling as Element;
    if (own.childNodes.length > 1 || line.querySelector("img, svg:not(.katex *), .katex-display")) continue;
    own.prepend(...line.childNodes, own.querySelector(".labelled") ? "\u2003" : " ");
    line.remove();
  }
}

/** The row's blanks that end their paragraphs, each with its label. */
function lastBlanks(row: Element): { blank: HTMLElement; whole: Element; block: Element }[] {
  return [...row.querySelectorAll<HTMLElement>(".blank:has(> .entry)")].flatMap((blank) => {
    const whole = blank.closest(".labelled") ?? blank;
    const block = whole.parentElement;
    const isLast = block?.matches(".p") && !whole.nextSibling && block.matches(":dir(ltr)");
    return block && isLast ? { blank, whole, block } : [];
  });
}

function isBelowItsText({ whole, block }: { whole: Element; block: Element }): boolean {
  const [own, around] = [whole.getBoundingClientRect(), block.getBoundingClientRect()];
  return own.left - around.left < SPARE && own.top > around.top + SPARE;
}

/** Where one blank of a row goes below its text, all do. Then each takes the rest of its line, so that they end alike. */
export function alignBlanks(root: ParentNode): void {
  const rows = [...root.querySelectorAll(".paper:not(.key) .row")].map(lastBlanks);
  const raised = rows
    .filter((row) => row.some(isBelowItsText))
    .flatMap((row) => row.filter((own) => !isBelowItsText(own)));
  for (const { whole, block } of raised)
    if (block.firstChild !== whole) whole.before(document.createElement("br"));
  const widths = rows.flat().map(({ blank, block }) => {
    const room = block.getBoundingClientRect().right - blank.getBoundingClientRect().left;
    return { blank, width: Math.min(WIDEST_BLANK, room / (blank.currentCSSZoom ?? 1) - SPARE) };
  });
  for (const { blank, width } of widths) blank.style.width = `${Math.floor(width)}px`;
}
