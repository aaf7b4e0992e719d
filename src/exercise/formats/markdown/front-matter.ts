import * as z from "zod";
import { mapping, oneOf } from "../../../files/settings.ts";
import { answerSettings, answerTranslation } from "../../answers/settings.ts";
import { headerShape } from "../header.ts";

const headings = oneOf(["translated", "plain"]).optional();

export const frontMatter = mapping({
  id: z.string().optional(),
  ...headerShape,
  headings,
  answers: z.record(z.string(), answerSettings).optional(),
});

export const translationFrontMatter = mapping({
  title: z.string().optional(),
  headings,
  answers: z.record(z.string(), answerTranslation).optional(),
});
