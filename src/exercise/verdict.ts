export type VerdictKind = "correct" | "partial" | "incorrect" | "blank" | "unreadable" | "unchecked";

/** The result of marking one blank. */
export interface Verdict {
  verdict: VerdictKind;
  points: number;
  /** How the typed text was read, or null when it was not. */
  read: string | null;
  message: string;
}

/** Sums of points, without float noise. */
export function totalPoints(items: readonly { points: number }[]): number {
  return Number(items.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}

export function formatPoints(points: number, lang: string): string {
  return points.toLocaleString(lang, { maximumFractionDigits: 2, useGrouping: false });
}
