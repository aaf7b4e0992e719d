// Loaded on demand: KaTeX and Markdown are most of the site's code.
import { renderPhrase } from "../../../exercise/render/markdown.ts";
import { addressesFor } from "../../markup/problem.ts";
import type { Drawn } from "../../records.ts";
import { ROOT } from "../page/page.ts";

export { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
export { renderTex } from "../../../exercise/render/tex.ts";
export { problemHtml } from "../../markup/problem.ts";

export function phraseHtml(markdown: string, drawn: Drawn): string {
  return renderPhrase(markdown, { ...addressesFor(drawn, ROOT), files: drawn.instance.files });
}
