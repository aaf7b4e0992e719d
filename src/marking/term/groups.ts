// Which sets and exams the names in content/gradebook.yaml mean.
import type { GradebookSettings } from "../../course/gradebook-settings.ts";
import type { Assessment } from "../../model/assessment.ts";
import { nameKey } from "../responses/role.ts";

export interface Listed extends Pick<Assessment, "kind" | "name" | "title" | "due"> {
  /** Its name, after `sets/` or `exams/` where that alone would be taken for another column. */
  heading: string;
  /** Its earlier names. */
  formerly: string[];
}

export interface Group {
  name: string;
  weight: number;
  /** How many of a student's lowest do not count. */
  drop: number;
  /** Headings. */
  members: string[];
}

/** `word` is a name, a name with `*` for any letters, `sets` or `exams`. */
export function isMeant({ kind, name, formerly }: Listed, word: string): boolean {
  const source = nameKey(word).replace(/[^*\p{L}\p{M}\p{N}]/gu, (sign) =>
    /[-_/ ]/.test(sign) ? sign : "\\W",
  );
  const pattern = new RegExp(`^${source.replace(/\*+/g, ".*")}$`);
  const names = [name, ...formerly].flatMap((each) => [each, `${kind}s/${each}`]);
  return nameKey(word) === `${kind}s` || names.some((each) => pattern.test(nameKey(each)));
}

const isWide = (word: string) => /\*|^(sets|exams)$/i.test(word);

/** Each counts in one group: the first that names it, or else the first that takes it among others. */
export function groupsOf({ groups = {} }: GradebookSettings, all: Listed[]): Group[] {
  const entries = Object.entries(groups).map(([name, { of = [name], ...rest }]) => ({ name, of, ...rest }));
  const groupOf = (listed: Listed) =>
    entries.find(({ of }) => of.some((word) => !isWide(word) && isMeant(listed, word))) ??
    entries.find(({ of }) => of.some((word) => isMeant(listed, word)));
  return entries.map((entry) => ({
    name: entry.name,
    weight: entry.weight,
    drop: entry.drop ?? 0,
    members: all.filter((listed) => groupOf(listed) === entry).map(({ heading }) => heading),
  }));
}
