// The secret of an exam or a set. Each printing has one of its own besides, in its manifest.
import { bytesToHex } from "@noble/hashes/utils";
import * as z from "zod/mini";
import type { Assessment } from "../../model/assessment.ts";
import { type CourseFolder, openRecord } from "./record.ts";

type Named = Pick<Assessment, "kind" | "name">;

const secretSchema = z.object({ version: z.literal(1), secret: z.string().check(z.minLength(1)) });
const HINT = "Restore it from a backup. If you remove it, the questions get new numbers.";

/** A set's solutions may be published, so an exam of the same name has another. */
const fileOf = ({ kind }: Named) => `${kind}-secret.json`;

export function newSecret(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
}

/** Undefined until `secretOf` has drawn it. */
export function keptSecret(course: CourseFolder, assessment: Named): string | undefined {
  return openRecord(course, assessment.name).read(fileOf(assessment), secretSchema, HINT)?.secret;
}

/** It is drawn the first time, and kept. */
export function secretOf(course: CourseFolder, assessment: Named): string {
  const kept = keptSecret(course, assessment);
  if (kept) return kept;
  const secret = newSecret();
  openRecord(course, assessment.name).write(fileOf(assessment), { version: 1, secret });
  return secret;
}
