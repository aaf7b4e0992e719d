// \ce and \pu come from KaTeX's mhchem. Node always has it, and a page fetches it only for a text that uses them.
import "#mhchem";

/** To be awaited before `content` is rendered in a browser. */
export async function loadChemistryFor(content: unknown): Promise<void> {
  if (/\\(?:ce|pu)(?![a-zA-Z])/.test(JSON.stringify(content))) await import("katex/contrib/mhchem");
}
