// A wheel's dependencies can have conditions (PEP 508). pip would judge them for this machine, not for Pyodide.
import { satisfies } from "../versions.ts";

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+/g;

function environment(python: string, extra: string): Record<string, string> {
  return {
    extra,
    implementation_name: "cpython",
    implementation_version: python,
    os_name: "posix",
    platform_machine: "wasm32",
    platform_python_implementation: "CPython",
    platform_system: "Emscripten",
    python_full_version: python,
    python_version: python.split(".").slice(0, 2).join("."),
    sys_platform: "emscripten",
  };
}

export function markerHolds(marker: string, python: string, extra = ""): boolean {
  const tokens: string[] = marker.match(TOKEN) ?? [];
  const values = environment(python, extra);
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;
  const value = (token = tokens.shift() ?? "") =>
    /^["']/.test(token) ? token.slice(1, -1) : (values[token] ?? "");
  const comparison = (): boolean => {
    if (take("(")) {
      const holds = either();
      take(")");
      return holds;
    }
    const [left, operator = "", right] = [value(), tokens.shift(), value()];
    if (operator.endsWith("in")) return right.includes(left) === (operator === "in");
    if (/^\d/.test(left) && /^\d/.test(right)) return satisfies(left, [operator + right]);
    return (left === right) === (operator !== "!=");
  };
  const both = (): boolean => {
    let holds = comparison();
    while (take("and")) holds = comparison() && holds;
    return holds;
  };
  const either = (): boolean => {
    let holds = both();
    while (take("or")) holds = both() || holds;
    return holds;
  };
  return either();
}
