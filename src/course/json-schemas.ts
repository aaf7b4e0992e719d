import * as z from "zod";
import { READERS } from "../exercise/formats/readers.ts";
import { assessmentSettings } from "./assessments/files.ts";
import { courseSettings } from "./course-settings.ts";
import { gradebookSettings } from "./gradebook-settings.ts";
import { wordingSettings } from "./own-wording.ts";

/** For editors, from the definitions that validate the files. */
export function jsonSchemas(): Record<string, object> {
  const convert = (definition: z.ZodType) =>
    z.toJSONSchema(definition, {
      io: "input",
      target: "draft-7",
      reused: "ref",
      override: ({ jsonSchema }) => {
        // psetgen reads `level: 11` as the text that was typed, but an editor sees a number.
        const isFreeText = jsonSchema.type === "string" && !jsonSchema.enum && !jsonSchema.const;
        if (isFreeText) Object.assign(jsonSchema, { type: ["string", "number", "boolean"] });
      },
    });
  const definitions = [
    ...Object.values(READERS).flatMap((reader) => Object.entries(reader.definitions ?? {})),
    ...Object.entries({
      sheet: assessmentSettings,
      course: courseSettings,
      gradebook: gradebookSettings,
      wording: wordingSettings(),
    }),
  ];
  return Object.fromEntries(definitions.map(([name, definition]) => [name, convert(definition)]));
}
