import { typeWords } from "../../../../wording/topics.ts";
import { Unreadable } from "../../contract/marking.ts";
import { localised, readDigits } from "../../number/digits.ts";
import { excerpt, tidyMaths } from "../../typed-text.ts";
import { ARGUMENTS, type Name, splitWord, type Vocabulary, withLatinLookalikes } from "./names.ts";

export interface Token {
  text: string;
  /** Absent for operators and brackets. */
  meaning?: Name;
}

export interface Dialect extends Vocabulary {
  lang: string;
  /** Where Euler's number is about, 2e+1 is a sum and not twenty. */
  prefersEuler?: boolean;
}

const ROOTS: Record<string, string> = { "√": "sqrt", "∛": "cbrt" };

function spelt(text: string): string {
  return tidyMaths(text)
    .replace(/\\(?:operatorname|mathrm|text) ?\{(\w+)\}/g, " $1 ")
    .replace(/\b(?:math|np|numpy|sympy)\.(?=[a-z])/g, "")
    .replace(/(?<=\p{L})(?<!log)_\{([\p{L}\d]+)\}/gu, "_$1 ")
    .replace(/\\(?![dt]?frac|binom\b)(?=[a-zA-Z])/g, " ")
    .replace(/∣/g, "|");
}

function numberAt(rest: string, commaParts: boolean, { lang, prefersEuler }: Dialect): Token | undefined {
  const digits = (commaParts ? /^(?:\d+\.?\d*|\.\d+)/ : /^(?:\d+(?:[.,]\d+)*\.?|\.\d+)/).exec(rest)?.[0];
  if (!digits) return undefined;
  const number = readDigits(digits, lang);
  if (!number) return { text: digits };
  const power = /^[eE][-+]?\d{1,4}(?![\d.^])/.exec(rest.slice(digits.length))?.[0] ?? "";
  const isSum = prefersEuler && /^e[-+][1-9]/.test(power) && /^(?!1$)\d+$/.test(digits);
  const exponent = isSum ? "" : power;
  const text =
    number.whole +
    (number.decimals ? `.${number.decimals}` : "") +
    (exponent && `e${Number(exponent.slice(1))}`);
  return { text: digits + exponent, meaning: { kind: "number", text } };
}

export function tokensOf(text: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  /** For each open bracket, whether a comma in it parts arguments. */
  const brackets: boolean[] = [];
  let rest = spelt(text).trim();
  while (rest !== "") {
    const word = /^\p{L}[\p{L}\d_]*/u.exec(rest)?.[0];
    let length: number;
    if (word) {
      const found = splitWord(word, dialect) ?? splitWord(withLatinLookalikes(word), dialect);
      if (!found) throw new Unreadable(typeWords(dialect.lang)("unknownName", { text: excerpt(word) }));
      tokens.push(...found.names.map((meaning) => ({ text: word, meaning })));
      length = found.length;
      // x2 may mean a power, a product or a subscript.
      const digits = /^\d+/.exec(word.slice(length))?.[0];
      if (digits && found.names.at(-1)?.kind !== "function") {
        throw new Unreadable(typeWords(dialect.lang)("needsOperator", { text: excerpt(digits) }));
      }
    } else {
      const sign = /^\\[dt]?frac|^\\binom|^./su.exec(rest)?.[0] ?? "";
      const root = ROOTS[sign];
      const before = tokens.at(-1)?.meaning;
      const callee = before?.kind === "function" ? before.name : "";
      const isDecimalComma = callee === "log" && localised(".", dialect.lang) === ",";
      if ("([{".includes(sign)) brackets.push(Object.hasOwn(ARGUMENTS, callee) && !isDecimalComma);
      if (")]}".includes(sign)) brackets.pop();
      const token = numberAt(rest, brackets.at(-1) ?? false, dialect) ?? { text: sign };
      tokens.push(root ? { text: sign, meaning: { kind: "function", name: root } } : token);
      length = token.text.length;
    }
    rest = rest.slice(length).trimStart();
  }
  return tokens;
}
