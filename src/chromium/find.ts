import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { Fault } from "../exercise/fault.ts";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
/** Chromium without its windows and menus, which starts and prints in less time. */
const HEADLESS_SHELLS = ["chromium-headless-shell", "chrome-headless-shell"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const HINT =
  'Install Chrome, Chromium or Edge, or run "npx playwright-core install chromium", or set PSETGEN_BROWSER.';

/** Loaded late, since that takes a while, and `import` would first scan its megabytes for exports. */
export function playwright(): typeof import("playwright-core") {
  return createRequire(import.meta.url)("playwright-core");
}

function usualPlaces({ PATH = "", PROGRAMFILES, LOCALAPPDATA, ...others }: NodeJS.ProcessEnv): string[] {
  const programFolders = [PROGRAMFILES, others["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(
    Boolean,
  ) as string[];
  return [
    ...[...HEADLESS_SHELLS, ...COMMANDS].flatMap((command) =>
      PATH.split(delimiter).map((folder) => join(folder, command)),
    ),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
  ];
}

/** The browser in PSETGEN_BROWSER, else an installed one, else Playwright's own. */
export async function findBrowser(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const chosen = env.PSETGEN_BROWSER;
  if (chosen) {
    const onPath = (env.PATH ?? "").split(delimiter).map((folder) => join(folder, chosen));
    const path = [chosen, ...onPath].find(existsSync);
    if (path) return path;
    throw new Fault(`PSETGEN_BROWSER names "${chosen}", which does not exist`, {
      hint: "Correct it, or unset it.",
    });
  }
  const path = usualPlaces(env).find(existsSync) ?? playwright().chromium.executablePath();
  if (existsSync(path)) return path;
  throw new Fault("no browser was found", { hint: HINT });
}

export function startFault(file: string, cause: string): Fault {
  return new Fault(`the browser did not start: ${cause.split("\n")[0]}`, { file, hint: HINT });
}
