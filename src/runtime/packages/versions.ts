// Versions and their ranges as Python writes them (PEP 440). R's fit too, once their dashes are dots.

const VERSION =
  /^v?(?:(\d+)!)?(\d+(?:[.-]\d+)*)(?:[._-]?(a|b|rc)[._-]?(\d*))?(?:[._]?post(\d*))?(?:[._]?dev(\d*))?(?:\+.*)?$/i;
const CLAUSE = /^(===?|~=|!=|<=?|>=?)(.+)$/;
const STAGES = ["a", "b", "rc"];
const RELEASE_PARTS = 8;

function rank(version: string): number[] {
  const [, epoch, release = "0", stage, step, post, dev] = VERSION.exec(version) ?? [];
  const parts = release.split(/[.-]/).map(Number);
  const isEarlyDev = dev !== undefined && post === undefined;
  return [
    Number(epoch ?? 0),
    ...Array.from({ length: RELEASE_PARTS }, (_, index) => parts[index] ?? 0),
    stage ? STAGES.indexOf(stage.toLowerCase()) : isEarlyDev ? -1 : STAGES.length,
    Number(step ?? 0),
    Number(post ?? -1),
    Number(dev ?? Number.MAX_SAFE_INTEGER),
  ];
}

export function compareVersions(a: string, b: string): number {
  const other = rank(b);
  return rank(a).reduce((order, part, index) => order || Math.sign(part - (other[index] ?? 0)), 0);
}

export function isPreRelease(version: string): boolean {
  const [, , , stage, , , dev] = VERSION.exec(version) ?? [];
  return stage !== undefined || dev !== undefined;
}

function startsWith(version: string, prefix: string[]): boolean {
  const release = rank(version).slice(1);
  return prefix.every((part, index) => Number(part) === release[index]);
}

function meets(version: string, clause: string): boolean {
  const [, operator = "", bound = ""] = CLAUSE.exec(clause) ?? [];
  const parts = bound.split(".");
  if (bound.endsWith(".*")) return startsWith(version, parts.slice(0, -1)) === (operator !== "!=");
  const order = compareVersions(version, bound);
  if (operator === "~=") return order >= 0 && startsWith(version, parts.slice(0, -1));
  if (operator === "!=") return order !== 0;
  return operator.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
}

export function isClause(clause: string): boolean {
  return VERSION.test(CLAUSE.exec(clause)?.[2]?.replace(/\.\*$/, "") ?? "");
}

/** `range` has clauses such as `>=1.2`, all of which must hold. */
export function satisfies(version: string, range: string[]): boolean {
  return range.every((clause) => meets(version, clause));
}
