// When a set's solutions go on the site.

import { deadlineOf } from "../../marking/hand-ins/assignment.ts";
import type { Assessment } from "../../model/assessment.ts";

/** In milliseconds since 1970. It is infinite where that is always or never. */
export function releaseOf({ solutions, due, sealed }: Assessment, isWorkflow = false): number {
  if (solutions === "always") return Number.NEGATIVE_INFINITY;
  if (solutions === "never" || (sealed && !due)) return Number.POSITIVE_INFINITY;
  if (!due) return Number.NEGATIVE_INFINITY;
  // GitHub's machine is not in the teacher's time zone, so it waits until the time has come everywhere.
  const isZoneUnknown = isWorkflow && !/Z$|[-+]\d\d:\d\d$/.test(due);
  const everywhere = `${due.length > 10 ? due : `${due} 23:59`}-12:00`;
  return deadlineOf(isZoneUnknown ? everywhere : due) ?? Number.POSITIVE_INFINITY;
}
