import type { AnswerOf } from "../../exercise/answer.ts";
import type { Instance } from "../../exercise/instance.ts";
import type { Variables } from "../../exercise/value.ts";
import { encodeTexts } from "../../programs/file-text.ts";
import { packageOf } from "../../programs/hosting.ts";
import { importsIn } from "../../programs/imports.ts";
import { languageOf, type Submission } from "../../programs/submission.ts";
import { textsFrom } from "./text.ts";

export function submissionOf(answer: AnswerOf<"code">, typed: string, lang: string): Submission {
  const { suite, seed, file, starter, key = "" } = answer;
  const language = languageOf(file) ?? "python";
  const imports = importsIn(encodeTexts({ [file]: `${starter}\n${key}` }), language);
  const packages = [...answer.packages, ...imports.map((module) => packageOf(language, module))];
  const files = encodeTexts(textsFrom(file, typed));
  return {
    suite,
    seed,
    packages,
    listed: answer.packages,
    lang,
    files,
    variables: answer.variables as Variables,
  };
}

/** The starters of an instance's programs, which tell a site what it must host. */
export function programsIn({ answers, lang }: Instance): Submission[] {
  return answers.flatMap((answer) =>
    answer.type === "code" ? submissionOf(answer, answer.starter, lang) : [],
  );
}
