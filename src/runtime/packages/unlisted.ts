// Anyone can put code on the package index under a name like `randon`. So an import alone never fetches from there.
import { Fault } from "../../model/fault.ts";
import { likelySpelling } from "../../model/suggestion.ts";
import type { PackageContext } from "./obtain.ts";
import { canonicalName } from "./requirement.ts";

/** Why the package `name` may not be fetched for the import `module`, if so. `listed` has what authors named. */
export function unlistedFault(
  { ecosystem, lock }: Pick<PackageContext, "ecosystem" | "lock">,
  { name, module }: { name: string; module: string },
  listed: string[],
): Fault | undefined {
  const { language, trusted } = ecosystem;
  const named = [
    ...lock.entries(language).keys(),
    // One exercise's entry that cannot be read must not stop the others.
    ...listed.map((text) => canonicalName(language, /^[\p{L}\p{N}_.-]*/u.exec(text.trim())?.[0] ?? "")),
  ];
  if (!trusted || trusted.has(name) || named.includes(name)) return undefined;
  const likely = likelySpelling(module, [...trusted.modules(), ...named]);
  const listing = `If the package index has what you mean, add "packages: [${module}]", with the package's own name if that differs.`;
  return new Fault(
    `"${module}" is imported, but is neither in Pyodide's distribution nor named under "packages"`,
    { hint: likely ? `Did you mean "${likely}"? ${listing}` : listing },
  );
}
