// Tells the teacher what a build kept back, and until when.

import { listed } from "../../exam/notes.ts";
import type { Assessment } from "../../model/assessment.ts";
import type { Disclosure } from "./disclosure.ts";
import { releaseOf } from "./release.ts";

function sealedNote({ name }: Assessment): string {
  return `"${name}" is sealed, so the site has only its questions. Keep records/${name}/ safe: it is needed to grade them.`;
}

function waitingNote(set: Assessment): string {
  if (Number.isFinite(releaseOf(set)))
    return `The solutions of "${set.name}" are held back until it is due, on ${set.due}. Build or publish again after that to release them.`;
  return `The solutions of "${set.name}" are held back. To release them, write "solutions: always" in ${set.file}.`;
}

export function notesOnDisclosure({ examOnly, waiting }: Disclosure): string[] {
  const ids = listed(examOnly.map(({ id }) => id));
  const leftOut = `Left off the site, since an exam asks the very same, with no random numbers: ${ids}.
  To publish one all the same, give it "visibility: public".`;
  return [
    ...(examOnly.length > 0 ? [leftOut] : []),
    ...waiting.filter(({ sealed }) => sealed).map(sealedNote),
    ...waiting.map(waitingNote),
  ];
}
