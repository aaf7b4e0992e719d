// How a question counts towards a total.
import { totalPoints } from "./verdict.ts";

export interface Scoring {
  /** Its points count, and the maximum leaves them out. */
  bonus?: boolean;
  /** The share of its points that a wrong choice loses. */
  penalty?: number;
}

/** Holds only what is set, so that a record without either stays as it was. */
export function scoringOf({ bonus, penalty }: Scoring): Scoring {
  return { ...(bonus && { bonus }), ...(penalty ? { penalty } : {}) };
}

/** What a paper is out of. */
export function maximumOf(questions: readonly (Scoring & { points: number })[]): number {
  return totalPoints(questions.filter(({ bonus }) => !bonus));
}

/** A share from 0 to 1, typed as `0.25`, `25%` or `1/4`. */
export function readShare(text: string): number | undefined {
  const [, top, unit, bottom] = /^(\d+(?:[.,]\d+)?|[.,]\d+) ?(%|\/ ?(\d+))?$/.exec(text.trim()) ?? [];
  const share = Number(top?.replace(",", ".")) / (unit === "%" ? 100 : Number(bottom ?? 1));
  return share <= 1 ? share : undefined;
}
