// What a paper, a page or an export tells students about bonus points and wrong choices.
import type { Scoring } from "../../model/scoring.ts";
import { paperWords } from "../../wording/topics.ts";

export interface ScoredQuestion extends Scoring {
  number: number;
  /** Whether a penalty could apply to it. */
  hasChoice: boolean;
}

export function penaltyText(penalty: number, lang: string): string {
  const share = new Intl.NumberFormat(lang, { style: "percent", maximumFractionDigits: 2 }).format(penalty);
  return paperWords(lang)("penalty", { share });
}

/** Plain text, which is empty where there is nothing to tell. */
export function scoringNotice(questions: ScoredQuestion[], lang: string): string {
  const say = paperWords(lang);
  const choices = questions.filter(({ hasChoice }) => hasChoice);
  const penalties = [...new Set(choices.flatMap(({ penalty }) => penalty || []))].flatMap((penalty) => {
    const own = choices.filter((question) => question.penalty === penalty);
    const list = own.map(({ number }) => number).join(", ");
    return [
      own.length < choices.length && say("penaltyIn", { n: own.length, list }),
      penaltyText(penalty, lang),
    ];
  });
  const hasBonus = questions.some(({ bonus }) => bonus);
  return [...penalties, penalties.length > 0 && say("penaltyLimits"), hasBonus && say("bonusNotice")]
    .filter(Boolean)
    .join(" ");
}
