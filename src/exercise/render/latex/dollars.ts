const [LONGEST_FORMULA, MOST_INNER_DOLLARS] = [5000, 100];

/**
 * The next dollar sign that is not inside braces, as in `\text{if $x$}`, or -1. In Markdown, a formula ends with its
 * paragraph, and a brace may be one of the prose that never closes.
 */
export function closingDollar(text: string, from: number, within: "markdown" | "latex"): number {
  let depth = 0;
  const inner: number[] = [];
  const end = Math.min(text.length, from + LONGEST_FORMULA);
  for (let at = from; at < end && inner.length < MOST_INNER_DOLLARS; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
    else if (character === "$" && depth <= 0) return at;
    else if (within === "latex") continue;
    else if (character === "$") inner.push(at);
    else if (character === "\n" && /^\n[ \t]*\n/.test(text.slice(at, at + 40))) break;
  }
  return inner[0] ?? -1;
}
