// Takes comments out of LaTeX, and holds its formulas and verbatim text in the form that Markdown has for them.

import { Closings } from "../../../render/closings.ts";
import { escapeHtml } from "../../../render/escape.ts";
import { definitionAt } from "../../../render/latex/definitions.ts";
import { closingDollar } from "../../../render/latex/dollars.ts";
import { PICTURES, pictureSettingEnd } from "../../../render/latex/pictures.ts";
import { fenced, type Held } from "../text/held.ts";
import { inFormula, isTextTable } from "./formula.ts";

const CODE = /^(?:[Vv]erbatim\*?|Sinput|Soutput|Scode|lstlisting|minted|alltt)$/;
const PICTURE = new RegExp(`^(?:${PICTURES})$`);
const FORMULA = /^(?:(?:equation|eqnarray|align|alignat|flalign|gather|multline)\*?|displaymath|math)$/;
const TOKEN =
  /\\begin\{([a-zA-Z*]+)\}|\\(?:verb\*?|lstinline)([^a-zA-Z\s{[])|\\(?:url|href)\{[^{}]*\}|\\([a-zA-Z]+|[\s\S])|\$\$?|%|\n(?=[ \t]*\n)/g;
const COMMENT = /%.*(?:\n[ \t]*(?![ \t\n]))?/y;

function withoutComments(tex: string): string {
  return tex.replace(/\\[\s\S]|(?<!\d ?)%.*\n?/g, (found) => (found[0] === "%" ? "" : found));
}

/** The renderer tells prices from formulas, so one that starts like a price gets brackets that leave no doubt. */
function inline(source: string, following: string): string {
  const tex = source.trim();
  const isPlain = !/^[\d.]/.test(tex) || (!/[`|[]|\s[("']$/.test(tex) && !/\d/.test(following));
  return !tex ? "" : isPlain && !tex.endsWith("\\") ? `$${tex}$` : `\\(${source}\\)`;
}

function codeBlock(name: string, body: string): string {
  const code = body.replace(name === "minted" ? /^.*\n/ : /^(?:\[.*\])?[ \t]*\n/, "").trimEnd();
  return fenced(code, name === "Sinput" ? "r" : "");
}

export function maskedLatex(text: string, held: Held): string {
  const closings = new Closings(text);
  const closing = (end: string, from: number) =>
    (closings.after(
      end.replace(/[^\w\s]/g, (sign) => `[\\${sign}]`),
      from,
    ) ?? -1) - end.length;
  const formula = (tex: string) => inFormula(withoutComments(tex));
  const display = (tex: string) => held.hold(tex.replace(/\n[ \t]*(?=\n)/g, ""), "display");
  let hasDollars = true;

  /** What takes the place of a stretch that starts with this token, and where the stretch ends. */
  const stretchAt = ({
    0: token,
    1: name = "",
    2: bar,
    3: command = "",
    index,
  }: RegExpExecArray): [string, number] | undefined => {
    const from = index + token.length;
    const through = (
      end: string,
      write: (inside: string, after: string) => string,
      at = closing(end, from),
    ) =>
      at < 0
        ? undefined
        : ([write(text.slice(from, at), text.charAt(at + end.length)), at + end.length] as [string, number]);
    const inlined = (tex: string, after: string) => held.hold(inline(formula(tex), after));
    const end = `\\end{${name}}`;
    if (CODE.test(name))
      return through(end, (body) => `\n\n${held.hold(codeBlock(name, body), "block")}\n\n`);
    if (PICTURE.test(name)) return through(end, (body) => held.hold(token + body + end, "picture"));
    const settingEnd = definitionAt(text, index)?.end ?? pictureSettingEnd(text, command, from);
    if (settingEnd) return [held.hold(text.slice(index, settingEnd)), settingEnd];
    if (name === "math") return through(end, inlined);
    if (FORMULA.test(name))
      return through(end, (tex) =>
        display(token.replace("flalign", "align") + formula(tex) + end.replace("flalign", "align")),
      );
    if (bar) return through(bar, (code) => held.hold(`<code>${escapeHtml(code)}</code>`));
    if (token === "$$" || token === "\\[")
      return through(token === "$$" ? token : "\\]", (tex) =>
        isTextTable(tex) ? maskedLatex(tex, held) : display(`$$${formula(tex)}$$`),
      );
    if (token === "\\(") return through("\\)", inlined);
    if (token !== "$" || !hasDollars) return undefined;
    const stretch = through("$", inlined, closingDollar(text, from, "latex"));
    hasDollars = stretch !== undefined;
    return stretch;
  };

  const tokens = new RegExp(TOKEN);
  // The line ends that comments take along come back at the paragraph's end, so that later lines keep their numbers.
  let [result, done, owed] = ["", 0, 0];
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    let stretch: [string, number] | undefined;
    if (token[0] === "\n") {
      stretch = ["\n".repeat(owed + 1), token.index + 1];
      owed = 0;
    } else if (token[0] === "%") {
      COMMENT.lastIndex = token.index;
      const comment = COMMENT.exec(text)?.[0] ?? "";
      if (comment.includes("\n")) owed++;
      stretch = ["", token.index + comment.length];
    } else stretch = stretchAt(token);
    if (!stretch) continue;
    result += text.slice(done, token.index) + stretch[0];
    done = tokens.lastIndex = stretch[1];
  }
  return result + text.slice(done);
}
