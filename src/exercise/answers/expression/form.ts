// `form` is judged on what was typed, once its value is known to be right.
import type { AnswerOf } from "../../../model/answer.ts";
import {
  haveCommonNumber,
  haveCommonRoot,
  type Polynomial,
  slicesOf,
  splits,
  unknownsOf,
  wholeExponent,
} from "./polynomial.ts";
import { isSum, mapTree, nodesOf, type Tree, variablesOf, withoutSign } from "./syntax/tree.ts";

const isVariableSum = (tree: Tree) => isSum(tree) && variablesOf(tree).length > 0;
/** Each unknown costs a pass, and real answers have few. */
const mainUnknowns = (tree: Tree) => unknownsOf(tree).slice(0, 4);

/** The factors above and below any fraction bars, each with how often it occurs. */
function factorsOf(tree: Tree, count = 1): [Tree, number][] {
  const node = withoutSign(tree);
  if (node.kind === "*" || node.kind === "/") return node.args.flatMap((arg) => factorsOf(arg, count));
  const exponent =
    node.kind === "^"
      ? wholeExponent({ ...node, args: [node.args[0], withoutSign(node.args[1])] })
      : undefined;
  return node.kind === "^" && exponent ? factorsOf(node.args[0], count * exponent) : [[node, count]];
}

/** Whether a bracket could still be multiplied out. Those in functions, roots and denominators stay. */
function hasBracket(tree: Tree, isTarget: (tree: Tree) => boolean): boolean {
  if (tree.kind === "*" || tree.kind === "negative")
    return tree.args.some((arg) => hasBracket(arg, isTarget));
  if (tree.kind === "/") return hasBracket(tree.args[0], isTarget);
  return tree.kind === "^" && wholeExponent(tree) ? hasBracket(tree.args[0], isTarget) : isTarget(tree);
}

function isExpanded(tree: Tree, isTarget: (tree: Tree) => boolean): boolean {
  if (tree.kind === "-" && isTarget(tree.args[1])) return false;
  if (isSum(tree)) return tree.args.every((arg) => isExpanded(arg, isTarget));
  return tree.kind === "/" ? isExpanded(tree.args[0], isTarget) : !hasBracket(tree, isTarget);
}

function holdsForSome(trees: Tree[], unknowns: string[], test: (slice: Polynomial[]) => boolean): boolean {
  return unknowns.some((main) => {
    const slices = slicesOf(trees, main);
    return slices.length > 0 && slices.every(test);
  });
}

/** Each unknown is the main one in turn, or 2x + y + z would look even wherever y + z is. */
function sharesNumber(trees: Tree[]): boolean {
  const [first = "", ...others] = new Set(trees.flatMap(mainUnknowns));
  return [first, ...others].every((main) => haveCommonNumber(slicesOf(trees, main).flat()));
}

/** Without the + 0, 1* and ^1 that drawn numbers leave in a key such as 1*(x + 0)*(x + 2). */
function withoutNeutrals(tree: Tree): Tree {
  const is = (node: Tree, value: number) => node.kind === "number" && Number(node.text) === value;
  return mapTree(tree, (node): Tree => {
    if (!("args" in node) || node.kind === "call" || node.kind === "negative") return node;
    const [left, right] = node.args;
    const neutral = isSum(node) ? 0 : 1;
    if (is(right, neutral)) return left;
    if (node.kind === "/" || node.kind === "^" || !is(withoutSign(left), neutral)) return node;
    const isNegated = node.kind === "-" || (node.kind === "*" && left.kind === "negative");
    return isNegated ? { kind: "negative", args: [right] } : right;
  });
}

function isReducible(sum: Tree): boolean {
  const hasCommonUnknown = holdsForSome([sum], mainUnknowns(sum), ([terms]) => terms?.[0]?.n === 0n);
  return (
    hasCommonUnknown || holdsForSome([sum], variablesOf(sum).slice(0, 4), ([terms]) => splits(terms ?? []))
  );
}

function isFactored(typed: Tree, key: Tree): boolean {
  const sumsOf = (tree: Tree) => factorsOf(tree).filter(([factor]) => isVariableSum(factor));
  const count = (tree: Tree) => sumsOf(tree).reduce((total, [, times]) => total + times, 0);
  const keepsNumber = (tree: Tree) => sumsOf(tree).some(([sum]) => sharesNumber([sum]));
  // A key of (2x + 2)(x - 1) shows that numbers may stay inside. An unfactored key shows nothing.
  const mayKeepNumber = keepsNumber(key) && !isSum(withoutSign(key));
  // 2(x + 1) + 3 has no factors at all, whatever it comes to.
  const isUnfinished = isSum(withoutSign(typed)) && !isSum(withoutSign(key));
  if (isUnfinished || count(typed) < count(key) || (keepsNumber(typed) && !mayKeepNumber)) return false;
  return !sumsOf(typed).some(([sum]) => isReducible(sum));
}

const isDecimal = (node: Tree) => node.kind === "number" && !/^\d+$/.test(node.text);
const quotientsIn = (tree: Tree) => nodesOf(tree).flatMap((node) => (node.kind === "/" ? [node.args] : []));

function isPlainFraction(tree: Tree): boolean {
  const node = withoutSign(tree);
  return (node.kind === "/" ? node.args : [node]).every((part) => withoutSign(part).kind === "number");
}

function isInLowestTerms(typed: Tree, key: Tree): boolean {
  const isCompound = (tree: Tree) =>
    quotientsIn(tree).some((sides) => sides.some((side) => withoutSign(side).kind === "/"));
  const hasDecimal = (tree: Tree) => nodesOf(tree).some(isDecimal);
  if (isPlainFraction(key) && !isPlainFraction(typed)) return false;
  if ((isCompound(typed) && !isCompound(key)) || (hasDecimal(typed) && !hasDecimal(key))) return false;
  return quotientsIn(typed).every((sides) => {
    const bottom = withoutSign(sides[1]);
    const isOverOne = bottom.kind === "number" && Number(bottom.text) === 1;
    return !isOverOne && !sharesNumber(sides) && !holdsForSome(sides, mainUnknowns(bottom), haveCommonRoot);
  });
}

export function hasForm(form: NonNullable<AnswerOf<"expression">["form"]>, typed: Tree, key: Tree): boolean {
  if (form === "factored") return isFactored(withoutNeutrals(typed), withoutNeutrals(key));
  if (form === "lowest-terms") return isInLowestTerms(typed, key);
  // (1 + √2)x is one term, but without variables (1 + √2)² is what was to be expanded.
  return isExpanded(typed, variablesOf(key).length > 0 ? isVariableSum : isSum);
}
