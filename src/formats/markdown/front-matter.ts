import * as z from "zod";
import { answerSettings, answerTranslation } from "../../answers/settings.ts";
import { mapping } from "../../files/settings.ts";
import { headerShape } from "../header.ts";

export const frontMatter = mapping({
  id: z.string().optional(),
  ...headerShape,
  answers: z.record(z.string(), answerSettings).optional(),
});

export const translationFrontMatter = mapping({
  title: z.string().optional(),
  answers: z.record(z.string(), answerTranslation).optional(),
});
