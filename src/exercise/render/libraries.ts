// Node always has KaTeX's mhchem, for \ce and \pu, and the highlighter. A page fetches each only for a text that uses it.
import "#mhchem";
import { loadHighlighter } from "#highlighter";

/** To be awaited before `content` is rendered in a browser. */
export async function loadLibrariesFor(content: unknown): Promise<void> {
  const text = JSON.stringify(content);
  await Promise.all([
    /\\(?:ce|pu)(?![a-zA-Z])/.test(text) && import("katex/contrib/mhchem"),
    /(?:```|~~~)[ {.]*(?!figure|tikz)[a-z]/i.test(text) && loadHighlighter(),
  ]);
}
