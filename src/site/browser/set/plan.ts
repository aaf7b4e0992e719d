// What a page of several problems holds, whether it comes from a set or from a link.

import type { Assignment, OwnSlot } from "../../../marking/hand-ins/assignment.ts";
import {
  type ContentsLink,
  type LinkProblem,
  parseContentsLink,
} from "../../../marking/hand-ins/contents-link.ts";
import { linkAssignment } from "../../../marking/hand-ins/link-assignment.ts";
import { type Assessment, planAssessment } from "../../../model/assessment.ts";
import { embedded, settings } from "../page/page.ts";

export interface AssessmentPlan {
  assessment: Assessment;
  link: ContentsLink;
  linkProblems: LinkProblem[];
  /** Absent where there is nothing to hand in: a link with no exercises, or a set with other numbers. */
  assignment?: Assignment;
  /** The problems for a visitor or a printed version. */
  slotsFor(who: string): OwnSlot[];
}

export function planPage(isId: (id: string) => boolean): AssessmentPlan {
  const { problems, ...link } = parseContentsLink(location.search, isId);
  const set = document.querySelector("script#set") ? embedded<Assessment>("set") : undefined;
  const assignment = set
    ? { name: set.name, assessment: set }
    : linkAssignment(link, link.heading ?? settings.course);
  const { assessment } = assignment;
  const isAltered = link.seed !== undefined || link.entries.some(({ given }) => given);
  const givenFor = (id: string) => link.entries.find((entry) => entry.id === id)?.given;
  return {
    assessment,
    link,
    linkProblems: set ? [] : problems,
    assignment: (set ? !isAltered : link.entries.length > 0) ? assignment : undefined,
    slotsFor: (who) =>
      planAssessment(assessment, link.seed ?? "", who).map((slot) => ({ ...slot, given: givenFor(slot.id) })),
  };
}
