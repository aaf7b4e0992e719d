// The names that an expression can use, and how a run of letters such as `2xsinx` falls into them.
import type { Tree } from "./tree.ts";

export const TRIGONOMETRIC = "sin cos tan cot sec csc sinh cosh tanh coth sech csch".split(" ");

/** The least and most arguments of those functions that do not take exactly one. */
export const ARGUMENTS: Record<string, [number, number]> = {
  log: [1, 2],
  root: [2, 2],
  binomial: [2, 2],
  min: [2, 20],
  max: [2, 20],
};

/** By their spellings in lower case: students', SymPy's and R's. */
const FUNCTIONS = new Map<string, string>([
  ..."sqrt cbrt root exp log log10 log2 abs sign floor ceil factorial binomial min max"
    .split(" ")
    .map((name): [string, string] => [name, name]),
  ...TRIGONOMETRIC.flatMap((name): [string, string][] => [
    [name, name],
    ...["a", "ar", "arc"].map((prefix): [string, string] => [prefix + name, `a${name}`]),
  ]),
  ...Object.entries({
    ln: "log",
    lg: "log10",
    sgn: "sign",
    ceiling: "ceil",
    choose: "binomial",
    nthroot: "root",
  }),
  ...Object.entries({ sen: "sin", arcsen: "asin", tg: "tan", arctg: "atan", cotan: "cot", cosec: "csc" }),
]);

/** Spellings of Portuguese, Italian, Dutch and Russian schools. In a key, these letters stay a product. */
const LOCAL_FUNCTIONS = new Map(
  Object.entries({
    ...{ ctg: "cot", cotg: "cot", arcctg: "acot", arccotg: "acot", cossec: "csc", senh: "sinh", tgh: "tanh" },
    ...{ sh: "sinh", ch: "cosh", th: "tanh", cth: "coth", bgsin: "asin", bgcos: "acos", bgtan: "atan" },
    ...{ raiz: "sqrt", radq: "sqrt", wortel: "sqrt" },
  }),
);

/** Cyrillic letters that look like Latin ones, and that a Russian keyboard gives in their place. */
const [CYRILLIC, LATIN] = ["аеорсухкАВЕКМНОРСТХУ", "aeopcyxkABEKMHOPCTXY"];

export function withLatinLookalikes(text: string): string {
  return text.replace(/[а-яА-Я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
}

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";
const GREEK = GREEK_NAMES.split(" ");

/** `θ` as `theta`, and `Δ` as `Delta`. */
function inLatin(name: string): string {
  return name.replace(/[α-ωΑ-Ω]/g, (letter) => {
    const latin = GREEK[letter.toLowerCase().charCodeAt(0) - 0x3b1] ?? letter;
    return letter < "α" ? latin.charAt(0).toUpperCase() + latin.slice(1) : latin;
  });
}

export function isGreek(name: string): boolean {
  return name !== "omicron" && GREEK.includes(name.charAt(0).toLowerCase() + name.slice(1));
}

/** One spelling for `θ_1`, `theta1` and `theta_1`. */
export function plainName(name: string): string {
  return inLatin(name.normalize("NFKC"))
    .replace(/_/g, "")
    .replace("lamda", "lambda")
    .replace(/^var(?=phi|theta|eps)/, "");
}

export type Name = Tree | { kind: "function"; name: string };

export interface Vocabulary {
  variables: string[];
  /** Whether any other letter is a variable too, as in a key that lists none. */
  isOpen: boolean;
  /** Where there is a variable a and no arcsine, asin(x) is a·sin(x). */
  prefersProduct?: boolean;
  /** Where the key has i, the engineers' j means the same. */
  isComplex?: boolean;
}

/** Short names that more likely are a product, when their letters are variables: `mu` of m and u. */
function isProduct(word: string, { variables, prefersProduct }: Vocabulary): boolean {
  const areVariables = (letters: string) => [...letters].every((letter) => variables.includes(letter));
  if (/^(?:lg|tg|sh|ch|c?th|ctg|mu|nu|xi|eta|tau|rho)$/.test(word)) return areVariables(word);
  const [, prefix = "", rest = ""] = /^(ar?)(.+)$/.exec(word) ?? [];
  return Boolean(prefersProduct) && TRIGONOMETRIC.includes(rest) && areVariables(prefix);
}

function meaningOf(word: string, vocabulary: Vocabulary, isLoose: boolean): Name | undefined {
  const { variables, isOpen } = vocabulary;
  const fold = (text: string) => (isLoose ? plainName(text).toLowerCase() : plainName(text));
  const [variable, rival] = variables.filter((name) => fold(name) === fold(word));
  if (/^_|_$/.test(word)) return undefined;
  if (variable && !rival) return { kind: "variable", name: variable };
  if (isProduct(word, vocabulary)) return undefined;
  const name = fold(word);
  if (name === "pi" || name === "e" || name === "i") return { kind: "constant", name };
  if (name === "j" && vocabulary.isComplex) return { kind: "constant", name: "i" };
  const spelling = word.length > 2 || isLoose ? name.toLowerCase() : name;
  const known = FUNCTIONS.get(spelling) ?? (isOpen ? undefined : LOCAL_FUNCTIONS.get(spelling));
  // In a key, "asin" stays the arcsine, but "tg" is a product.
  if (known && !(isOpen && /^(tg|sen)$/.test(name))) return { kind: "function", name: known };
  const [, letter = ""] = /^(\p{L}+)(?:_[\p{L}\d]+|\d*)$/u.exec(word) ?? [];
  const isNew = isOpen && (letter.length === 1 || isGreek(plainName(letter)));
  return isNew ? { kind: "variable", name: inLatin(word) } : undefined;
}

/** The names that a run of letters starts with, longest first, up to its end or to a number in it. */
export function splitWord(
  word: string,
  vocabulary: Vocabulary,
): { names: Name[]; length: number } | undefined {
  for (const isLoose of [false, true]) {
    const deadEnds = new Set<number>();
    const from = (start: number): { names: Name[]; length: number } | undefined => {
      if (start === word.length || /[\d_]/.test(word.charAt(start)))
        return start > 0 ? { names: [], length: start } : undefined;
      for (let end = Math.min(word.length, start + 30); end > start && !deadEnds.has(start); end--) {
        // No name ends inside a number: log25 is not log2(5).
        if (/^\d\d$/.test(word.slice(end - 1, end + 1))) continue;
        const name = meaningOf(word.slice(start, end), vocabulary, isLoose);
        const rest = name && from(end);
        if (name && rest) return { ...rest, names: [name, ...rest.names] };
      }
      deadEnds.add(start);
      return undefined;
    };
    const found = from(0);
    if (found) return found;
  }
  return undefined;
}

export function isFunctionName(word: string): boolean {
  return FUNCTIONS.has(word.toLowerCase());
}
