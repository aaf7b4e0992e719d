import * as z from "zod";
import { frontMatter, translationFrontMatter } from "../formats/markdown/front-matter.ts";
import { courseSettings } from "./course-settings.ts";
import { sheetSettings } from "./sheet-files.ts";

const DEFINITIONS = {
  exercise: frontMatter,
  translation: translationFrontMatter,
  sheet: sheetSettings,
  course: courseSettings,
};

/** For editors, from the definitions that validate the files. */
export function jsonSchemas(): Record<keyof typeof DEFINITIONS, object> {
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
  const { exercise, translation, sheet, course } = DEFINITIONS;
  return {
    exercise: convert(exercise),
    translation: convert(translation),
    sheet: convert(sheet),
    course: convert(course),
  };
}
