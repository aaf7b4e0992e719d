// How far a role has come with the sets, for the to-do list and the home page.
import { type Assignment, ownSlots } from "../../../marking/hand-ins/assignment.ts";
import type { CatalogRow } from "../../records.ts";
import { progressOf } from "../history/progress.ts";
import type { Blank, Role } from "../history/records.ts";
import { visitorName } from "../roles/roles.ts";

export interface Task {
  assignment: Assignment;
  blanks: Blank[];
  progress: ReturnType<typeof progressOf>;
}

/** `all` has the role's blanks in every set. A text to read counts as no question. */
export function taskOf(
  assignment: Assignment,
  role: Role,
  all: Blank[],
  exercises: Map<string, CatalogRow>,
): Task {
  const blanks = all.filter(({ set }) => set === assignment.name);
  const places = ownSlots(assignment, role.id || visitorName(role)).filter(
    ({ id }) => exercises.get(id)?.kind !== "text",
  );
  return { assignment, blanks, progress: progressOf(blanks, places, role) };
}
