import { InvalidArgumentError } from "commander";
import { readText } from "../files/text.ts";
import { disk } from "../hosts/node/disk.ts";
import { Fault, messageOf } from "../model/fault.ts";

/** Adds one `NAME=TEXT` to those before it. */
export function collectAnswer(pair: string, earlier: [string, string][] = []): [string, string][] {
  const at = pair.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("It must look like NAME=TEXT.");
  return [...earlier, [pair.slice(0, at).trim(), pair.slice(at + 1)]];
}

/** A JSON object of typed texts. Numbers keep their spelling, since 2.50 has more figures than 2.5. */
export function readAnswersFile(file: string): Record<string, string> {
  const hint = 'It must look like {"gamma": "48.2", "shape": "acute"}.';
  const text = readText(disk, file);
  let data: unknown;
  try {
    JSON.parse(text);
    data = JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) => (token[0] === '"' ? token : `"${token}"`)),
    );
  } catch (error) {
    throw new Fault(`is not JSON: ${messageOf(error)}`, { file, hint });
  }
  if (typeof data !== "object" || data === null || Array.isArray(data))
    throw new Fault("is not a JSON object", { file, hint });
  return Object.fromEntries(
    Object.entries(data).map(([name, value]) => [
      name,
      typeof value === "string" ? value : value === null ? "" : JSON.stringify(value),
    ]),
  );
}
