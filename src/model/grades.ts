// Grade boundaries. Each is the least total that earns its grade.

export interface Boundary {
  grade: string;
  from: number;
  /** Of the maximum. Otherwise it is in points. */
  isPercent: boolean;
}

/** The grade of a total below every boundary. */
export const NO_GRADE = "–";

/** `90%`, `87,5 %` or `18`. */
export function readBoundary(grade: string, text: string): Boundary | undefined {
  const [, number, percent] = /^(\d{1,6}(?:[.,]\d+)?)\s?(%)?$/.exec(text.trim()) ?? [];
  return number ? { grade, from: Number(number.replace(",", ".")), isPercent: Boolean(percent) } : undefined;
}

export function boundaryText({ from, isPercent }: Boundary): string {
  return isPercent ? `${from}%` : String(from);
}

/** As a file has them. */
export function gradesSetting(boundaries: Boundary[]): Record<string, string> {
  return Object.fromEntries(boundaries.map((boundary) => [boundary.grade, boundaryText(boundary)]));
}

export function pointsFor({ from, isPercent }: Boundary, most: number): number {
  return isPercent ? (from * most) / 100 : from;
}

export function highestFirst(boundaries: Boundary[], most: number): Boundary[] {
  return boundaries.toSorted((a, b) => pointsFor(b, most) - pointsFor(a, most));
}

/** A grade that starts where an earlier one does, so that nobody could get it. */
export function repeatedBoundary(boundaries: Boundary[]): Boundary | undefined {
  const places = boundaries.map((boundary) => boundary.from && boundaryText(boundary));
  return boundaries.find((_, index) => places.indexOf(places[index] as string) < index);
}

/** Undefined where there are no boundaries, or while answers wait for the teacher. */
export function gradeFor(
  { points, most, waiting = 0 }: { points: number; most: number; waiting?: number },
  boundaries: Boundary[] = [],
): string | undefined {
  if (boundaries.length === 0 || waiting > 0) return undefined;
  // Totals are rounded to hundredths, so their boundaries are too.
  const isReached = (boundary: Boundary) => points > pointsFor(boundary, most) - 0.005;
  return highestFirst(boundaries, most).find(isReached)?.grade ?? NO_GRADE;
}
