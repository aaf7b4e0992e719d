// Moodle and Canvas typeset TeX with MathJax, often still version 2, which knows less than KaTeX does.
import { escapeHtml } from "../../exercise/render/escape.ts";
import { translated } from "../../exercise/render/latex/translate.ts";
import { renderTex } from "../../exercise/render/tex.ts";
import commands from "./mathjax-commands.txt?raw";

const KNOWN = new Set(commands.split(/\s+/));
/** Commands that MathJax has once it is asked for their extension. */
const EXTENSIONS = new Map([
  ["ce", "mhchem"],
  ["cancel", "cancel"],
  ["bcancel", "cancel"],
  ["xcancel", "cancel"],
]);
const ENVIRONMENTS = /^(?:array|subarray|cases|[pbBvV]?matrix|smallmatrix|aligned|alignedat|gathered|split)$/;
/** MathJax prints commands in text as they stand, and ends a formula at a dollar sign. */
const COMMAND_IN_TEXT = /\\text[a-z]*\s*\{(?:[^{}\\$~]*[\\${~]|[^{}]*--)|(?<!\\)\$/;

function respelt(tex: string): string {
  return translated(tex)
    .replaceAll("{darray}", "{array}")
    .replace(/\\mbox(?![a-zA-Z])/g, "\\text")
    .replace(/\\bm(?![a-zA-Z])/g, "\\boldsymbol")
    .replace(/(?<!\\)\\([NRZ])(?![a-zA-Z])/g, "{\\mathbb{$1}}")
    .replace(/(?<!\\)%.*/g, "")
    .replace(/\s+/g, " ")
    .replace(/^ |(?<!\\) $/g, "");
}

/** Undefined where MathJax would show an error, or something else than psetgen does. */
function forMathJax(source: string): string | undefined {
  const tex = respelt(source);
  const used = [...tex.matchAll(/\\(?:([a-zA-Z]+)|([^a-zA-Z]))/g)];
  const isKnown = used.every(([, name, sign = ""]) =>
    name ? KNOWN.has(name) || EXTENSIONS.has(name) : "\\{}|,:;!> %#&_$".includes(sign),
  );
  const environments = [...tex.matchAll(/\\begin\{(.*?)\}/g)].map(([, name = ""]) => name);
  if (!isKnown || !environments.every((name) => ENVIRONMENTS.test(name)) || COMMAND_IN_TEXT.test(tex))
    return undefined;
  const needed = new Set(used.flatMap(([, name = ""]) => EXTENSIONS.get(name) ?? []));
  return [...needed].map((name) => `\\require{${name}}`).join("") + tex;
}

/** TeX between the platform's delimiters. What MathJax cannot read is MathML, which both platforms show too. */
export function formulaHtml(source: string, isDisplay: boolean, display: [string, string]): string {
  const tex = forMathJax(source);
  if (tex === undefined) {
    const [mathMl = ""] = /<math\b.*<\/math>/s.exec(renderTex(source, isDisplay)) ?? [];
    return mathMl.replace(/<annotation\b.*<\/annotation>|<\/?semantics>/gs, "");
  }
  const [open, close] = isDisplay ? display : ["\\(", "\\)"];
  return open + escapeHtml(tex).replaceAll("&#39;", "'") + close;
}
