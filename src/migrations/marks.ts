// Markers' files of version 1.

interface Line {
  kind?: unknown;
  value?: unknown;
}

/** One decision, as version 2 has it. */
export function migratedDecision(line: unknown, version: number): unknown {
  const { kind, value } = (line ?? {}) as Line;
  if (version > 1 || !value) return line;
  if (kind === "name") return { ...(line as Line), value: { student: value } };
  // Version 1 stored what the comments start from as if the marker had given it.
  const { isImplied, points: _, ...decided } = value as { isImplied?: boolean; points?: number };
  return isImplied ? { ...(line as Line), value: decided } : line;
}
