// The one place where a marker's decision becomes points.

import type { Comment } from "../gradebook/marks.ts";
import type { ValueOf } from "../journal/entry.ts";

/** The answer's comments that still exist, with the points that each adds here. */
export function commentsIn(
  { comments, included = [] }: ValueOf<"mark">,
  find: (id: string) => Comment | undefined,
): Comment[] {
  return comments.flatMap((id) => {
    const comment = find(id);
    return comment ? { text: comment.text, points: included.includes(id) ? 0 : comment.points } : [];
  });
}

/**
 * `start` is what the marker gave, or else the machine. With neither, a first comment that deducts starts from full
 * marks, and one that adds from none. Undefined where nobody has said anything of the points.
 */
export function pointsOf(start: number | undefined, comments: Comment[], most: number): number | undefined {
  const [first, ...rest] = comments.map(({ points }) => points).filter((points) => points !== 0);
  if (first === undefined) return start === undefined ? undefined : Math.min(start, most);
  const sum = rest.reduce(
    (total, points) => total + points,
    Math.min(start ?? (first < 0 ? most : 0), most) + first,
  );
  return Math.min(most, Math.max(0, Number(sum.toFixed(6))));
}
