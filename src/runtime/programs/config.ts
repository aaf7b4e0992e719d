// Reads `.cs50.yaml`. Python gets the result, and so needs no YAML library.
import { parseDocument } from "yaml";
import { decodeFile } from "../../model/base64.ts";
import { Fault, messageOf, within } from "../../model/fault.ts";
import type { FileRule } from "./file-rules.ts";
import type { Suite } from "./submission.ts";

interface Step {
  run: string;
  stdin?: string;
  stdout?: string;
  exit?: number;
  /** Of its whole check. */
  weight?: number;
}

export interface Config {
  /** A Python file, or simple checks with their titles. */
  checks: string | [string, Step[]][];
  files: FileRule[];
  dependencies: string[];
}

export const CONFIG_NAME = /(^|\/)\.cs50\.ya?ml$/;
const STEP_KEYS = ["run", "stdin", "stdout", "exit", "weight"];
const FILE_TAGS = (["include", "exclude", "require"] as const).map((action) => ({
  tag: `!${action}`,
  resolve: (pattern: string): FileRule => ({ action, pattern }),
}));

function lines(value: unknown): string {
  return [value].flat().join("\n");
}

function readStep(title: string, step: unknown): Step {
  if (!(step instanceof Map) || !step.has("run")) {
    throw new Fault(`each step of the check "${title}" needs a command`, { hint: 'Write "- run: COMMAND".' });
  }
  const unknown = [...step.keys()].find((key) => !STEP_KEYS.includes(key));
  if (unknown) {
    throw new Fault(`the check "${title}" has the unknown key "${unknown}"`, {
      hint: `Use ${STEP_KEYS.join(", ")}.`,
    });
  }
  const exit = String(step.get("exit") ?? "");
  if (!/^\d*$/.test(exit)) {
    throw new Fault(`the exit code of the check "${title}" is not a whole number`, {
      hint: 'Write "exit: 0".',
    });
  }
  const weight = String(step.get("weight") ?? "");
  if (!/^(\d{1,6}(\.\d+)?)?$/.test(weight))
    throw new Fault(`the weight of the check "${title}" is not a number`, { hint: 'Write "weight: 2".' });
  const text = (key: string) => (step.has(key) ? lines(step.get(key)) : undefined);
  return {
    run: lines(step.get("run")),
    stdin: text("stdin"),
    stdout: text("stdout"),
    exit: exit ? +exit : undefined,
    weight: weight ? +weight : undefined,
  };
}

function readChecks(checks: unknown): Config["checks"] {
  if (!(checks instanceof Map)) return String(checks || "__init__.py");
  return [...checks].map(([title, steps]) => [title, [steps].flat().map((step) => readStep(title, step))]);
}

function readRule(rule: unknown): FileRule {
  if (typeof rule === "object" && rule !== null && "action" in rule) return rule as FileRule;
  throw new Fault(`the entry "${rule}" of "files" has no known tag`, {
    hint: "Start it with !include, !exclude or !require.",
  });
}

function parse(text: string): unknown {
  // Every value stays text, so that an expected `1.50` or `no` is what was written.
  const document = parseDocument(text, { schema: "failsafe", customTags: FILE_TAGS, merge: true });
  try {
    if (document.errors[0]) throw document.errors[0];
    return document.toJS({ mapAsMap: true });
  } catch (error) {
    throw new Fault(`is not valid YAML: ${messageOf(error).split(/ at line|\n/)[0]}`, {
      line: document.errors[0]?.linePos?.[0].line,
      hint: "Check the indentation, and put quotes around text with a colon or a star in it.",
    });
  }
}

function readConfig(text: string): Config {
  const top = parse(text);
  const section = top instanceof Map ? top.get("check50") : undefined;
  const get = (key: string): unknown => (section instanceof Map ? section.get(key) : undefined);
  const list = (key: string) => [get(key) || []].flat();
  return {
    checks: readChecks(get("checks")),
    files: list("files").map(readRule),
    dependencies: list("dependencies").map(String),
  };
}

/** A path within the suite, as seen from the folder of its checks. */
function fromChecks(suite: Suite, path: string): string {
  const prefix = suite.folder && `${suite.folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : prefix.replace(/[^/]+/g, "..") + path;
}

/** The settings of each folder that has some. The folder of the checks always has. */
export function configsOf(suite: Suite): { own: Config; all: Record<string, Config> } {
  const all: Record<string, Config> = {};
  for (const [path, content] of Object.entries(suite.files)) {
    if (!CONFIG_NAME.test(path)) continue;
    const file = fromChecks(suite, path);
    all[path.replace(CONFIG_NAME, "")] = within({ file }, () => readConfig(decodeFile(content)));
  }
  const own = { ...(all[suite.folder] ?? readConfig("")), ...(suite.main && { checks: suite.main }) };
  return { own, all: { ...all, [suite.folder]: own } };
}
