import type { Answer } from "../model/answer.ts";
import type { Files } from "../model/exercise.ts";
import { hashOf } from "../model/versions/hash.ts";
import { comparableFiles } from "../model/versions/line-ends.ts";

/** What only shows an answer, or says how much it is worth. */
const NOT_JUDGING = new Set("points label space lines grid isFixed shown message feedback".split(" "));

function judging(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(judging);
  if (typeof value !== "object" || value === null) return value;
  return Object.entries(value)
    .filter(([name, inner]) => inner !== undefined && !NOT_JUDGING.has(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, inner]) => [name, name === "files" ? comparableFiles(inner as Files) : judging(inner)]);
}

/** Changes with what a blank takes for right. Markers' files hold it, so it must not change otherwise. */
export function keyStamp(answer: Answer | undefined): string {
  return hashOf(judging(answer ?? null)).slice(0, 8);
}
