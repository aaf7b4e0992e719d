// Which students a typed text may mean.
import { distance } from "fastest-levenshtein";
import type { Choice } from "../../marking/review/views.ts";

const wordsOf = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .split(/[\s,-]+/)
    .filter(Boolean);
const spelling = (text: string) => wordsOf(text).sort().join(" ");

export interface Matches<C> {
  /** The best first. */
  listed: C[];
  /** The one that it must mean, if there is one. */
  sure?: C;
}

/** With `completes`, the starts of a name's words are enough. A slip or a part of an id is only ever listed. */
export function matchesOf<C extends Choice>(text: string, choices: C[], completes: boolean): Matches<C> {
  const [starts, typed] = [wordsOf(text), spelling(text)];
  if (!typed) return { listed: [] };
  const isStarted = (whole: string) =>
    starts.every((start) => wordsOf(whole).some((word) => word.startsWith(start)));
  const isNear = (whole: string) =>
    starts.every((start) =>
      wordsOf(whole).some((word) => distance(start, word) <= Math.min(2, start.length / 3)),
    );
  const [byId = [], byName = [], started = [], ...rest] = [
    ({ id }: C) => id.toLowerCase() === text.trim().toLowerCase(),
    ({ id, name }: C) => spelling(name || id) === typed,
    ({ name }: C) => isStarted(name),
    ({ id }: C) => isStarted(id),
    ({ id, name }: C) => isNear(name || id),
  ].map((fits) => choices.filter(fits));
  const best = [byId, byName, completes ? started : []].find(({ length }) => length > 0);
  const listed = [...new Set([byId, byName, started, ...rest].flat())];
  return { listed, sure: best?.length === 1 ? best[0] : undefined };
}
