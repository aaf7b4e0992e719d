import { findAssessment } from "../../course/assessments/files.ts";
import { type Course, findExercise } from "../../course/course.ts";
import { Fault } from "../../model/fault.ts";
import type { Assignment } from "../hand-ins/assignment.ts";
import { parseContentsLink } from "../hand-ins/contents-link.ts";
import { linkAssignment } from "../hand-ins/link-assignment.ts";

/** A stray "%" stays as it is. */
const decoded = (text: string) => new URLSearchParams(`n=${text}`).get("n") ?? text;

/** `name` is that of a set or an exam, the link to a set, or a link that lists exercises. */
export function assignmentFor(course: Course, name: string): Assignment {
  const [, path = "", query] = /^([^?#]*)(\?[^#]*)?/.exec(name) ?? [];
  const linkedSet = /(?:^|\/)sets\/([^/]+)\/?$/.exec(path)?.[1];
  if (linkedSet || !query) {
    const assessment = findAssessment(course, linkedSet ? `sets/${decoded(linkedSet)}` : name);
    return { name: assessment.name, assessment };
  }
  const isId = (id: string) =>
    course.exercises.some((each) => each.id === id && each.visibility !== "private");
  const link = parseContentsLink(query, isId);
  for (const problem of link.problems) if (problem.kind === "unknownItem") findExercise(course, problem.name);
  if (link.entries.length > 0) return linkAssignment(link, link.heading ?? course.title);
  throw new Fault("the link names no exercise", {
    hint: "Give the link that the students got, in quotation marks.",
  });
}
