import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { writeAtomically } from "../../../files/atomic-write.ts";
import type { Language } from "../../../model/exercise.ts";
import { Crash, type Interpreter, type Outcome } from "../../../runtime/job.ts";
import { PYTHON_GLUE } from "../../../runtime/python/glue.ts";
import { R_GLUE } from "../../../runtime/r/glue.ts";
import rServe from "../../../runtime/r/serve.R?raw";
import { rLiteral } from "../../../runtime/r-literal.ts";
import { disk } from "../disk.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { COMMAND_SETTINGS, nativeCommand } from "./native-command.ts";

/** Sets the glue's replies apart from whatever a package prints. */
const REPLY_MARK = "psetgen-reply:";

// R downloads with libcurl, which gives up before it connects when it cannot use its proxy.
// Of two spellings of a name, Windows gets only the one in capitals.
const NO_WEB = Object.fromEntries(
  ["http", "https", "ftp", "all", "no"]
    .flatMap((scheme) => [`${scheme}_proxy`, `${scheme.toUpperCase()}_PROXY`])
    .map((name) => [name, /^no/i.test(name) ? "" : "none://"]),
);

const DIALECTS = {
  python: {
    glue: PYTHON_GLUE,
    arguments: [
      "-c",
      "import sys; sys.version_info < (3, 9) and sys.exit('It must be Python 3.9 or later.'); from psetgen_glue.native import serve; serve()",
    ],
    environment: (folder: string) => ({
      PYTHONHASHSEED: "0",
      PYTHONUTF8: "1",
      PYTHONPATH: [folder, process.env.PYTHONPATH ?? []].flat().join(delimiter),
    }),
    encode: JSON.stringify,
    installing: "-m pip install NAME",
  },
  r: {
    glue: { ...R_GLUE, "serve.R": rServe },
    arguments: ["serve.R"],
    // The glue tells failures apart by their English wording.
    environment: () => ({ LANGUAGE: "en", ...NO_WEB }),
    encode: rLiteral,
    installing: `-e "install.packages('NAME')"`,
  },
};

/** Nothing is downloaded for this engine, so what is missing is the user's to install. */
export function withNativeHint(language: Language, outcome: Outcome): Outcome {
  const { installing } = DIALECTS[language];
  if (outcome.ok) return outcome;
  if (outcome.kind === "unavailable") {
    return {
      ...outcome,
      hint: `Install it, or set ${COMMAND_SETTINGS[language]} to its path, or do without the native engine.`,
    };
  }
  if (outcome.kind !== "package") return outcome;
  return { ...outcome, hint: `Check the spelling, or install it: ${nativeCommand(language)} ${installing}` };
}

/** On Windows, Rscript and a virtual environment's Python only start the real interpreter, which would live on. */
function kill(child: ChildProcess): void {
  if (process.platform === "win32" && child.pid && child.exitCode === null) {
    spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"], { windowsHide: true });
  }
  child.kill("SIGKILL");
}

/** The machine's own Python or R, running the same glue. Each line of input names a file with a request. */
export async function startNative(language: Language): Promise<Interpreter> {
  const dialect = DIALECTS[language];
  const command = nativeCommand(language);
  const { path: folder, remove } = temporaryFolder();
  for (const [name, text] of Object.entries(dialect.glue)) writeAtomically(disk, join(folder, name), text);
  const child = spawn(command, dialect.arguments, {
    cwd: folder,
    windowsHide: true,
    env: {
      ...process.env,
      ...dialect.environment(folder),
      TZ: "UTC",
      TMPDIR: folder,
      OMP_NUM_THREADS: "1",
    },
  });
  const stop = () => {
    process.off("exit", stop);
    kill(child);
    remove();
  };
  // Before the folder goes.
  process.prependOnceListener("exit", stop);

  let waiting: { resolve(text: string): void; reject(error: Error): void } | undefined;
  let lastErrors = "";
  let ending: Error | undefined;
  const nextReply = () =>
    new Promise<string>((resolve, reject) => {
      waiting = { resolve, reject };
      if (ending) reject(ending);
    });
  const end = (message: string) => {
    ending ??= new Crash(message);
    waiting?.reject(ending);
  };
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line.startsWith(REPLY_MARK)) waiting?.resolve(line.slice(REPLY_MARK.length));
  });
  child.stderr.on("data", (chunk) => {
    lastErrors = (lastErrors + chunk).slice(-300);
  });
  child.stdin.on("error", () => {});
  child.on("error", () => end(`"${command}" was not found`));
  child.on("close", (code, signal) =>
    end(
      `"${command}" ended with ${signal ?? `code ${code}`}. ${lastErrors.trim().split("\n").at(-1)}`.trim(),
    ),
  );

  await nextReply().catch((error) => {
    stop();
    throw error;
  });
  return {
    install: async () => {},
    send(request) {
      const path = join(folder, "request");
      writeFileSync(path, dialect.encode(request));
      lastErrors = "";
      child.stdin.write(`${path}\n`);
      return nextReply();
    },
    stop,
  };
}
