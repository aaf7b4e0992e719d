// What the markers' files should say and do not yet. It is added as further entries.

import { seenOf } from "../grading/decisions.ts";
import type { Journal } from "../journal/journal.ts";
import type { ScannedPage } from "../scans/page-record.ts";
import type { AnswerQueues } from "./answer-queues.ts";

/** A placing that only the scans' folder knows would be lost with it. */
export function recordPlacings(pages: ScannedPage[], journal: Journal, marker: string): void {
  const changes = pages.flatMap(({ key, placing }) =>
    placing && journal.placingOf(key) === undefined
      ? { id: `placed-${key}`, kind: "page" as const, about: key, value: placing, replaces: [] }
      : [],
  );
  journal.add(changes, marker);
}

/** A mark that names no scans was given for those that its answer had before they changed. */
export function recordScansSeen(before: AnswerQueues, now: AnswerQueues, journal: Journal): void {
  for (const [ref, { blank }] of before.byRef) {
    const { heads, decisions } = journal.standing("mark", ref);
    if (decisions.every(({ value }) => value.scans)) continue;
    const { scans } = seenOf(blank);
    const current = now.byRef.get(ref)?.blank;
    if (!scans || (current && String(scans) === String(seenOf(current).scans))) continue;
    for (const { marker, value } of decisions) {
      const completed = { ...value, scans: value.scans ?? scans };
      journal.add(
        [{ id: crypto.randomUUID(), kind: "mark", about: ref, value: completed, replaces: heads }],
        marker,
      );
    }
  }
}
