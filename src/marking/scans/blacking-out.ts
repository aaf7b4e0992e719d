// A filled box may be a cross that was blacked out. Where no trace shows, the student's other answers must tell.
import { quantile } from "./image/grey.ts";
import type { Mark } from "./page-record.ts";

/** This many answers make a habit. */
const HABIT = 2;
/** Blacking out takes more ink than filling in. */
const DARKER = 0.15;

function has(marks: Mark[], look: Mark["look"]): boolean {
  return marks.some((mark) => mark.look === look);
}

function fillStrengths(marks: Mark[]): number[] {
  return marks.flatMap(({ look, strength = 0 }) => (look === "fill" ? strength : []));
}

/** `own` are one answer's marks, among those of the whole `paper`. */
export function isBlackedOut(own: Mark[], paper: Mark[]): boolean {
  if (!has(own, "fill")) return false;
  const { blank, option } = own[0] as Mark;
  const others = paper.filter((mark) => mark.blank !== blank && !mark.option === !option);
  const answers = [...new Set(others.map((mark) => mark.blank))].map((name) =>
    others.filter((mark) => mark.blank === name),
  );
  const filled = answers.filter((marks) => marks.every(({ look }) => look === "fill"));
  const crossed = answers.filter((marks) => has(marks, "stroke"));
  const mixed = crossed.filter((marks) => has(marks, "fill"));
  const isDarker = Math.max(...fillStrengths(own)) > quantile(fillStrengths(filled.flat()), 0.5) + DARKER;
  if (!has(own, "stroke")) {
    if (crossed.length > 0 && filled.length > 0 && isDarker) return true;
    if (mixed.length > 0 && filled.length < HABIT) return true;
    return (
      crossed.length > HABIT &&
      filled.length < Math.max(Math.min(HABIT, crossed.length / 4), crossed.length / 8)
    );
  }
  if (filled.length < Math.max(HABIT, crossed.length / 4)) return true;
  // In a grid, a correction leaves two marks in a column. Among options it leaves only a fill beside a cross.
  return Boolean(option) && (mixed.length < HABIT || isDarker);
}
