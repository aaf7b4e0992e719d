// A browser without Playwright between, which takes half a second to load and copies every paper several times.
import { type ChildProcess, spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { messageOf } from "../exercise/fault.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { DevTools } from "./devtools.ts";
import { findBrowser, startFault } from "./find.ts";
import { BARE_SWITCHES } from "./switches.ts";

const [START_SECONDS, CLOSE_SECONDS] = [180, 5];
const HAS_PROCESS_GROUPS = process.platform !== "win32";

export interface BareBrowser {
  devTools: DevTools;
  close(): Promise<void>;
}

function after(seconds: number): Promise<void> {
  return setTimeout(seconds * 1000, undefined, { ref: false });
}

function killAll(child: ChildProcess): void {
  try {
    if (HAS_PROCESS_GROUPS && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill();
  } catch {
    // They have ended already.
  }
}

/** Settles when the process has ended, with the likeliest cause. */
function lastWords(child: ChildProcess): Promise<string> {
  let log = "";
  child.stderr?.setEncoding("utf8").on("data", (text) => {
    log = (log + text).slice(-2000);
  });
  return new Promise((settle) => {
    child.on("error", (error) => settle(error.message));
    child.on("close", (code, signal) =>
      settle(log.trim().split("\n").at(-1) || `it ended with ${signal ?? code}`),
    );
  });
}

async function start(path: string, extraSwitches: string[]): Promise<BareBrowser> {
  const profile = temporaryFolder();
  const child = spawn(path, [...BARE_SWITCHES, `--user-data-dir=${profile.path}`, ...extraSwitches], {
    stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
    detached: HAS_PROCESS_GROUPS,
  });
  const ended = lastWords(child);
  const exited = new Promise((settle) => child.on("exit", settle).on("error", settle));
  const kill = () => killAll(child);
  // Before the profile is removed.
  process.prependOnceListener("exit", kill);
  const devTools = new DevTools(child.stdio[3] as Writable, child.stdio[4] as Readable);
  const end = async () => {
    devTools.browser.send("Browser.close").catch(() => undefined);
    await Promise.race([exited, after(CLOSE_SECONDS)]);
    process.off("exit", kill);
    kill();
    // A helper that outlives the browser would keep these open, and this process with them.
    for (const pipe of child.stdio) pipe?.destroy();
    profile.remove();
  };
  const trouble = await Promise.race([
    devTools.browser.send("Browser.getVersion").then(
      () => undefined,
      () => Promise.race([ended, after(CLOSE_SECONDS).then(() => "it ended at once")]),
    ),
    after(START_SECONDS).then(() => `no answer within ${START_SECONDS} s`),
  ]);
  let ending: Promise<void> | undefined;
  if (trouble === undefined) return { devTools, close: () => (ending ??= end()) };
  await end();
  throw new Error(trouble);
}

/** It ends when this process exits, at the latest. */
export async function startBareBrowser(extraSwitches: string[] = []): Promise<BareBrowser> {
  const path = await findBrowser();
  try {
    return await start(path, extraSwitches);
  } catch (error) {
    throw startFault(path, messageOf(error));
  }
}
