import { Argument, type Command, InvalidArgumentError } from "commander";
import { stringify } from "yaml";
import { LANGUAGE_PATTERN } from "../../model/exercise.ts";
import { wordingWith } from "../../wording/all-languages.ts";

function language(code: string): string {
  if (!LANGUAGE_PATTERN.test(code)) throw new InvalidArgumentError("Give a code, such as de or pt-BR.");
  return code;
}

export function define(command: Command): void {
  command
    .description("print the words that students read, to change them in content/wording/LANG.yaml")
    .addArgument(new Argument("[lang]", "a language code").default("en").argParser(language))
    .action((lang: string) => {
      const { plurals: _plurals, ...phrases } = wordingWith({}, lang);
      process.stdout.write(stringify(phrases, { lineWidth: 0, singleQuote: true }));
    });
}
