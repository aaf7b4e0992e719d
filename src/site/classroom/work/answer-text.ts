const LONGEST = 120;

function parsed(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return undefined;
  }
}

/** An answer in a few words. Ticks, orders, pairs and programs of several files are saved as JSON. */
export function answerText(typed: string, sealedLabels?: string[]): string {
  const data = /^[[{]("|]$)/.test(typed) ? (parsed(typed) as { files?: unknown } | undefined) : undefined;
  const parts = Array.isArray(data)
    ? data
    : typeof data?.files === "object"
      ? Object.values(data.files ?? {})
      : data && Object.entries(data).map((pair) => pair.join(" → "));
  const saved = parts?.join(", ") ?? typed;
  const text = saved.replace(/#(\d+)/g, (place, number) => sealedLabels?.[number - 1] ?? place);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
