export type VerdictKind = "correct" | "partial" | "incorrect" | "blank" | "unreadable" | "unchecked";

/** The result of marking one blank. */
export interface Verdict {
  verdict: VerdictKind;
  points: number;
  /** How the typed text was read, or null when it was not. */
  read: string | null;
  message: string;
  /** It is not the key, but follows from the student's own earlier answers. `message` says so. */
  followed?: boolean;
}

const withoutNoise = (points: number) => Number(points.toFixed(6));

/** What a `credit` from 0 to 1 earns, out of so many `points`. */
export function earned(credit: number, points: number): Pick<Verdict, "verdict" | "points"> {
  const verdict = credit === 1 ? "correct" : credit > 1e-9 ? "partial" : "incorrect";
  return { verdict, points: withoutNoise(credit * points) };
}

export function totalPoints(items: readonly { points: number }[]): number {
  return withoutNoise(items.reduce((sum, { points }) => sum + points, 0));
}

/** Making a format takes fifty times as long as using one. */
const formats = new Map<string, Intl.NumberFormat>();

export function formatPoints(points: number, lang: string): string {
  const format =
    formats.get(lang) ?? new Intl.NumberFormat(lang, { maximumFractionDigits: 2, useGrouping: false });
  formats.set(lang, format);
  return format.format(points);
}
