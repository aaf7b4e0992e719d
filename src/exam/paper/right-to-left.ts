// In the browser: keeps maths from left to right among words that run the other way.

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Outside formulas, `-5` would read `5-`, and `7 - 2` would read `2 - 7`. */
const ARITHMETIC = /(?<![\p{L}\d])[-+−]?\d(?:[.,]?\d)*(?: ?[-+−×*/÷^=<>] ?[-+−]?\d(?:[.,]?\d)*)*(?: ?=)?/gu;
const ONLY_MATHS = /^[-+−×*/÷^=≈<>\s\d]*$/;

function isTurned(node: Node): boolean {
  return node.parentElement?.closest("[dir]")?.getAttribute("dir") === "rtl";
}

function leftToRight(first: ChildNode, ...others: Node[]): HTMLElement {
  const run = Object.assign(document.createElement("bdi"), { dir: "ltr" });
  first.before(run);
  run.append(first, ...others);
  return run;
}

function isolateArithmetic(text: Text): void {
  for (const { 0: found, index } of [...text.data.matchAll(ARITHMETIC)].reverse()) {
    if (/^[\d.,]+$/.test(found)) continue;
    const own = text.splitText(index);
    own.splitText(found.length);
    leftToRight(own);
  }
}

function isMaths(node: Node): boolean {
  if (node instanceof Element) return node.matches(".katex, .blank, bdi[dir=ltr]");
  return ONLY_MATHS.test(node.nodeValue ?? "");
}

/** A blank after `x =` belongs to the equation, and so stands on its right. */
function joinEquation(blank: Element): void {
  const along = (step: "previousSibling" | "nextSibling") => {
    const nodes: ChildNode[] = [];
    for (let node = blank[step]; node && isMaths(node); node = node[step]) nodes.push(node);
    // The spaces at its ends part it from the words.
    while (nodes.at(-1)?.nodeValue?.trim() === "") nodes.pop();
    return nodes;
  };
  const run = [...along("previousSibling").reverse(), blank, ...along("nextSibling")];
  const hasMaths = run.some((node) => node instanceof Element && !node.matches(".blank"));
  if (hasMaths) leftToRight(...(run as [ChildNode, ...ChildNode[]])).className = "equation";
}

/** `prose` is the text of `root` outside its formulas. */
export function keepMathsLeftToRight(root: ParentNode, prose: Text[]): void {
  for (const text of prose.filter(isTurned)) isolateArithmetic(text);
  for (const labelled of root.querySelectorAll<HTMLElement>("[dir=rtl] .labelled"))
    if (!RIGHT_TO_LEFT.test(labelled.firstElementChild?.textContent ?? "")) labelled.dir = "ltr";
  for (const blank of root.querySelectorAll(".blank")) if (isTurned(blank)) joinEquation(blank);
}
