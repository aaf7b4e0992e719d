// A picture whose author gave no description gets one from its labels. An instance holds only the labels, so that
// its fingerprint depends on no wording.
import { figureWords } from "../../wording/topics.ts";
import { escapeHtml } from "./escape.ts";

/** How such a picture's title starts. */
export const LABELS = "labels: ";
const TITLE = new RegExp(` title="${LABELS.trim()} ?([^"]*)"`);

/** Takes sanitised HTML, in which every image has an `alt`. */
export function withDescriptions(html: string, lang = "en"): string {
  if (!TITLE.test(html)) return html;
  const say = figureWords(lang);
  return html.replace(/<img [^>]*>/g, (image) => {
    const labels = TITLE.exec(image)?.[1];
    if (labels === undefined) return image;
    const words = escapeHtml(say(labels ? "labelledDiagram" : "diagram", { labels: "\ufffc" }));
    const alt = ` alt="${words.replace("\ufffc", () => labels)}"`;
    return image.replace(TITLE, "").replace(/ alt(="[^"]*")?(?=[ >])/, () => alt);
  });
}
