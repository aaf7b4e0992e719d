import { join } from "pathe";
import { ASSET_FOLDER, asset } from "../../files/assets.ts";
import type { Output } from "../../files/output-folder.ts";
import { ICON } from "./icon.ts";

const ENTRIES = [
  ...["site.css", "paper.css", "early.ts", "root.ts", "not-found.ts", "exercise.ts", "home.ts", "set.ts"],
  ...["classroom.css", "masthead.ts", "org.ts", "todo.ts", "done.ts"],
];

/** `hosted` maps paths in the site to files on this machine. Gives back the paths of all that was copied. */
export function writeStaticFiles(output: Output, hosted: Map<string, string>): string[] {
  const files = new Map(hosted);
  for (const name of ENTRIES.flatMap((entry) => asset(entry).all))
    files.set(`assets/${name}`, join(ASSET_FOLDER, name));
  for (const [path, file] of files) output.copy(path, file);
  // Other people's pages name it, so its address never changes.
  output.copy("embed.js", join(ASSET_FOLDER, asset("embed.ts").file));
  output.write("icon.svg", ICON);
  output.write(".nojekyll", "");
  return [...files.keys()];
}
