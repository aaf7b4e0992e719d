import type { ReportRow, Score } from "./records.ts";

export interface QuestionStatistics {
  count: number;
  /** The mean share of its points that students got: low is hard. */
  difficulty?: number;
  /** The correlation of that share with the share got on the other questions. */
  discrimination?: number;
}

export interface Bin {
  from: number;
  to: number;
  count: number;
}

export interface PickCount {
  option: number;
  offered: number;
  picked: number;
}

const FEWEST_FOR_CORRELATION = 3;

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

export function mean(numbers: number[]): number {
  return sum(numbers) / numbers.length;
}

export function median(numbers: number[]): number {
  const sorted = [...numbers].sort((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

function correlation(pairs: Score[]): number | undefined {
  const [middleX, middleY] = [mean(pairs.map(([x]) => x)), mean(pairs.map(([, y]) => y))];
  const moment = (term: (x: number, y: number) => number) =>
    sum(pairs.map(([x, y]) => term(x - middleX, y - middleY)));
  const spread = Math.sqrt(moment((x) => x * x) * moment((_, y) => y * y));
  return pairs.length >= FEWEST_FOR_CORRELATION && spread > 1e-9
    ? moment((x, y) => x * y) / spread
    : undefined;
}

function shareOf(scores: (Score | null | undefined)[]): number {
  return sum(scores.map((score) => score?.[0] ?? 0)) / sum(scores.map((score) => score?.[1] ?? 0));
}

/** `students` holds each student's scores, by column. */
export function questionStatistics(students: (Score | null)[][], column: number): QuestionStatistics {
  const pairs = students
    .map(
      (scores): Score => [shareOf([scores[column]]), shareOf(scores.filter((_, other) => other !== column))],
    )
    .filter(([own]) => Number.isFinite(own));
  return {
    count: pairs.length,
    difficulty: pairs.length > 0 ? mean(pairs.map(([own]) => own)) : undefined,
    discrimination: correlation(pairs.filter(([, rest]) => Number.isFinite(rest))),
  };
}

/** The options that were offered, the most picked first. */
export function pickCounts(rows: Pick<ReportRow, "offered" | "picked">[]): PickCount[] {
  const counts = new Map<number, PickCount>();
  for (const { offered, picked } of rows) {
    for (const option of offered) {
      const count = counts.get(option) ?? { option, offered: 0, picked: 0 };
      count.offered++;
      if (picked.includes(option)) count.picked++;
      counts.set(option, count);
    }
  }
  return [...counts.values()].sort(
    (a, b) => b.picked - a.picked || b.offered - a.offered || a.option - b.option,
  );
}

/** About ten bins with round edges, from 0. Each holds its lower edge, and the last holds `most`, or a total with bonus points. */
export function distribution(totals: number[], most: number): Bin[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(most, 10) / 10));
  const width = power * ([1, 2, 5].find((step) => step * power * 12 >= most) ?? 10);
  return Array.from({ length: Math.floor(Math.max(most, ...totals) / width) + 1 }, (_, index) => ({
    from: index * width,
    to: (index + 1) * width,
    count: totals.filter((total) => Math.floor(total / width) === index).length,
  }));
}
