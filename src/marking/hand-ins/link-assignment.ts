import type { Assessment } from "../../model/assessment.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { type Assignment, deadlineOf } from "./assignment.ts";
import { type ContentsLink, formatContentsLink } from "./contents-link.ts";

function dueIn({ others }: ContentsLink): string | undefined {
  const due = new URLSearchParams(others.join("&")).get("due") ?? undefined;
  return deadlineOf(due) ? due : undefined;
}

/** A later due date, or another class, leaves it the same assignment. */
export function linkAssignment(link: ContentsLink, title: string): Assignment {
  const { entries, heading, seed, step } = link;
  const due = dueIn(link);
  const assessment: Assessment = {
    kind: "set",
    name: "contents",
    file: "",
    title,
    instructions: { text: "", line: 1 },
    sections: [{ entries: entries.map(({ id, count }) => ({ ids: [id], count })) }],
    shuffle: false,
    duplex: false,
    due,
  };
  // Students' numbers follow from this name, so its rule must never change.
  const asked = [entries.map(({ id, count, given }) => [id, count, given ?? {}]), heading ?? "", seed ?? ""];
  const others = due ? [`due=${encodeURIComponent(due)}`] : [];
  return {
    name: `link-${hashOf(asked).slice(0, 8)}`,
    assessment,
    link: formatContentsLink({ ...link, others, step: step === undefined ? undefined : 0 }),
    sharedSeed: seed,
    givens: new Map(entries.map(({ id, given }) => [id, given])),
  };
}
