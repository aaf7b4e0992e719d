// Writes a tree as text that reads back as the same tree, and as TeX.
import { localTex } from "../../number/read.ts";
import { isGreek, plainName, TRIGONOMETRIC } from "./names.ts";
import type { Tree } from "./tree.ts";

const BINDING: Partial<Record<Tree["kind"], number>> = {
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  negative: 3,
  "^": 4,
};
/** A number such as 3e-2 needs brackets in a power. */
const bindingOf = (tree: Tree) =>
  BINDING[tree.kind] ?? (tree.kind === "number" && tree.text.includes("e") ? 4 : 5);

const spelling = (name: string) => (TRIGONOMETRIC.includes(name.slice(1)) ? `arc${name.slice(1)}` : name);

export function treeText(tree: Tree): string {
  const inner = (node: Tree, least: number) =>
    bindingOf(node) < least ? `(${treeText(node)})` : treeText(node);
  switch (tree.kind) {
    case "number":
      return tree.text.toUpperCase();
    case "variable":
    case "constant":
      return tree.name;
    case "call":
      return `${tree.name === "log" && tree.args.length === 1 ? "ln" : spelling(tree.name)}(${tree.args.map(treeText).join(", ")})`;
    case "negative":
      return `-${inner(tree.args[0], 4)}`;
    case "^":
      return `${inner(tree.args[0], 5)}^${inner(tree.args[1], 5)}`;
    case "*":
    case "/":
      return `${inner(tree.args[0], 2)}${tree.kind}${inner(tree.args[1], 4)}`;
    default:
      return `${treeText(tree.args[0])} ${tree.kind} ${inner(tree.args[1], 2)}`;
  }
}

function nameTex(name: string): string {
  const [, stem = name, index = ""] = /^([^\d_]+)_?(.*)$/.exec(name) ?? [];
  const plain = plainName(stem);
  const isLetter = isGreek(plain) && plain !== "Omicron";
  const word = /^[A-Za-z]+$/.test(stem) ? `\\mathit{${stem}}` : `\\text{${stem}}`;
  const tex = isLetter ? `\\${plain} ` : /^[A-Za-z]$/.test(stem) ? stem : word;
  return index ? `${tex}_{${index.replaceAll("_", "\\_")}}` : tex;
}

const bracketed = (tex: string) => `\\left(${tex}\\right)`;

function callTex(name: string, [first = "", second, ...more]: string[], isSimple: boolean): string {
  const templates: Record<string, string> = {
    sqrt: `\\sqrt{${first}}`,
    cbrt: `\\sqrt[3]{${first}}`,
    root: `\\sqrt[{${second}}]{${first}}`,
    abs: `\\left|${first}\\right|`,
    floor: `\\left\\lfloor ${first}\\right\\rfloor `,
    ceil: `\\left\\lceil ${first}\\right\\rceil `,
    exp: `e^{${first}}`,
    log: `${second ? `\\log_{${second}}` : "\\ln"}${bracketed(first)}`,
    binomial: `\\binom{${first}}{${second}}`,
    factorial: `${isSimple ? first : bracketed(first)}!`,
  };
  const list = [first, second, ...more].filter(Boolean).join(",\\ ");
  return templates[name] ?? `\\operatorname{${spelling(name)}}${bracketed(list)}`;
}

/** With the decimal mark of `lang`. */
export function treeTex(tree: Tree, lang: string): string {
  const tex = (node: Tree) => treeTex(node, lang);
  const inner = (node: Tree, least: number) => (bindingOf(node) < least ? bracketed(tex(node)) : tex(node));
  const unsigned = (node: Tree) => {
    const text = inner(node, 2);
    return text.startsWith("-") ? bracketed(text) : text;
  };
  switch (tree.kind) {
    case "number":
      return localTex(tree.text, lang);
    case "variable":
    case "constant":
      return nameTex(tree.name);
    case "call":
      return callTex(tree.name, tree.args.map(tex), !tree.args.some((arg) => "args" in arg));
    case "negative":
      return `-${unsigned(tree.args[0])}`;
    case "^": {
      const base = inner(tree.args[0], 5);
      const isRaised = /^e\^|!$/.test(base) && bindingOf(tree.args[0]) === 5;
      return `{${isRaised ? bracketed(base) : base}}^{${tex(tree.args[1])}}`;
    }
    case "/": {
      const [top, bottom] = tree.args;
      return top.kind === "negative"
        ? `-\\frac{${tex(top.args[0])}}{${tex(bottom)}}`
        : `\\frac{${tex(top)}}{${tex(bottom)}}`;
    }
    case "*": {
      const right = unsigned(tree.args[1]);
      return `${inner(tree.args[0], 2)}${/^\{*(\d|\\frac)/.test(right) ? " \\cdot " : "\\,"}${right}`;
    }
    default:
      return `${tex(tree.args[0])} ${tree.kind} ${unsigned(tree.args[1])}`;
  }
}
