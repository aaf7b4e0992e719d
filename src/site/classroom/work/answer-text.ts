const LONGEST = 120;

function parsed(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return undefined;
  }
}

/** An answer in a few words. Ticks, orders, pairs and programs of several files are saved as JSON. */
export function answerText(typed: string): string {
  const data = /^[[{]("|]$)/.test(typed) ? (parsed(typed) as { files?: unknown } | undefined) : undefined;
  const parts = Array.isArray(data)
    ? data
    : typeof data?.files === "object"
      ? Object.values(data.files ?? {})
      : data && Object.entries(data).map((pair) => pair.join(" → "));
  const text = parts?.join(", ") ?? typed;
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
