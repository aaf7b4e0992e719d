// A light pencil and a rubbed-out mark look alike. Only the student's other marks tell them apart.
import { quantile } from "./image/grey.ts";
import type { Mark } from "./page-record.ts";

/** A thin line is paler in a scan than it is on paper. */
const PALE = { stroke: 0.29, fill: 0.35 };
const [LEAST_STRENGTH, LEAST_ALIKE] = [0.14, 3];

export function isPale({ look, strength = 1 }: Mark): boolean {
  return look === "faint" || strength < (look === "fill" ? PALE.fill : PALE.stroke);
}

function isFaint(mark: Mark, paper: Mark[]): boolean {
  const { strength, blank, look } = mark;
  if (strength === undefined) return false;
  const usual = (marks: Mark[], share: number) =>
    quantile(
      marks.flatMap((each) => each.strength ?? []),
      share,
    );
  const darkest = Math.max(...paper.map((each) => (each.blank === blank && each.strength) || 0));
  if (!isPale(mark))
    return strength < Math.min(0.5, 0.55 * darkest) || strength < Math.min(0.38, 0.45 * usual(paper, 0.5));
  const alike = paper.filter((each) => each.look === look);
  return (
    alike.length < LEAST_ALIKE ||
    strength < Math.max(LEAST_STRENGTH, 0.72 * darkest, 0.65 * usual(alike, 0.85), 0.6 * usual(paper, 0.85))
  );
}

/** `marks` are among those of the whole `paper`. What is much paler than the rest becomes `faint`. */
export function judgedByPressure(marks: Mark[], paper: Mark[]): Mark[] {
  return marks.map((mark) => (isFaint(mark, paper) ? { ...mark, look: "faint" } : mark));
}
