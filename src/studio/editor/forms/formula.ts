// Between a formula as a teacher types it, and Python.
import { pythonLanguage } from "@codemirror/lang-python";
import { Fault } from "../../../model/fault.ts";
import { say } from "../../../wording/studio/editor.ts";

const FROM_MATH =
  "sqrt cbrt sin cos tan asin acos atan exp log10 log2 radians degrees floor ceil gcd lcm factorial comb";
const FUNCTIONS = new Map([
  ...FROM_MATH.split(" ").map((name) => [name, `math.${name}`] as const),
  ...["abs", "min", "max"].map((name) => [name, name] as const),
  ["ln", "math.log"],
]);
const CONSTANTS = new Map([
  ["pi", "math.pi"],
  ["e", "math.e"],
]);
const SPELLINGS: [RegExp, string][] = [
  [/#<\s*([\p{L}\p{N}_]+)\s*>#/gu, "$1"],
  [/^\s*=/, ""],
  [/[×·⋅]/g, "*"],
  [/÷/g, "/"],
  [/[−–]/g, "-"],
  [/\*\*/g, "^"],
  [/²/g, "^2"],
  [/³/g, "^3"],
  [/π/g, " pi "],
  [/√\s*([\p{L}\p{N}_.]+)/gu, " sqrt($1)"],
  [/√/g, " sqrt"],
  [/([\p{L}\p{N}_.]+)\s*°/gu, " radians($1)"],
];
const X_FOR_TIMES = /(?<=[\p{L}\p{N})])\s+x\s+(?=[\p{L}\p{N}(])/gu;
const TOKEN = /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|\/\/|\S/giu;
const OPERATORS: Record<string, string> = {
  "+": " + ",
  "-": " - ",
  "*": " * ",
  "/": " / ",
  "//": " // ",
  "^": "**",
  ",": ", ",
  "(": "(",
  ")": ")",
};

export const isFunctionName = (name: string) => FUNCTIONS.has(name);

function isValidPython(code: string): boolean {
  let isValid = true;
  pythonLanguage.parser.parse(`x = ${code}`).iterate({
    enter: ({ type }) => {
      isValid &&= !type.isError;
    },
  });
  return isValid;
}

function nameInPython(name: string, next: string | undefined, variables: string[]): string {
  if (variables.includes(name)) return name;
  if (FUNCTIONS.has(name) && next !== "(") throw new Fault(say("needsBrackets", { name }));
  const known = FUNCTIONS.get(name) ?? CONSTANTS.get(name);
  if (known) return known;
  // Schools mean two things by "log", and Python rounds 2.5 down.
  if (name === "log" || name === "round") throw new Fault(say(name));
  const isProduct = [...name].every((letter) => variables.includes(letter));
  throw new Fault(
    isProduct ? say("product", { formula: [...name].join("*") }) : say("unknownName", { name }),
  );
}

/** `variables` are those that it may use. What cannot be read for sure is a fault. */
export function pythonOf(formula: string, variables: string[]): string {
  const typed = variables.includes("x") ? formula : formula.replace(X_FOR_TIMES, " * ");
  const plain = SPELLINGS.reduce((text, [spelling, usual]) => text.replace(spelling, usual), typed);
  if (/\d,\d|\d\s+\d/.test(plain.replace(/\b(min|max|gcd|lcm|comb)\([^()]*\)/g, "")))
    throw new Fault(say("decimalPoint"));
  const tokens = plain.match(TOKEN) ?? [];
  /** For each open bracket, whether it is a function's. */
  const calls: boolean[] = [];
  let [code, endsValue] = ["", false];
  for (const [index, token] of tokens.entries()) {
    const [isNumber, isName] = [/^\.?\d/.test(token), /^[\p{L}_]/u.test(token)];
    if (!isNumber && !isName && !Object.hasOwn(OPERATORS, token))
      throw new Fault(say("unknownSign", { sign: token }));
    if (endsValue && (isNumber || isName || token === "(")) code += " * ";
    if (token === "(") calls.push(!endsValue && FUNCTIONS.has(tokens[index - 1] ?? ""));
    if (token === ")") calls.pop();
    if (token === "," && !calls.at(-1)) throw new Fault(say("decimalPoint"));
    if (isName) code += nameInPython(token, tokens[index + 1], variables);
    else if (isNumber) code += token.replace(/^0+(?=\d)/, "");
    else if (endsValue || token === "(" || token === "-" || token === "+")
      code += endsValue ? OPERATORS[token] : token;
    else throw new Fault(say("unfinished"));
    endsValue = isName ? variables.includes(token) || !FUNCTIONS.has(token) : isNumber || token === ")";
  }
  if (!endsValue || !isValidPython(code)) throw new Fault(say("unfinished"));
  return code;
}

/** Undefined where the form could not write this very code. */
export function formulaOf(code: string, variables: string[]): string | undefined {
  const formula = code
    .replace(/\bmath\.log\b/g, "ln")
    .replace(/\bmath\./g, "")
    .replace(/\s*\*\*\s*/g, "^");
  const bare = (text: string) => text.replace(/\s/g, "");
  try {
    return bare(pythonOf(formula, variables)) === bare(code) ? formula : undefined;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
