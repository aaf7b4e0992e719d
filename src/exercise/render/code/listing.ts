import { highlight } from "#highlighter";
import { escapeHtml } from "../escape.ts";

/** Longer code is data, which would only be slow to highlight. */
const LONGEST_HIGHLIGHTED = 20_000;
const NUMBER_STYLE =
  "color:var(--quiet);font-weight:400;font-style:normal;-webkit-user-select:none;user-select:none";

/** The inside of a code block. `info` is what follows its fence: the language, and `numbers` for line numbers. */
export function listingHtml(code: string, info: string): string {
  const words = info.toLowerCase().match(/[\w+#-]+/g) ?? [];
  const [language = ""] = words;
  const html = (code.length <= LONGEST_HIGHLIGHTED && highlight(code, language)) || escapeHtml(code);
  // The others are Pandoc's words, and Sphinx's.
  if (!words.some((word) => /^(numbers|number-?lines|linenos)$/.test(word))) return html;
  const count = code.replace(/\n$/, "").split("\n").length;
  // The gap is a multiple of four characters, so that tabs keep their stops.
  const width = count > 99 ? 6 : 2;
  const numbered = (line: string, index: number) =>
    index < count
      ? `<span class="line-number" style="${NUMBER_STYLE}">${String(index + 1).padStart(width)}  </span>${line}`
      : line;
  return html.split("\n").map(numbered).join("\n");
}
