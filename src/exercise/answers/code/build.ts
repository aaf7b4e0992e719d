import { Fault } from "../../../model/fault.ts";
import { isTagged } from "../../../model/value.ts";
import { type AnswerContext, fillCode } from "../context.ts";
import { type CodeSettings, wordsOfChecks } from "./settings.ts";

/** The fields of a `code` answer. Its key is the author's solution. */
export function codeFields(settings: CodeSettings, context: AnswerContext) {
  const { file, lines, suite, packages } = settings;
  if (!suite) throw new Fault("its checks were not read");
  const fill = (text?: string) => text && fillCode(text, /\.(\w+)$/.exec(file ?? "")?.[1] ?? "", context);
  const named = new Set(wordsOfChecks(suite));
  const variables = Object.entries(context.variables).filter(
    ([name, value]) => named.has(name) && !(isTagged(value) && value.type === "function"),
  );
  return {
    file,
    lines,
    starter: fill(settings.starter) ?? "",
    key: fill(settings.solution),
    suite,
    seed: context.seed,
    variables: Object.fromEntries(variables),
    packages,
  };
}
