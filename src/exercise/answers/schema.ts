import * as z from "zod/mini";
import type { Answer } from "../../model/answer.ts";
import { TYPES } from "./registry.ts";

const records = Object.values(TYPES).map(({ record }) => record);
type Stored = (typeof records)[number];

/** An answer as instances and manifests store it. */
export const answerSchema: z.ZodMiniType<Answer> = z.discriminatedUnion(
  "type",
  records as [Stored, ...Stored[]],
);
