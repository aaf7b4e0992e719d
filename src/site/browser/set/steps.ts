import { type ContentsLink, formatContentsLink } from "../../../marking/hand-ins/contents-link.ts";
import { siteWords } from "../../../wording/topics.ts";
import { element, replaceQuery, settings } from "../page/page.ts";
import { anchoredIn } from "./sections.ts";

/** Shows one of a link's entries at a time, and keeps the place in the address. */
export function showStepwise(link: ContentsLink, sections: HTMLElement[]): void {
  const steps = link.entries.flatMap(({ count }, index) => Array<number>(count).fill(index));
  const last = sections.length - 1;
  const [previous, next] = [element<HTMLButtonElement>("#previous"), element<HTMLButtonElement>("#next")];
  const anchored = anchoredIn(sections);
  let current = anchored ? sections.indexOf(anchored) : Math.max(0, steps.indexOf(link.step ?? 0));
  const show = () => {
    for (const [index, section] of sections.entries()) section.hidden = index !== current;
    [previous.disabled, next.disabled] = [current === 0, current === last];
    element("#place").textContent = siteWords(settings.lang)("place", { i: current + 1, n: sections.length });
  };
  const move = (by: number) => {
    current += by;
    show();
    // The query can name only the first of an entry's questions, and none of a set's or a lone entry's.
    const step = link.entries.length > 1 ? steps[current] : undefined;
    const query = step === undefined ? location.search.slice(1) : formatContentsLink({ ...link, step });
    const isNamed = step !== undefined && steps.indexOf(step) === current;
    replaceQuery(query, isNamed ? "" : `#${encodeURIComponent(sections[current]?.id ?? "")}`);
    sections[current]?.querySelector<HTMLElement>("h2")?.focus();
  };
  previous.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  element(".steps").hidden = false;
  show();
}
