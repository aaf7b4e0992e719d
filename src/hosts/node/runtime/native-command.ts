import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import glob from "fast-glob";
import type { Language } from "../../../model/exercise.ts";

export const COMMAND_SETTINGS = { python: "PSETGEN_PYTHON", r: "PSETGEN_RSCRIPT" };

/** Neither Python's installer for Windows nor R's adds to the PATH, unless it is asked to. */
function onWindows(language: Language, env: NodeJS.ProcessEnv): string {
  // Windows' own python.exe may only open the Store.
  const folders = (env.PATH ?? "").split(delimiter).filter((folder) => !/WindowsApps/i.test(folder));
  const isOnPath = (name: string) => folders.some((folder) => existsSync(join(folder, `${name}.exe`)));
  if (language === "python") return ["python", "py"].find(isOnPath) ?? "python";
  if (isOnPath("Rscript")) return "Rscript";
  const installed = [env.ProgramFiles, env.LOCALAPPDATA && join(env.LOCALAPPDATA, "Programs")].flatMap(
    (cwd) => (cwd ? glob.sync("R/R-*/bin/Rscript.exe", { cwd }).map((path) => ({ cwd, path })) : []),
  );
  const [newest] = installed.sort((a, b) => b.path.localeCompare(a.path, "en", { numeric: true }));
  return newest ? join(newest.cwd, newest.path) : "Rscript";
}

/** The machine's own Python or R. */
export function nativeCommand(language: Language, env = process.env, platform = process.platform): string {
  const chosen = env[COMMAND_SETTINGS[language]];
  // It is started in another folder.
  if (chosen) return /[\\/]/.test(chosen) ? resolve(chosen) : chosen;
  return platform === "win32" ? onWindows(language, env) : { python: "python3", r: "Rscript" }[language];
}
