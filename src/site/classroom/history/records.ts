// What a device keeps of its students' work.
import * as z from "zod/mini";
import { languageCode, roleNames, shortText } from "../../../marking/hand-ins/hand-in.ts";

const version = z.literal(1);
const time = z.int().check(z.minimum(0), z.maximum(8e15));
const verdict = z.enum(["correct", "partial", "incorrect", "blank", "unreadable", "unchecked"]);
/** `role` is the key of the role that it belongs to. */
const owned = { version, role: shortText };
const instance = { exercise: shortText, exerciseVersion: shortText, seed: z.int(), lang: languageCode };

const role = z.object({
  version,
  key: z.string().check(z.regex(/^[a-z\d]{8,40}$/)),
  ...roleNames,
  colour: z.string().check(z.regex(/^#[\da-f]{6}$/)),
  /** Stands in for an id when numbers are drawn. Absent, the key does. */
  visitor: z.optional(shortText),
});

/** One press of "Check". */
const attempt = z.object({
  ...owned,
  ...instance,
  key: shortText,
  time,
  title: z.string(),
  given: z.optional(z.record(z.string(), z.string())),
  /** The title of the set that it was part of. */
  set: z.optional(z.string()),
  /** The question of that set that it counted for. `student` is the `nameKey` of the role's id at the time. */
  place: z.optional(
    z.object({ set: shortText, link: z.optional(z.string()), repeat: z.int(), student: z.string() }),
  ),
  answers: z.array(
    z.object({ name: z.string(), typed: z.string(), verdict, points: z.number(), most: z.number() }),
  ),
});

/** What stands in one blank, checked or not. Each is stored alone, so that two tabs overwrite nothing of each other's. */
const blank = z.object({
  ...owned,
  ...instance,
  /** The name of a set or a link. It is empty on an exercise's own page. */
  set: shortText,
  repeat: z.int(),
  /** See `ownNumbers` and `seededNumbers`. */
  numbers: z.string(),
  name: z.string(),
  /** See `askedBy`. */
  asked: z.optional(z.object({ text: shortText, values: shortText })),
  typed: z.string(),
  /** A sealed exercise is in no catalog, and its options are saved by their places. */
  sealed: z.optional(z.object({ title: z.string(), labels: z.optional(z.array(z.string())) })),
  isAnswered: z.boolean(),
  /** Of this very text. `credit` is its share of the points. */
  result: z.optional(
    z.object({ verdict, credit: z.number(), message: z.string(), followed: z.optional(z.boolean()) }),
  ),
  /** How often its question had been checked by then. */
  checks: z.int().check(z.minimum(0)),
  typedAt: time,
  /** When it was last typed in or checked. */
  time,
});

/** A set that was opened from a link, or handed in. */
const listing = z.object({
  ...owned,
  name: shortText,
  link: z.optional(z.string()),
  handedIn: z.optional(z.object({ student: z.string(), time })),
});

export const historySchema = z.object({
  psetgen: z.literal("history"),
  version: z.literal(2),
  course: z.string(),
  roles: z.array(role),
  attempts: z.array(attempt),
  blanks: z.array(blank),
  listings: z.array(listing),
});

export type History = z.infer<typeof historySchema>;
export type Role = z.infer<typeof role>;
export type Attempt = z.infer<typeof attempt>;
export type Blank = z.infer<typeof blank>;
export type Listing = z.infer<typeof listing>;
