import { escapeHtml } from "../../../exercise/render/escape.ts";
import { ROOT } from "../page/page.ts";

/** Where a platform strips the script, the frame keeps this height and scrolls. */
const FIRST_HEIGHT = 520;

/** HTML that is valid in Markdown and MDX too: it has no braces and no style attribute. */
export function embedSnippet(link: string, title: string): string {
  const url = new URL(link);
  url.search += url.search ? "&embed" : "?embed";
  return (
    `<iframe src="${escapeHtml(url.href)}" title="${escapeHtml(title)}" width="100%" height="${FIRST_HEIGHT}" frameborder="0" data-psetgen></iframe>\n` +
    `<script src="${escapeHtml(ROOT)}embed.js" async></script>`
  );
}
