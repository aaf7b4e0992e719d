import type { AnswerOf, Numeric } from "../../../model/answer.ts";
import { isApproximate, toFraction } from "../../../model/decimal.ts";
import { Fault } from "../../../model/fault.ts";
import { typeWords } from "../../../wording/topics.ts";
import { ifReadable, type Marking, Unreadable } from "../contract/marking.ts";
import { isRounded } from "../expression/likeness.ts";
import { parseKey } from "../expression/syntax/key-tree.ts";
import { treeTex, treeText } from "../expression/syntax/print.ts";
import { shownTree } from "../expression/syntax/shown.ts";
import { nodesOf } from "../expression/syntax/tree.ts";
import { requireShort } from "../expression/typed.ts";
import { accepts, targetOf } from "../number/compare.ts";
import { localised } from "../number/digits.ts";
import { simpleFraction } from "../number/fractions.ts";
import { localTex } from "../number/read.ts";
import { keyText } from "../number/show.ts";
import { excerpt, withoutLeftSide } from "../typed-text.ts";
import { SetParser } from "./parse.ts";
import { type Notation, written } from "./print.ts";
import { compareEnds, complementOf, type End, isPoint, type Piece, type RealSet } from "./sets.ts";
import { spelt } from "./spelling.ts";

type Interval = AnswerOf<"interval">;

interface Read {
  set: RealSet;
  variable?: string;
}

