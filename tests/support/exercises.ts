const FENCE = "```";

/** The text of a Markdown exercise. Its generator's first line is line 5 + the lines of `front` after the first. */
export function exercise({ front = "title: Sample", language = "python", code = "", text = "" }) {
  const generator = code && `${FENCE}${language} generate\n${code}\n${FENCE}\n`;
  return `---\n${front}\n---\n${generator}\n${text}\n`;
}
