// What each press makes of an answer's decision. The points are worked out by the server alone.
import type { ValueOf } from "../../marking/journal/entry.ts";

type Mark = ValueOf<"mark">;

/** The answer gets just these points, whatever comments it has. */
export function withPoints(mark: Mark, points: number): Mark {
  return { ...mark, points, included: mark.comments.length > 0 ? mark.comments : undefined };
}

export function withTyped(mark: Mark, typed: string): Mark {
  return { ...mark, typed, points: undefined, included: undefined };
}

/** Gives the comment, or takes it away. Null where nothing is left of the decision. */
export function withCommentToggled(mark: Mark, id: string): Mark | null {
  const without = (ids: string[]) => ids.filter((other) => other !== id);
  const comments = mark.comments.includes(id) ? without(mark.comments) : [...mark.comments, id];
  if (comments.length === 0 && mark.points === undefined && mark.typed === undefined) return null;
  return { ...mark, comments, included: mark.included && without(mark.included) };
}
