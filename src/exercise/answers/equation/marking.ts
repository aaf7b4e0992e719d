import type { AnswerOf } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import { answerWords, typeWords } from "../../../wording/topics.ts";
import { ifReadable, type Marking, Unreadable } from "../contract/marking.ts";
import { entryReader, multipleOf, preparedVariables } from "../expression/several.ts";
import { isReadableKey, parseKey } from "../expression/syntax/key-tree.ts";
import { plainName } from "../expression/syntax/names.ts";
import { treeTex, treeText } from "../expression/syntax/print.ts";
import { shownTree } from "../expression/syntax/shown.ts";
import { type Tree, variablesOf } from "../expression/syntax/tree.ts";
import { plainText, requireShort } from "../expression/typed.ts";
import { excerpt, tidyMaths } from "../typed-text.ts";
import { RELATIONS, type Relation, type Sides, sidesOf } from "./sides.ts";

type Equation = AnswerOf<"equation">;

/** `f(x)`, as a whole side. */
const FUNCTION = /^(\p{L}[\p{L}\d_]*) ?\( ?(\p{L}) ?\)$/u;
const TURNED: Record<Relation, Relation> = { "=": "=", "≠": "≠", "<": ">", "≤": "≥", ">": "<", "≥": "≤" };
const PLAIN: Partial<Record<Relation, string>> = { "≠": "!=", "≤": "<=", "≥": ">=" };

/** In a key, the `f(x)` of `f(x) = 2x` is the variable f. */
function keySides(key: string): Sides {
  const sides = sidesOf(key) ?? { left: "0", relation: "=", right: "0" };
  return { ...sides, left: sides.left.replace(/^([fgh])\([a-z]\)$/, "$1") };
}

const textsOf = (key?: string) => (key === undefined ? undefined : [keySides(key).left, keySides(key).right]);

function keyTrees({ variables }: Equation, key: string): Sides<Tree> {
  const { left, relation, right } = keySides(key);
  return { left: parseKey(left, variables), relation, right: parseKey(right, variables) };
}

const difference = ({ left, right }: Sides<Tree>): Tree => ({ kind: "-", args: [left, right] });

function isSolvedFor(name: string, { left, right }: Sides<Tree>): boolean {
  const isAlone = (side: Tree, other: Tree) =>
    side.kind === "variable" &&
    plainName(side.name) === plainName(name) &&
    !variablesOf(other).includes(side.name);
  return isAlone(left, right) || isAlone(right, left);
}

/** The variable that the equation gives, which students may also call y(x) or f(x). */
function subjectOf(answer: Equation): string | undefined {
  const left = answer.key === undefined ? undefined : keyTrees(answer, answer.key).left;
  const usual = answer.variables.includes("y") ? "y" : undefined;
  return answer.solved ?? (left?.kind === "variable" ? left.name : usual);
}

function readSides(answer: Equation, typed: string, lang: string): Sides<Tree> {
  const { variables } = answer;
  // A line's name, as in g: y = 2x.
  const sides = sidesOf(
    tidyMaths(typed).replace(/^\(?(\p{L}_?\d?)\)? ?: ?(?=.*[^ =][ ]?[=<>≤≥])/u, (label, name) =>
      variables.includes(name) ? label : "",
    ),
  );
  if (!sides) throw new Unreadable(typeWords(lang)("notEquation"));
  const subject = subjectOf(answer);
  const own = entryReader(answer, textsOf(answer.key), lang);
  // For the line x = 3, y = 3 is wrong, and not unreadable.
  const wider = entryReader({ variables: [...new Set([...variables, "x", "y"])] }, textsOf(answer.key), lang);
  const read = (side: string): Tree => {
    const [, name = "", argument] = FUNCTION.exec(side) ?? [];
    const isSubject = name === subject || (/^[fghy]$/.test(name) && !variables.includes(name));
    if (subject && isSubject && argument !== subject) return { kind: "variable", name: subject };
    return ifReadable(() => own(side)) ?? ifReadable(() => wider(side)) ?? own(side);
  };
  return { left: read(sides.left), relation: sides.relation, right: read(sides.right) };
}

export const marking: Marking<Equation, Sides<Tree>> = {
  demands: { solved: undefined },
  prepare(answer) {
    const { key, solved, mistakes = [] } = answer;
    if (key === undefined) return answer;
    const prepared = { ...answer, ...preparedVariables(answer, textsOf(key) ?? []) };
    for (const mistake of mistakes) keyTrees(prepared, mistake.key);
    const sides = keyTrees(prepared, key);
    if (prepared.variables.length === 0 || multipleOf(prepared, [], [difference(sides)]) === "zero") {
      throw new Fault(`its key "${excerpt(key)}" says nothing about a variable`, { badDraw: true });
    }
    if (solved === undefined || isSolvedFor(solved, sides)) return prepared;
    throw new Fault(`its key "${excerpt(key)}" is not solved for ${solved}`, {
      hint: `Write it with ${solved} alone on one side, as the answer key is to print it.`,
    });
  },
  read(answer, typed, lang) {
    requireShort(typed, answer.key, lang);
    const value = readSides(answer, typed, lang);
    const { left, relation, right } = value;
    return {
      value,
      read: `${treeText(left)} ${relation} ${treeText(right)}`,
      tex: `${treeTex(left, lang)} ${RELATIONS[relation]} ${treeTex(right, lang)}`,
      plain: `${plainText(left)} ${PLAIN[relation] ?? relation} ${plainText(right)}`,
    };
  },
  judge(answer, typed, lang) {
    const say = typeWords(lang);
    const key = keyTrees(answer, answer.key);
    const ratio = multipleOf(answer, [difference(key)], [difference(typed)]);
    if (!ratio || ratio === "zero") return { credit: 0 };
    const isOrdered = TURNED[key.relation] !== key.relation;
    const relation = ratio === "negative" ? TURNED[typed.relation] : typed.relation;
    if (relation !== key.relation || (isOrdered && ratio === "complex"))
      return { credit: 0, message: say("checkRelation") };
    if (answer.solved === undefined || isSolvedFor(answer.solved, typed)) return { credit: 1 };
    return {
      credit: 0,
      message: say("wrongForm", { form: answerWords(lang)("solvedFor", { name: answer.solved }) }),
    };
  },
  show(answer, lang) {
    const { left, relation, right } = keyTrees(answer, answer.key);
    const written = sidesOf(answer.key)?.left ?? "";
    const isNamed = written !== keySides(answer.key).left;
    const first = isNamed ? { text: written, tex: written } : shownTree(left, answer.variables, lang);
    const second = shownTree(right, answer.variables, lang);
    return {
      text: `${first.text} ${relation} ${second.text}`,
      tex: `${first.tex} ${RELATIONS[relation]} ${second.tex}`,
    };
  },
  async following(answer, key) {
    const isReadable = sidesOf(key) && textsOf(key)?.every((side) => isReadableKey(side, answer.variables));
    return isReadable ? { ...answer, key } : undefined;
  },
};
