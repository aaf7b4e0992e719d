import type { Browser } from "playwright-core";
import { messageOf } from "../../../model/fault.ts";
import { findBrowser, playwright, startFault } from "./find.ts";
import { SWITCHES } from "./switches.ts";

/** Playwright ends the browser when this process exits. Signals are left to the command line. */
export async function launchBrowser(extraSwitches: string[] = []): Promise<Browser> {
  const executablePath = await findBrowser();
  try {
    return await playwright().chromium.launch({
      executablePath,
      args: [...SWITCHES, ...extraSwitches],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    throw startFault(executablePath, messageOf(error));
  }
}
