// What pages work out from attempts.
import { isMarked } from "../../../marking/gradebook/marks.ts";
import type { Attempt } from "./records.ts";

/** A tag is judged by its latest attempts, so that practice pays. */
const RECENT = 10;
const GOOD_ENOUGH = 0.8;

/** What was not judged counts neither for nor against. */
export function resultOf({ answers }: Attempt): "correct" | "partial" | "incorrect" | "unchecked" {
  if (!answers.some(isMarked)) return "unchecked";
  const verdicts = answers.map(({ verdict }) => verdict).filter((verdict) => verdict !== "unchecked");
  if (verdicts.every((verdict) => verdict === "correct")) return "correct";
  return verdicts.some((verdict) => verdict === "correct" || verdict === "partial") ? "partial" : "incorrect";
}

type TagsOf = (exercise: string) => string[];

/** Each tag's share of the points tried. `attempts` has the newest first. */
export function recentShares(attempts: Attempt[], tagsOf: TagsOf): { tag: string; share: number }[] {
  const tallies = new Map<string, { count: number; got: number; most: number }>();
  for (const { exercise, answers } of attempts) {
    const marked = answers.filter(isMarked);
    for (const tag of marked.length > 0 ? tagsOf(exercise) : []) {
      const tally = tallies.get(tag) ?? { count: 0, got: 0, most: 0 };
      tallies.set(tag, tally);
      for (const { points, most } of tally.count++ < RECENT ? marked : []) {
        tally.got += points;
        tally.most += most;
      }
    }
  }
  return [...tallies]
    .filter(([, { most }]) => most > 0)
    .map(([tag, { got, most }]) => ({ tag, share: got / most }));
}

/** The tags with too small a share, the weakest first. */
export function weakTags(attempts: Attempt[], tagsOf: TagsOf): { tag: string; share: number }[] {
  return recentShares(attempts, tagsOf)
    .filter(({ share }) => share < GOOD_ENOUGH)
    .sort((a, b) => a.share - b.share);
}
