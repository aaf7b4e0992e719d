import { renderMarkdown } from "../../../../src/exercise/render/markdown.ts";

export const chunk = (options, code) => `\`\`\`{r${options}}\n${code}\n\`\`\``;
export const list = (...items) =>
  `\n\nAnswerlist\n----------\n${items.map((item) => `* ${item}`).join("\n")}`;
export const rmd = ({ code = "", question = "Q", solution = "", meta = "extype: num\nexsolution: 1" }) =>
  `${code && chunk(", include = FALSE", code)}\nQuestion\n========\n${question}\n\nSolution\n========\n${solution}\n\nMeta-information\n================\n${meta}\nexextra[timeLimit]: 60\n`;

export const shared = (files = {}) => ({ files, expand: (text) => text });

/** What a reader gets, in one line. */
export const shown = (text, files = {}) =>
  renderMarkdown({ text }, { files, file: (name) => name })
    .replace(/<div class="wide">|(?<=<\/table>)<\/div>|<\/?t(head|body)>| style="text-align:\w+;?"/g, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/> (?=<\/?(?:p|t[rdh]|table|li|[ou]l|blockquote|pre|hr)\b)/g, ">");
