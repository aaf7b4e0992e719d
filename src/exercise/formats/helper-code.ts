import { decodeFile } from "../../model/base64.ts";
import type { Exercise } from "../../model/exercise.ts";

/** The generator and the modules beside it, without the lines that are comments. */
export function codeWithHelpers({ code, files }: Exercise): string {
  const helpers = Object.entries(files).flatMap(([name, data]) =>
    /\.(py|r)$/i.test(name) ? decodeFile(data) : [],
  );
  return [code, ...helpers].join("\n").replace(/^[ \t]*#.*/gm, "");
}
