// What a set's page shows of the work so far: what is solved, and that it is kept only here.
import type { Assessment } from "../../../model/assessment.ts";
import { siteWords } from "../../../wording/topics.ts";
import { element, settings } from "../../browser/page/page.ts";
import type { Problem } from "../../browser/problem/problem.ts";
import { load } from "../history/database.ts";
import { handInTime } from "../history/listings.ts";
import { hasTypedSince, type Place } from "../history/progress.ts";
import { coloured, setProgress } from "../row.ts";
import type { Work } from "./work.ts";

const { lang } = settings;

export function markWhenSolved(problem: Problem, place: Place, work: Work): void {
  const badge = coloured("correct", "badge solved", siteWords(lang)("solved"));
  const show = () => {
    badge.hidden = work.progress([place]).correct === 0;
  };
  problem.box.parentElement?.querySelector("h2:not(.section)")?.before(badge);
  work.addEventListener("changed", show);
  show();
}

export function showCount(work: Work, places: Place[], set: Assessment): void {
  const progress = work.progress(places);
  element("#set-progress").replaceChildren(...(progress.n > 0 ? setProgress(progress, set) : []));
}

/** Browsers may drop a site's storage, so a student is told until all that they typed is handed in. */
export async function warnUntilHandedIn(work: Work): Promise<void> {
  const { role, set } = work;
  let since: number | undefined;
  const show = () => {
    element("#keeping").hidden = !hasTypedSince(work.blanks, role, since ?? 0);
  };
  const refresh = async () => {
    since = handInTime(await load("listings", role.key), set, role);
    show();
  };
  work.addEventListener("changed", show);
  element("#hand-in").addEventListener("close", refresh);
  await refresh();
}
