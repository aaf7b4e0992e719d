import { Fault } from "../../../model/fault.ts";
import { webRead } from "../../../runtime/generator.ts";
import { lineAt } from "../../render/segments.ts";

// Strings and comments are matched too, so that a question that only shows such a call is passed over.
const READ_OR_TEXT =
  /#<[^\n>]{0,80}>#|#.*|(?<![\w.])(?:\w+\.)*(?:read[\w.]{0,20}|fread|fromJSON|url|urlopen|urlretrieve|loadtxt|genfromtxt|download\.file|requests\.get|source)\(\s*(?:\w+\s*=\s*)?["']((?:https?|ftp):\/\/[^\s"']+)|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\]|\\[\s\S])*"?|'(?:[^'\\]|\\[\s\S])*'?/g;

/**
 * TestBank's server let scripts download data. The runtimes refuse that, but only after the script's packages
 * have been fetched, so the plain cases are found in its text.
 */
export function webReadIn(script: string): Fault | undefined {
  const found = [...script.matchAll(READ_OR_TEXT)].find(([, address]) => address);
  if (!found?.[1]) return undefined;
  const [message, hint] = webRead(found[1]);
  return new Fault(message, { hint, line: lineAt({ text: script, line: 1 }, found.index) });
}
