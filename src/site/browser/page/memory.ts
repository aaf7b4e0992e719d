// Small things that outlast a reload, apart for each course on an origin. Without storage they simply do not.
import { ROOT } from "./page.ts";

type Span = "localStorage" | "sessionStorage";

export const MEMORY_PREFIX = `psetgen ${new URL(ROOT).pathname} `;

export function recall<T>(span: Span, name: string): T | undefined {
  try {
    const record = JSON.parse(window[span].getItem(MEMORY_PREFIX + name) ?? "null");
    return record?.version === 1 ? record.value : undefined;
  } catch {
    return undefined;
  }
}

/** Whether this browser has used the site before. */
export function hasMemory(): boolean {
  try {
    return Object.keys(localStorage).some((name) => name.startsWith(MEMORY_PREFIX));
  } catch {
    return false;
  }
}

/** Undefined forgets it. */
export function remember(span: Span, name: string, value: unknown): void {
  try {
    if (value === undefined) window[span].removeItem(MEMORY_PREFIX + name);
    else window[span].setItem(MEMORY_PREFIX + name, JSON.stringify({ version: 1, value }));
  } catch {
    // Storage is full or blocked. Practice goes on without it.
  }
}
