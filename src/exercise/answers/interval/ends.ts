// From the texts of ends to sets.
import { typeWords } from "../../../wording/topics.ts";
import { Unreadable } from "../contract/marking.ts";
import { withLatinLookalikes } from "../expression/syntax/names.ts";
import { parseExpression } from "../expression/syntax/parse.ts";
import { variablesOf } from "../expression/syntax/tree.ts";
import { realOf } from "../expression/values/constant.ts";
import { infinityIn } from "../number/infinity.ts";
import { parseNumber } from "../number/read.ts";
import { excerpt, splitOutside } from "../typed-text.ts";
import {
  compareEnds,
  complementOf,
  type End,
  HIGHEST,
  intersectionOf,
  LOWEST,
  REALS,
  type RealSet,
  unionOf,
} from "./sets.ts";

/** How one text's ends are read. */
export interface Ends {
  lang: string;
  /** A key may have a closed end at ∞, and an interval that is empty for some seeds. */
  isKey: boolean;
  /** The names that were used for the variable. */
  variables: string[];
}

const problem = ({ lang }: Ends, phrase: Parameters<ReturnType<typeof typeWords>>[0], text = "") =>
  new Unreadable(typeWords(lang)(phrase, { text: excerpt(text) }));

/** Notes the name, if it is one. */
export function isVariable(text: string, ends: Ends): boolean {
  if (
    !/^\p{L}+(?:_?\d+|_\{?[\p{L}\d,]+\}?)?$/u.test(text) ||
    /^(?:e|pi|π)$/i.test(text) ||
    /^(?:sqrt|ln|lg|log)\d/.test(text)
  )
    return false;
  const name = withLatinLookalikes(text).replace(/[_\d].*/, "");
  if (!ends.variables.some((known) => known.toLowerCase() === name.toLowerCase())) ends.variables.push(name);
  return true;
}

/** The two ends in `1, 2`, `1,2` or `1,5, 2,5`. */
export function splitEnds(inside: string): string[] {
  const ways = [/, /, /,(?!\d)/, /,/].map((separator) => splitOutside(inside, separator));
  return ways.find(({ length }) => length === 2) ?? [];
}

function endOf(text: string, isClosed: boolean, ends: Ends): End {
  const infinity = infinityIn(text);
  if (infinity) return infinity === "oo" ? HIGHEST : LOWEST;
  const { lang } = ends;
  // As a number first, for 1 000 and 2 1/2, but not for the sum 2e + 1.
  const source = (/\de ?(?:\+|- )/.test(text) ? undefined : parseNumber(text, lang)?.text) ?? text;
  const parse = (isOpen: boolean) =>
    parseExpression(source, { variables: [], isOpen, lang, prefersEuler: !/^[-\d.]+e-?\d+$/.test(source) });
  const tree = parse(/(?<!\p{L})[a-df-hj-z](?!\p{L})/u.test(source));
  if (variablesOf(tree).length > 0) throw problem(ends, "notSolved");
  const value = realOf(tree);
  if (!value) throw problem(ends, "notReal", text);
  return { value, tree, isClosed };
}

/** `brackets` are the two around it, such as `]]`. */
export function intervalOf(first: string, second: string, brackets: string, ends: Ends): RealSet {
  const [isFromClosed, isToClosed] = [brackets[0] === "[", brackets[1] === "]"];
  const [from, to] = [endOf(first, isFromClosed, ends), endOf(second, isToClosed, ends)];
  if (compareEnds(from, to) > 0) throw problem(ends, "smallerFirst");
  if (!ends.isKey && ((isFromClosed && !from.tree) || (isToClosed && !to.tree)))
    throw problem(ends, "openAtInfinity");
  return unionOf([[from, to]]);
}

export function pointsOf(texts: string[], ends: Ends): RealSet {
  const signed = texts.flatMap((text) =>
    text.includes("±") ? ["+", "-"].map((sign) => text.replace("±", sign)) : text,
  );
  const points = signed.map((text) => endOf(text, true, ends));
  if (points.some(({ tree }) => !tree)) throw problem(ends, "notReal", "∞");
  return unionOf(points.map((point) => [point, point]));
}

/** `items` are operands with relations between them, such as 1, <, x, ≤, 2. */
export function conditionOf(items: string[], ends: Ends): RealSet {
  const at = items.findIndex((item, index) => index % 2 === 0 && isVariable(item, ends));
  if (at < 0) throw problem(ends, /\p{L}/u.test(items.join("")) ? "notSolved" : "notInterval");
  if (at > 2 || items.length - at > 3) throw problem(ends, "notInterval");
  const bound = (relation: string | undefined, text: string | undefined, below: string): RealSet => {
    if (relation === undefined || text === undefined) return REALS;
    if (relation === "=") return pointsOf([text], ends);
    if (relation === "≠") return complementOf(pointsOf([text], ends));
    const end = endOf(text, "≤≥".includes(relation), ends);
    return unionOf([below.includes(relation) ? [LOWEST, end] : [end, HIGHEST]]);
  };
  return intersectionOf(bound(items[at - 1], items[at - 2], ">≥"), bound(items[at + 1], items[at + 2], "<≤"));
}