function parsed(text: string, lang: string, isKey: boolean, commaParts: boolean): Read {
  const parse = (source: string) => {
    const ends = { lang, isKey, variables: [] };
    const set = new SetParser(source, ends, commaParts).whole();
    if (ends.variables.length > 1)
      throw new Unreadable(typeWords(lang)("unknownName", { text: ends.variables[1] ?? "" }));
    return { set, variable: ends.variables[0] };
  };
  // In L = {1; 2}, the L names the set. In x = (1 + √5)/2, the x is the variable.
  const bare = withoutLeftSide(text);
  if (bare === text || !/^[([\]{⟨<R∅]/.test(bare)) return parse(text);
  const isNumber = /^\([^,;]*$/.test(bare);
  return (isNumber && ifReadable(() => parse(text))) || parse(bare);
}

function keyOf(key: string): Read {
  try {
    return parsed(spelt(key), "en", true, true);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const isDrawn = /\b(?:nan|zoo|NA)\b/i.test(key) || /smaller end|not a real/.test(error.message);
    throw new Fault(`its key "${excerpt(key)}" cannot be read`, { hint: error.message, badDraw: isDrawn });
  }
}

/** {1,5} is one number or two. The reading with as many pieces as the key is taken, and else that of the language. */
function readSet(answer: Interval, typed: string, lang: string): Read {
  const key = answer.key === undefined ? undefined : keyOf(answer.key).set;
  const plain = spelt(typed);
  // Where the set is a few numbers, they need no braces.
  const isBare =
    key?.length && key.every(isPoint) && !/[=≠<≤>≥∈{[\]R∅]/.test(plain) && !/^\(.*[,;].*\)$/.test(plain);
  const text = isBare ? `{${plain.replace(/ [∪&] /g, "; ")}}` : plain;
  const usual = localised(".", lang) !== "," && !/[=≠] ?-?\d{1,3},\d{3}\b/.test(text);
  const ways = /\d,\d/.test(text) ? [usual, !usual] : [usual];
  const readings = ways.flatMap(
    (commaParts) => ifReadable(() => parsed(text, lang, false, commaParts)) ?? [],
  );
  return (
    readings.find(({ set }) => set.length === key?.length) ?? readings[0] ?? parsed(text, lang, false, usual)
  );
}

const hasMargin = ({ tolerance, decimals, figures }: Interval) =>
  (tolerance ?? decimals ?? figures) !== undefined;

/** A generator's float has about twelve true digits. */
const isFloat = ({ tree }: End) =>
  tree !== undefined &&
  nodesOf(tree).some(
    (node) =>
      node.kind === "number" && /\./.test(node.text) && /[1-9]\d{10}/.test(node.text.replace(".", "")),
  );

const numericOf = ({ value }: End): Numeric => (value.sd() <= 15 ? value.toFixed() : value.toNumber());

function isSameEnd(answer: Interval, key: End, typed: End): boolean {
  if (compareEnds(key, typed) === 0) return true;
  if (!key.tree || !typed.tree || Math.abs(typed.value.e) > 300) return false;
  if (hasMargin(answer) && accepts(targetOf(numericOf(key), answer), toFraction(numericOf(typed))))
    return true;
  return isFloat(key) && key.value.minus(typed.value).abs().lte(key.value.abs().times(1e-10).add(1e-14));
}

function nearMiss(answer: Interval, key: RealSet, typed: RealSet) {
  const meets = (a: Piece, b: Piece, test: (end: End, other: End) => boolean) =>
    test(a[0], b[0]) && test(a[1], b[1]);
  const all = (set: RealSet, test: (end: End, other: End) => boolean) =>
    set.length === typed.length && typed.every((piece, index) => meets(set[index] ?? piece, piece, test));
  const samePlace = (end: End, other: End) => isSameEnd(answer, end, other);
  const same = (end: End, other: End) => samePlace(end, other) && end.isClosed === other.isClosed;
  const isClose = (end: End, other: End) =>
    same(end, other) ||
    (other.tree !== undefined &&
      isRounded(other.tree) &&
      end.value.dp() > 12 &&
      end.value.minus(other.value).abs().lte(end.value.abs().div(100)));
  if (all(key, same)) return "right";
  if (key.length === 0 || typed.length === 0) return undefined;
  if (all(key, samePlace)) return "checkEnds";
  if (all(complementOf(key), samePlace)) return "checkSide";
  if (!hasMargin(answer) && all(key, isClose)) return "beExact";
  return typed.every((piece) => key.some((wanted) => meets(wanted, piece, same))) ? "incomplete" : undefined;
}

/** With the digits that were asked for. Without any, a float is the fraction that it came from. */
function shownEnd(answer: Interval, lang: string): Notation["number"] {
  return (end) => {
    const numeric = numericOf(end);
    if (answer.decimals !== undefined || answer.figures !== undefined) {
      const text = keyText(numeric, answer);
      return { text, tex: localTex(text, lang) };
    }
    const fraction =
      isFloat(end) && isApproximate(numeric) ? simpleFraction(end.value.toNumber()) : undefined;
    return shownTree(fraction ? parseKey(fraction, []) : end.tree, [], lang);
  };
}

export const marking: Marking<Interval, RealSet> = {
  variant: ({ grid }) =>
    grid &&
    import("./on-number-line.ts").then(({ onNumberLine }) =>
      onNumberLine(marking, grid, (key) => keyOf(key).set),
    ),
  prepare(answer) {
    for (const { key } of answer.mistakes ?? []) keyOf(key);
    const variable = answer.key === undefined ? undefined : keyOf(answer.key).variable;
    return { ...answer, variables: variable ? [variable] : [] };
  },
  read(answer, typed, lang) {
    requireShort(typed, answer.key, lang);
    const { set, variable } = readSet(answer, typed, lang);
    const number: Notation["number"] = ({ tree }) => ({ text: treeText(tree), tex: treeTex(tree, lang) });
    const { text, tex } = written(set, { lang, variable, number });
    return { value: set, read: text, tex, plain: written(set, { lang: "en", number }).text };
  },
  judge(answer, typed, lang) {
    const miss = nearMiss(answer, keyOf(answer.key).set, typed);
    return miss === "right" ? { credit: 1 } : { credit: 0, message: miss && typeWords(lang)(miss) };
  },
  show(answer, lang) {
    const { set, variable } = keyOf(answer.key);
    return written(set, { lang, variable, number: shownEnd(answer, lang) });
  },
  async following(answer, key) {
    return ifReadable(() => parsed(spelt(key), "en", true, true)) && { ...answer, key };
  },
};
