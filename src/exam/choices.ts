// How the command line asked for an exam to be set. Later runs keep to it, so that a reprint matches the rest.

import { NEEDS, type Need } from "../course/roster/needs.ts";
import type { Student } from "../course/roster/roster.ts";
import type { Choices } from "./manifest.ts";

export function chosen(asked: Choices, before: Choices): Choices {
  return {
    columns: asked.columns ?? before.columns,
    keys: asked.keys ?? before.keys,
    large: asked.large ?? before.large,
    tagged: asked.tagged ?? before.tagged,
  };
}

/** The student with the needs that were switched on, and without those that were switched off. */
export function withNeeds(student: Student, asked: Choices): Student {
  const print = NEEDS.filter((need) => asked[need] ?? student.print?.includes(need));
  return { ...student, print: print.length > 0 ? print : undefined };
}

export function needsIn(choices: Choices): Need[] {
  return NEEDS.filter((need) => choices[need]);
}

/** Says what an earlier run chose, and this one did not. */
export function rememberedNote(asked: Choices, before: Choices): string | undefined {
  const kept = [
    ...needsIn(before).flatMap((need) =>
      asked[need] === undefined ? `--${need} (--no-${need} ends it)` : [],
    ),
    ...(before.keys === "short" && !asked.keys ? ["--keys short (--keys full ends it)"] : []),
  ];
  return kept.length > 0 ? `Kept from the last run: ${kept.join(", ")}.` : undefined;
}
