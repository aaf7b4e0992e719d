// Who handed in, when and how often, and which of their hand-ins counts.
import { naturalOrder } from "../../course/course.ts";
import type { Student } from "../../course/roster/roster.ts";
import { idFinder } from "../responses/id-finder.ts";
import type { StudentResponses } from "../responses/record.ts";
import type { Remark } from "../responses/remarks.ts";
import { groupText, nameKey, tidyName } from "../responses/role.ts";
import { deadlineOf } from "./assignment.ts";
import type { FoundHandIn } from "./collect.ts";
import type { HandIn } from "./hand-in.ts";
import type { StudentFiles } from "./program-files.ts";

export interface Attendee extends Omit<StudentResponses, "questions"> {
  handIn?: HandIn;
  /** Source files that came without a hand-in, or beside it. */
  programs?: StudentFiles;
}

export interface Rules {
  roster?: Student[];
  due?: string;
  /** Whether a late hand-in counts. */
  takesLate: boolean;
}

/** `2027-02-01 18:00`, in this machine's zone. */
export function localTime(time: string): string {
  return new Date(time).toLocaleString("sv-SE").slice(0, 16);
}

function grouped<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

function attendee(
  student: Student,
  key: string,
  own: FoundHandIn[],
  remarks: Remark[],
  rules: Rules,
): Attendee {
  const known = { key, id: student.id, name: student.name ?? "", remarks };
  const timeOf = ({ handIn }: FoundHandIn) => Date.parse(handIn.time);
  const isLate = (each: FoundHandIn) => timeOf(each) > (deadlineOf(rules.due) ?? Number.POSITIVE_INFINITY);
  const inOrder = own.toSorted((a, b) => timeOf(a) - timeOf(b));
  const last = inOrder.at(-1);
  if (!last) return { ...known, remarks: [{ kind: "missing" }] };
  const counted = inOrder.findLast((each) => rules.takesLate || !isLate(each));
  if (isLate(last)) {
    const outcome = counted !== last ? ", not counted" : inOrder.every(isLate) ? "" : ", after one in time";
    remarks.push({ kind: "late", detail: localTime(last.handIn.time) + outcome });
  }
  if (!counted) return { ...known, role: last.handIn.role };
  const { source, handIn } = counted;
  const groups = new Set(own.map((each) => groupText(each.handIn.role)).filter(Boolean));
  const from = groups.size > 1 ? ` from ${[...groups].map(tidyName).join(" and ")}` : "";
  if (own.length > 1)
    remarks.push({ kind: "repeated", detail: `${own.length} hand-ins${from}; ${source} counts` });
  if (nameKey(handIn.role.id) !== nameKey(student.id))
    remarks.push({ kind: "matched", detail: `handed in as "${tidyName(handIn.role.id)}"` });
  return { ...known, role: handIn.role, time: handIn.time, source, handIn };
}

/** The roster's students in its order, and then the others by id. The last hand-in of each counts. */
export function attendance(received: FoundHandIn[], rules: Rules): Attendee[] {
  const { roster } = rules;
  const find = idFinder(roster ?? []);
  const byId = grouped(received, ({ handIn: { role } }) => nameKey(find(role.id)?.id ?? role.id));
  const enrolled = (roster ?? []).map((student) => {
    const key = nameKey(student.id);
    const own = byId.get(key) ?? [];
    byId.delete(key);
    return attendee(student, key, own, [], rules);
  });
  const others = [...byId].flatMap(([key, all]) => {
    // Classes that number their students from 1 share ids.
    const classes = grouped(all, ({ handIn }) => nameKey(handIn.role.class));
    const isShared = [...classes.keys()].filter(Boolean).length > 1;
    return [...(isShared ? classes : [["", all] as const])].map(([name, own]) => {
      const { role } = (own[0] as FoundHandIn).handIn;
      const remarks: Remark[] = roster ? [{ kind: "unknown" }] : [];
      if (isShared)
        remarks.push({ kind: "namesake", detail: `this one is in class "${tidyName(role.class)}"` });
      return attendee({ id: tidyName(role.id) }, name ? `${key}\n${name}` : key, own, remarks, rules);
    });
  });
  return [...enrolled, ...others.sort((a, b) => naturalOrder(a.key, b.key))];
}

/** Gives each student their source files. Those who have no hand-in are missing no longer, or are added. */
export function withPrograms(attendees: Attendee[], students: StudentFiles[], rules: Rules): Attendee[] {
  const all = new Map(attendees.map((each) => [each.key, each]));
  for (const programs of students.toSorted((a, b) => naturalOrder(a.id, b.id))) {
    const key = nameKey(programs.id);
    const stranger: Attendee = {
      key,
      id: programs.id,
      name: "",
      remarks: rules.roster ? [{ kind: "unknown" }] : [],
    };
    const known = all.get(key) ?? stranger;
    const remarks = known.remarks.filter(({ kind }) => kind !== "missing");
    const counts = rules.takesLate || !programs.isLate;
    if (programs.isLate)
      remarks.push({ kind: "late", detail: `as the platform says${counts ? "" : ", not counted"}` });
    const source = known.source ?? programs.files.map((file) => tidyName(file.source)).join(", ");
    all.set(key, { ...known, remarks, ...(counts && { programs, source }) });
  }
  return [...all.values()];
}
