// What every format's settings may say about an exercise.
import { posix } from "pathe";
import * as z from "zod";
import { decimal, oneOf, words } from "../../files/settings.ts";
import { type Exercise, ID_PATTERN } from "../../model/exercise.ts";
import { FLAWS } from "../../model/flaws.ts";
import { normalSpace, PATTERN_HINT, spaceSyntax } from "../../model/space.ts";

/** A bare number counts lines. */
export const paperSpace = z
  .string()
  .regex(
    spaceSyntax(String.raw`\d{1,2}(\.\d+)? ?(cm|in|lines?)?|\d{1,3} ?(mm|pt)`),
    `must be a length, such as 4cm, or a number of lines, ${PATTERN_HINT}`,
  )
  .transform(normalSpace);

/** One earlier name or several, the oldest first. A file's name serves too. */
export const formerNames = z
  .union([z.string(), z.array(z.string())])
  .transform((names) =>
    (typeof names === "string" ? names.split(",") : names).map((name) =>
      name
        .trim()
        .replace(/^.*[/\\]|\.(md|rmd|rnw|py)$/gi, "")
        .normalize("NFC"),
    ),
  )
  .refine(
    (names) => names.every((name) => ID_PATTERN.test(name)),
    "must be the old name, or a list of old names",
  );

export const headerShape = {
  formerly: formerNames.optional(),
  title: z.string().optional(),
  tags: words.optional(),
  path: z.string().optional(),
  level: z.string().optional(),
  kind: z.string().optional(),
  author: z.string().optional(),
  packages: words.optional(),
  files: words.optional(),
  visibility: oneOf(["public", "no-solution", "private"]).optional(),
  engine: oneOf(["wasm", "native"]).optional(),
  timeLimit: decimal
    .refine((seconds) => seconds > 0 && seconds <= 600, "must be up to 600 seconds")
    .optional(),
  space: paperSpace.optional(),
  allow: words.pipe(z.array(oneOf(FLAWS))).optional(),
};

export type Header = z.infer<z.ZodObject<typeof headerShape>>;

export function stemOf(file: string): string {
  return posix.parse(file).name;
}

export function isInPrivateFolder(file: string): boolean {
  return /^exercises\/private\//i.test(file);
}

/** An exercise's common fields, with their defaults. */
export function describedBy(header: Header & { id?: string }, file: string) {
  const id = header.id ?? stemOf(file);
  return {
    version: 1,
    id,
    formerly: header.formerly,
    file,
    title: header.title ?? id,
    translations: {},
    tags: header.tags ?? [],
    path: header.path ?? (posix.dirname(file).split("/").slice(1).join("/") || undefined),
    level: header.level,
    kind: header.kind ?? "problem",
    author: header.author,
    visibility: header.visibility ?? (isInPrivateFolder(file) ? "private" : "public"),
    isSaidPublic: header.visibility === "public" || undefined,
    packages: header.packages ?? [],
    engine: header.engine,
    timeLimit: header.timeLimit,
    space: header.space,
    allow: header.allow,
    includes: [],
    links: {},
  } satisfies Partial<Exercise>;
}
