// A key as a textbook writes it: without the zeros, ones and double signs that drawn numbers leave. No bracket is multiplied out.
import type Fraction from "fraction.js";
import { shortDecimal, toFraction, toShort } from "../../../../model/decimal.ts";
import { treeText } from "./print.ts";
import { isSum, nodesOf, numberTree, type Tree, variablesOf } from "./tree.ts";

/** A number times some factors, over others. */
interface Term {
  number: Fraction;
  /** The number was written as a decimal, and stays one. */
  isDecimal: boolean;
  above: Tree[];
  below: Tree[];
}

const LARGEST_POWER = 10_000;
const ONE: Term = { number: toFraction(1), isDecimal: false, above: [], below: [] };
const factor = (tree: Tree): Term => ({ ...ONE, above: [tree] });
const negated = (term: Term): Term => ({ ...term, number: term.number.neg() });
const isNumber = ({ above, below }: Term) => above.length + below.length === 0;

function product(a: Term, b: Term): Term {
  const [above, below] = [
    [...a.above, ...b.above],
    [...a.below, ...b.below],
  ];
  return { number: a.number.mul(b.number), isDecimal: a.isDecimal || b.isDecimal, above, below };
}

/** A float's many digits, and a power of ten, stay as they were written. */
function numberTerm(tree: Tree & { kind: "number" }): Term {
  const isDecimal = tree.text.includes(".");
  const short = isDecimal ? shortDecimal(Number(tree.text)) : tree.text;
  const isNoise = Number(tree.text) !== short && tree.text.length < 14;
  if (tree.text.includes("e") || short === undefined || (isDecimal && isNoise)) return factor(tree);
  return { ...ONE, number: toFraction(short), isDecimal };
}

function powerTerm([base, exponent]: [Tree, Tree]): Term {
  const [own, times] = [termOf(base), termOf(exponent)];
  const count = isNumber(times) && times.number.d === 1n ? times.number.valueOf() : Number.NaN;
  if (count === 1) return own;
  if (isNumber(own) && own.number.equals(1)) return ONE;
  if (count === 0 && own.number.n > 0n) return ONE;
  const isSmall =
    count > 0 && count < 20 && (Number(own.number.n * own.number.d) || 1) ** count <= LARGEST_POWER;
  if (isNumber(own) && isSmall && !own.number.equals(10)) return { ...own, number: own.number.pow(count) };
  return factor({ kind: "^", args: [tidied(base), tidied(exponent)] });
}

function termOf(tree: Tree): Term {
  switch (tree.kind) {
    case "number":
      return numberTerm(tree);
    case "negative":
      return negated(termOf(tree.args[0]));
    case "*":
      return product(termOf(tree.args[0]), termOf(tree.args[1]));
    case "/": {
      const [top, bottom] = [termOf(tree.args[0]), termOf(tree.args[1])];
      if (bottom.number.n === 0n) return factor(tree);
      const inverse = {
        ...bottom,
        number: bottom.number.inverse(),
        above: bottom.below,
        below: bottom.above,
      };
      return product(top, inverse);
    }
    case "^":
      return powerTerm(tree.args);
    case "call":
      return factor({ ...tree, args: tree.args.map(tidied) });
    case "+":
    case "-": {
      const terms = collected(termsOf(tree));
      return terms.length > 1 ? factor(sumTree(terms)) : (terms[0] ?? { ...ONE, number: toFraction(0) });
    }
    default:
      return factor(tree);
  }
}

function termsOf(tree: Tree): Term[] {
  if (tree.kind === "-") return [...termsOf(tree.args[0]), ...opened(negated(termOf(tree.args[1])))];
  return tree.kind === "+" ? tree.args.flatMap(termsOf) : opened(termOf(tree));
}

/** A bracket with nothing before it needs none. */
function opened(term: Term): Term[] {
  const [only, second] = term.above;
  return only && !second && term.below.length === 0 && term.number.equals(1) && isSum(only)
    ? termsOf(only)
    : [term];
}

/** Like terms as one, in the place of the first. */
function collected(terms: Term[]): Term[] {
  const alike = new Map<string, Term>();
  for (const term of terms) {
    const name = treeText(termTree({ ...term, number: ONE.number }));
    const { number = 0, isDecimal = false } = alike.get(name) ?? {};
    alike.set(name, { ...term, number: term.number.add(number), isDecimal: isDecimal || term.isDecimal });
  }
  return [...alike.values()].filter(({ number }) => number.n !== 0n);
}

/** Constants go first, then letters and their powers, then the rest. Equal factors become a power. */
function arranged(factors: Tree[]): Tree[] {
  const rank = (tree: Tree) => {
    const base = tree.kind === "^" ? tree.args[0] : tree;
    return base.kind === "variable" ? 1 : variablesOf(tree).length === 0 && !isSum(base) ? 0 : 2;
  };
  const counts = new Map<string, [Tree, number]>();
  for (const tree of factors) counts.set(treeText(tree), [tree, (counts.get(treeText(tree))?.[1] ?? 0) + 1]);
  return [...counts.values()]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([tree, count]) => (count > 1 ? { kind: "^", args: [tree, numberTree(String(count))] } : tree));
}

/** Without its sign. */
function termTree({ number, isDecimal, above, below }: Term): Tree {
  const decimal = toShort(number.abs(), 15);
  const staysDecimal = isDecimal && !decimal.includes("e") && number.abs().equals(toFraction(decimal));
  const [top, bottom] = staysDecimal ? [decimal, "1"] : [String(number.n), String(number.d)];
  const joined = (text: string, factors: Tree[]) =>
    [...(text === "1" && factors.length > 0 ? [] : [numberTree(text)]), ...arranged(factors)].reduce(
      (left, right) => ({ kind: "*", args: [left, right] }),
    );
  if (bottom === "1" && below.length === 0) return joined(top, above);
  return { kind: "/", args: [joined(top, above), joined(bottom, below)] };
}

function sumTree([first, ...others]: Term[]): Tree {
  if (!first) return numberTree("0");
  const start: Tree = first.number.lt(0) ? { kind: "negative", args: [termTree(first)] } : termTree(first);
  return others.reduce<Tree>(
    (sum, term) => ({ kind: term.number.lt(0) ? "-" : "+", args: [sum, termTree(term)] }),
    start,
  );
}

function tidied(tree: Tree): Tree {
  return sumTree(collected(termsOf(tree)));
}

export function tidyTree(tree: Tree): Tree {
  // 2^3·5 is an answer in its own right.
  const isFactorisation = nodesOf(tree).every((node) =>
    node.kind === "number"
      ? /^\d+$/.test(node.text) && Number(node.text) > 1
      : node.kind === "*" || node.kind === "^",
  );
  return isFactorisation ? tree : tidied(tree);
}
