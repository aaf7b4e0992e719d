import { escapeHtml } from "../../exercise/render/escape.ts";
import { siteWords } from "../../wording/topics.ts";
import type { CatalogRow } from "../records.ts";

/** More rows than this make a long bank slow to lay out. */
export const ROWS_AT_ONCE = 60;

export function tagLinks(tags: string[], home: string): string {
  const query = (tag: string) => encodeURIComponent(/[()]|\b(AND|OR|NOT)\b/.test(tag) ? `"${tag}"` : tag);
  return tags
    .map((tag) => `<a class="tag" href="${home}?tags=${query(tag)}">${escapeHtml(tag)}</a>`)
    .join(" ");
}

export function topicText(path: string): string {
  return path.replaceAll("/", " › ");
}

/** For the home page. */
export function rowHtml({ id, title, tags, path }: CatalogRow, lang: string): string {
  const label = escapeHtml(siteWords(lang)("pick", { title }));
  return (
    `<li><input type="checkbox" value="${escapeHtml(id)}" aria-label="${label}"><div>` +
    `<a class="title" href="exercises/${encodeURIComponent(id)}/">${escapeHtml(title)}</a>` +
    `<span class="about">${path && !tags.includes(path) ? `<span>${escapeHtml(topicText(path))}</span> ` : ""}${tagLinks(tags, "./")}</span></div></li>`
  );
}

export function countText(n: number, lang: string): string {
  return siteWords(lang)("count", { n });
}

/** A due date has no zone of its own unless it names one, so it is shown as it was written. */
export function dueText(due: string, lang: string): string {
  const day = new Date(due.slice(0, 10)).toLocaleDateString(lang, { dateStyle: "long", timeZone: "UTC" });
  return siteWords(lang)("due", {
    date: [day, due.slice(11).replace("Z", " UTC")].filter(Boolean).join(", "),
  });
}
