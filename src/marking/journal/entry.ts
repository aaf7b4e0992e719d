// One decision of a marker. It is never changed: a later entry replaces it.
import * as z from "zod/mini";
import { CLASS_LIMITS } from "../responses/limits.ts";
import { placingSchema } from "../scans/page-record.ts";

const text = (most: number) => z.string().check(z.maxLength(most));
const name = text(CLASS_LIMITS.roleCharacters);

const VALUES = {
  /** About an answer's ref. It holds only what the marker did and saw: `grading/points.ts` works out the rest. */
  mark: z.object({
    points: z.optional(z.number().check(z.minimum(0))),
    /** What the student wrote, as the marker read it. */
    typed: z.optional(text(CLASS_LIMITS.commentCharacters)),
    /** In the order in which they were given. */
    comments: z.array(name),
    /** The comments that were there when the points were given, so that theirs are in those already. */
    included: z.optional(z.array(name)),
    /** `keyStamp` of the blank that the marker saw. */
    key: name,
    /** The keys of the scans that they saw. */
    scans: z.optional(z.array(name)),
    /** What was amiss with its pages at the time. */
    pageFault: z.optional(z.enum(["missing", "doubled"])),
  }),
  /** About a comment's id. Its points are added to those of each answer that has it. `pile` is the id of its queue. */
  comment: z.object({ pile: z.string(), text: text(CLASS_LIMITS.commentCharacters), points: z.number() }),
  /** About a numbered copy's id: the student's id or name. A guest is known not to be on the roster. */
  name: z.object({ student: name, isGuest: z.optional(z.boolean()) }),
  /** About a scan's key. */
  page: placingSchema,
};

function changeOf<K extends Kind>(kind: K) {
  return z.object({
    id: name,
    kind: z.literal(kind),
    about: z.string(),
    /** Null takes the decision back. */
    value: z.nullable(VALUES[kind]),
    /** The entries about the same thing that the marker had seen. */
    replaces: z.array(name),
  });
}

export const changeSchema = z.discriminatedUnion("kind", [
  changeOf("mark"),
  changeOf("comment"),
  changeOf("name"),
  changeOf("page"),
]);

export type Kind = keyof typeof VALUES;
export type ValueOf<K extends Kind> = z.infer<(typeof VALUES)[K]>;
export type Change = z.infer<typeof changeSchema>;

export interface Decision<K extends Kind> {
  marker: string;
  value: ValueOf<K>;
}

/** What stands about one thing. */
export interface Standing<K extends Kind> {
  /** The entries that nothing has replaced. */
  heads: string[];
  /** Those that differ. */
  decisions: Decision<K>[];
}
