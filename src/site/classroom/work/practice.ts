// What an exercise's own page needs of the store.
import { siteWords } from "../../../wording/topics.ts";
import { element, settings } from "../../browser/page/page.ts";
import type { Problem } from "../../browser/problem/problem.ts";
import { load } from "../history/database.ts";
import { solvedIn } from "../history/topics.ts";
import { currentRole } from "../roles/roles.ts";
import { coloured } from "../row.ts";
import { Autosave } from "./autosave.ts";
import { Work } from "./work.ts";

export { recordAttempt, reopenAttempt } from "../history/attempts.ts";

/** As on the home page, an exercise stays solved once it was all right. */
async function markWhenSolved(problem: Problem, role: string): Promise<void> {
  const badge = coloured("correct", "badge solved", siteWords(settings.lang)("solved"));
  const show = () => problem.isSolved && element("h1").before(badge);
  problem.addEventListener("marked", show);
  show();
  if (solvedIn(await load("attempts", role)).has(problem.instances.card.id)) element("h1").before(badge);
}

export async function keepPractice(problem: Problem): Promise<void> {
  const { id } = problem.instances.card;
  const work = new Work(await currentRole(), "", id);
  await work.refresh();
  new Autosave(problem, work, { id, repeat: 1 });
  void markWhenSolved(problem, work.role.key);
}
