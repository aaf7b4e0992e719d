import type { AnswerOf } from "../../../model/answer.ts";
import type { Instance } from "../../../model/instance.ts";
import type { Variables } from "../../../model/value.ts";
import { encodeTexts } from "../../../runtime/programs/file-text.ts";
import { packageOf } from "../../../runtime/programs/hosting.ts";
import { importsIn } from "../../../runtime/programs/imports.ts";
import { languageOf, type Submission } from "../../../runtime/programs/submission.ts";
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
