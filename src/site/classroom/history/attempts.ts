import { problemWords } from "../../../wording/topics.ts";
import { settings } from "../../browser/page/page.ts";
import type { Check, Problem } from "../../browser/problem/problem.ts";
import { isCurrent } from "../../records.ts";
import { currentRole } from "../roles/roles.ts";
import { load, randomKey, save } from "./database.ts";
import type { Attempt } from "./records.ts";

/** Checking the same answers again is no new attempt, and nor is a check in which nothing could be read. */
export async function recordAttempt(
  { instances: { card }, answers: asked }: Problem,
  { drawn: { instance, given }, typed, verdicts, isRepeat }: Check,
  within: Pick<Attempt, "set" | "place"> = {},
): Promise<void> {
  const answers = asked.map(({ name, points: most }) => {
    const { verdict = "blank", points = 0 } = verdicts.get(name) ?? {};
    return { name, typed: typed[name] ?? "", verdict, points, most };
  });
  if (isRepeat || answers.every(({ verdict }) => verdict === "blank" || verdict === "unreadable")) return;
  const { seed, lang } = instance;
  const origin = { exercise: card.id, title: card.title, exerciseVersion: card.version, seed, lang, given };
  const role = (await currentRole()).key;
  await save("attempts", [
    { version: 1, role, key: randomKey(), time: Date.now(), ...origin, ...within, answers },
  ]);
}

/** Puts an earlier attempt's answers back, and marks them. */
export async function reopenAttempt(problem: Problem, key: string): Promise<void> {
  const role = await currentRole();
  const attempt = (await load("attempts", role.key)).find((each) => each.key === key);
  if (attempt?.exercise !== problem.instances.card.id || attempt.seed !== problem.drawn.instance.seed) return;
  problem.fill(Object.fromEntries(attempt.answers.map(({ name, typed }) => [name, typed])));
  await problem.check(true);
  if (!isCurrent(problem.instances.card, attempt.exerciseVersion))
    problem.tell(problemWords(settings.lang)("changed"));
}
