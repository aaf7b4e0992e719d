import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Language } from "../../exercise/exercise.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { PYTHON_GLUE, R_GLUE } from "../glue.ts";
import type { Interpreter } from "../job.ts";
import { rLiteral } from "../r-literal.ts";

/** Sets the glue's replies apart from whatever a package prints. */
const REPLY_MARK = "psetgen-reply:";

const DIALECTS = {
  python: {
    glue: PYTHON_GLUE,
    command: () => process.env.PSETGEN_PYTHON ?? (process.platform === "win32" ? "python" : "python3"),
    arguments: ["-c", "from psetgen_glue.run import serve; serve()"],
    encode: JSON.stringify,
  },
  r: {
    glue: R_GLUE,
    command: () => process.env.PSETGEN_RSCRIPT ?? "Rscript",
    arguments: [
      "-e",
      "local({g<-new.env(parent=baseenv());sys.source('run.R',g);g$start(getwd(),g);g$serve()})",
    ],
    encode: rLiteral,
  },
};

export function nativeCommand(language: Language): string {
  return DIALECTS[language].command();
}

/** The machine's own Python or R, running the same glue. Each line of input names a file with a request. */
export async function startNative(language: Language): Promise<Interpreter> {
  const dialect = DIALECTS[language];
  const folder = mkdtempSync(join(tmpdir(), "psetgen-"));
  for (const [name, text] of Object.entries(dialect.glue)) writeAtomically(join(folder, name), text);
  const child = spawn(dialect.command(), dialect.arguments, {
    cwd: folder,
    env: {
      ...process.env,
      PYTHONHASHSEED: "0",
      PYTHONUTF8: "1",
      TZ: "UTC",
      TMPDIR: folder,
      OMP_NUM_THREADS: "1",
    },
  });
  const stop = () => {
    process.off("exit", stop);
    child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once("exit", stop);

  let waiting: { resolve(text: string): void; reject(error: Error): void } | undefined;
  let lastErrors = "";
  const nextReply = () =>
    new Promise<string>((resolve, reject) => {
      waiting = { resolve, reject };
    });
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line.startsWith(REPLY_MARK)) waiting?.resolve(line.slice(REPLY_MARK.length));
  });
  child.stderr.on("data", (chunk) => {
    lastErrors = (lastErrors + chunk).slice(-300);
  });
  child.stdin.on("error", () => {});
  child.on("error", () => waiting?.reject(new Error(`"${dialect.command()}" was not found on the PATH`)));
  child.on("close", () => waiting?.reject(new Error(`${dialect.command()} ended. ${lastErrors.trim()}`)));

  await nextReply().catch((error) => {
    stop();
    throw error;
  });
  return {
    install: async () => {},
    send(request) {
      const path = join(folder, "request");
      writeAtomically(path, dialect.encode(request));
      child.stdin.write(`${path}\n`);
      return nextReply();
    },
    stop,
  };
}
