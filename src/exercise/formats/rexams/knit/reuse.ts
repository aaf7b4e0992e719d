// Which chunks take their code from others. R resolves that when it runs: this is what can be told before.
import type { Chunk, Code } from "./pieces.ts";

const REFERENCE = /^[ \t]*<<(.+)>>[ \t]*$/gm;

export function borrows({ label, code, options }: Chunk): boolean {
  const isEmpty = !code.replace(/^#\|.*/gm, "").trim();
  return (
    (isEmpty && label !== undefined) ||
    /(?:^|,)\s*(?:ref\.label|file|code)\s*=/.test(options) ||
    code.search(REFERENCE) >= 0
  );
}

/** For each chunk that borrows, the chunks whose code it may run or show. */
export function lendersIn(all: Code[]): Map<Code, Chunk[]> {
  const chunks = all.filter((piece) => piece.kind === "chunk");
  const byLabel = new Map(
    chunks.toReversed().flatMap((chunk) => (chunk.code.trim() ? [[chunk.label, chunk]] : [])),
  );
  const lendersOf = (chunk: Chunk) => {
    const quoted = [...chunk.options.matchAll(/["']([^"']*)["']/g)].flatMap(([, text = ""]) =>
      text.split(/[;,]/),
    );
    const referred = [...chunk.code.matchAll(REFERENCE)].map(([, label = ""]) => label);
    const labels = [chunk.label ?? "", ...quoted, ...referred].map((label) => label.trim());
    return labels.flatMap((label) => byLabel.get(label) ?? []).filter((lender) => lender !== chunk);
  };
  return new Map(chunks.filter(borrows).map((chunk) => [chunk, lendersOf(chunk)]));
}
