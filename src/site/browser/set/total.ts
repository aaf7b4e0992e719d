import { scoringNotice } from "../../../exam/paper/scoring-notice.ts";
import { lostShare, takesOneTick } from "../../../exercise/answers/traits.ts";
import type { Scoring } from "../../../model/scoring.ts";
import { formatPoints, totalPoints } from "../../../model/verdict.ts";
import { siteWords } from "../../../wording/topics.ts";
import type { Place } from "../../classroom/history/progress.ts";
import type { Work } from "../../classroom/work/work.ts";
import type { Drawn } from "../../records.ts";
import { element, settings } from "../page/page.ts";
import type { Problem } from "../problem/problem.ts";

export interface Question {
  problem: Problem;
  place: Place & Scoring;
  number: number;
  /** The numbers that it started with. */
  first: Drawn;
}

export function showScoring(questions: Question[]): void {
  const scored = questions
    .toSorted((a, b) => a.number - b.number)
    .map(({ place, number, problem }) => ({
      ...place,
      number,
      hasChoice: problem.answers.some(takesOneTick),
    }));
  const textContent = scoringNotice(scored, settings.lang);
  Object.assign(element("#scoring"), { textContent, hidden: !textContent });
}

/** With `work`, it is the total of what counts for the set, whatever is being practised. Without, of what is shown. */
export function showTotal(questions: Question[], work: Work | undefined): void {
  const blanks = questions.flatMap(({ problem: { answers, verdicts }, place }) => {
    const saved = work?.countingAt(place);
    return answers.map((answer) => {
      const { name, points } = answer;
      const [result, shown] = [saved?.find((blank) => blank.name === name)?.result, verdicts.get(name)];
      const got = saved ? (result?.credit ?? 0) * points : (shown?.points ?? 0);
      const verdict = (saved ? result : shown)?.verdict;
      return {
        most: points,
        bonus: place.bonus,
        got: got - lostShare(answer, verdict, place.penalty) * points,
        verdict,
      };
    });
  });
  const sum = (pointsOf: (blank: (typeof blanks)[number]) => number) =>
    formatPoints(
      Math.max(0, totalPoints(blanks.map((blank) => ({ points: pointsOf(blank) })))),
      settings.lang,
    );
  const text = siteWords(settings.lang)("total", {
    got: sum(({ got }) => got),
    most: sum(({ most, bonus }) => (bonus ? 0 : most)),
    tried: sum(({ verdict, most }) => (verdict && verdict !== "blank" ? most : 0)),
  });
  const shown = blanks.some(({ verdict }) => verdict) ? text : "";
  if (element("#total").textContent !== shown) element("#total").textContent = shown;
}
