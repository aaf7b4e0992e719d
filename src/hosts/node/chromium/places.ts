// Where each system keeps a browser that can print.
import { posix, win32 } from "node:path";

/** The headless shells come first. Without windows and menus, they start and print in less time. */
const COMMANDS = `chromium-headless-shell chrome-headless-shell google-chrome google-chrome-stable chromium
  chromium-browser microsoft-edge microsoft-edge-stable`.split(/\s+/);
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const WINDOWS_FOLDERS = ["ProgramFiles", "ProgramFiles(x86)", "ProgramW6432", "LocalAppData"];

export interface System {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
}

/** Windows ignores the case of these names, but a copy of `process.env` does not. */
export function variable({ platform, env }: System, name: string): string {
  const isSame = (key: string) => platform === "win32" && key.toUpperCase() === name.toUpperCase();
  return env[Object.keys(env).find(isSame) ?? name] ?? "";
}

/** The command prompt leaves quotation marks in a variable's value. */
function unquoted(text: string): string {
  return text.trim().replace(/^"(.*)"$/, "$1");
}

function onPath(system: System, command: string): string[] {
  const { delimiter, join } = system.platform === "win32" ? win32 : posix;
  const folders = variable(system, "PATH").split(delimiter).map(unquoted).filter(Boolean);
  return folders.map((folder) => join(folder, command));
}

function inApplication(folder: string): string {
  return posix.join(folder, "Contents/MacOS", posix.basename(folder, ".app"));
}

/** The files that a user may mean by a path, a command or a Mac's application. */
export function placesNamed(system: System, text: string): string[] {
  const name = unquoted(text);
  if (system.platform === "darwin" && /\.app\/?$/.test(name)) return [inApplication(name)];
  const files = system.platform === "win32" ? [name, `${name}.exe`] : [name];
  return [...files, ...files.flatMap((file) => onPath(system, file))];
}

/** The best comes first. */
export function usualPlaces(system: System): string[] {
  if (system.platform === "win32") {
    const folders = WINDOWS_FOLDERS.map((name) => variable(system, name)).filter(Boolean);
    return WINDOWS_PROGRAMS.flatMap((program) => folders.map((folder) => win32.join(folder, program)));
  }
  const commands = COMMANDS.flatMap((command) => onPath(system, command));
  if (system.platform !== "darwin") return commands;
  const applications = MAC_APPLICATIONS.flatMap((name) =>
    ["/", variable(system, "HOME")].map((root) =>
      inApplication(posix.join(root, `Applications/${name}.app`)),
    ),
  );
  // Homebrew's commands outlive the applications that they start.
  return [...applications, ...commands];
}
