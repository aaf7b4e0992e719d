import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { Files } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import { hashOf } from "../../../model/versions/hash.ts";
import {
  type Declared,
  LOAD_SECONDS,
  type Reply,
  runChecks,
  type Stop,
  submittedFiles,
} from "../../../runtime/programs/engine.ts";
import { encodeTexts } from "../../../runtime/programs/file-text.ts";
import { CHECKS_GLUE } from "../../../runtime/programs/glue.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";
import { nativeCommand } from "../runtime/native-command.ts";
import { temporaryFolder } from "../temporary-folder.ts";

/** How long Python has to end a check by itself, which keeps the log. */
const GRACE_SECONDS = 5;

function writeFolder(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const bytes = Buffer.from(content, "base64");
    const isProgram = ["#!", "\x7fELF"].some((start) => bytes.toString("latin1", 0, 4).startsWith(start));
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes, { mode: isProgram ? 0o755 : 0o644 });
  }
}

/** Resolves to whether it ended in time. */
function python(parameters: string[], cwd: string, seconds: number): Promise<boolean> {
  const command = nativeCommand("python");
  const env = { ...process.env, PYTHONUTF8: "1" };
  const child = spawn(command, parameters, { cwd, env, stdio: "ignore" });
  const stop = () => child.kill("SIGKILL");
  const timer = setTimeout(stop, Math.min(seconds * 1000, 2 ** 31 - 1));
  process.once("exit", stop);
  return new Promise<boolean>((resolve, reject) => {
    child.on("exit", () => resolve(!child.killed));
    child.on("error", () =>
      reject(new Fault(`"${command}" was not found`, { hint: "Install Python 3, or set PSETGEN_PYTHON." })),
    );
  }).finally(() => {
    clearTimeout(timer);
    process.off("exit", stop);
  });
}

/** Where a check leaves its files, or else the student's. A name may be too long for a folder, or differ only in case. */
function folderAfter(root: string, check?: string | null): string {
  return join(root, "runs", check ? hashOf(check).slice(0, 16) : "submitted");
}

async function serve(root: string, request: object, check?: Declared): Promise<Reply | Stop> {
  const folder = folderAfter(root, check?.name);
  if (check) cpSync(folderAfter(root, check.dependency), folder, { recursive: true, verbatimSymlinks: true });
  const [requestFile, replyFile] = [`${folder}.request.json`, `${folder}.reply.json`];
  const places = { checksRoot: join(root, "checks"), studentFolder: folderAfter(root) };
  writeFileSync(requestFile, JSON.stringify({ ...request, ...places }));
  const script = join(root, "glue", "psetgen_native.py");
  const seconds = (check?.timeout ?? LOAD_SECONDS) + GRACE_SECONDS;
  if (!(await python([script, requestFile, replyFile], folder, seconds))) return "timedOut";
  try {
    return JSON.parse(readFileSync(replyFile, "utf8"));
  } catch {
    return "endedEarly";
  }
}

/** Real processes, with the user's own rights. Each check has a Python and a copy of the files to itself. */
export const nativeChecker: Checker = {
  async check(submission, onProgress) {
    if (process.platform === "win32") {
      throw new Fault("the native engine needs a Unix terminal", {
        hint: "Use WSL, or the usual engine.",
        inTerminal: "Use WSL, or leave out --engine.",
      });
    }
    const { path: root, remove } = temporaryFolder();
    try {
      writeFolder(join(root, "glue"), encodeTexts(CHECKS_GLUE));
      writeFolder(join(root, "checks"), submission.suite.files);
      writeFolder(folderAfter(root), submittedFiles(submission));
      const width = Math.min(availableParallelism(), 8);
      return await runChecks({ width, serve: serve.bind(null, root) }, submission, onProgress);
    } finally {
      remove();
    }
  },
};
