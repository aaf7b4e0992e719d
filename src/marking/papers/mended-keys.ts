// The new keys that papers were graded by. They still count once the exercise has been rewritten for another year.
import * as z from "zod/mini";
import {
  type BlankRecord,
  blankSchema,
  type CopyRecord,
  paperKey,
  type QuestionRecord,
} from "../../exam/manifest.ts";
import type { AssessmentRecord } from "../../exam/record/record.ts";

const FILE = "new-keys.json";
const schema = z.object({ version: z.literal(1), keys: z.record(z.string(), z.array(blankSchema)) });

const placeOf = (copy: CopyRecord, { number }: QuestionRecord) => `${paperKey(copy)} ${number}`;

export class MendedKeys {
  readonly #record: AssessmentRecord;
  readonly #keys: Map<string, BlankRecord[]>;

  constructor(record: AssessmentRecord) {
    this.#record = record;
    const kept = record.read(FILE, schema, "Remove it, and grade again with the mended exercises.");
    this.#keys = new Map(Object.entries(kept?.keys ?? {}));
  }

  get(copy: CopyRecord, question: QuestionRecord): BlankRecord[] | undefined {
    return this.#keys.get(placeOf(copy, question));
  }

  /** Without blanks, the printed key holds. */
  set(copy: CopyRecord, question: QuestionRecord, blanks: BlankRecord[] | undefined): void {
    if (blanks) this.#keys.set(placeOf(copy, question), blanks);
    else this.#keys.delete(placeOf(copy, question));
  }

  keep(): void {
    this.#record.write(FILE, { version: 1, keys: Object.fromEntries(this.#keys) });
  }
}
