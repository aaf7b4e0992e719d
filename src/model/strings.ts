// The texts in plain data, at any depth.

export function stringsIn(data: unknown): string[] {
  if (typeof data === "string") return [data];
  return typeof data === "object" && data !== null ? Object.values(data).flatMap(stringsIn) : [];
}

export function mapStrings<T>(data: T, change: (text: string) => string): T {
  if (typeof data === "string") return change(data) as T;
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => mapStrings(item, change)) as T;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, mapStrings(item, change)])) as T;
}
