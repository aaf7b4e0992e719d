/** R source for JSON data. R without jsonlite has no JSON reader, but it parses its own literals fast. */
export function rLiteral(data: unknown): string {
  if (data === null || data === undefined) return "NULL";
  if (typeof data === "boolean") return data ? "TRUE" : "FALSE";
  if (typeof data === "number") return String(data);
  if (typeof data === "string") {
    // R cannot hold NUL or half a surrogate pair. Everything else travels as UTF-8.
    const text = data.replace(/[\0\p{Surrogate}]/gu, "\ufffd");
    // Bidirectional controls are refused by R's parser unless escaped.
    const escaped = text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r");
    return `"${escaped.replace(/[\u202a-\u202e\u2066-\u2069]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)}"`;
  }
  if (Array.isArray(data)) return `list(${data.map(rLiteral).join(",")})`;
  const fields = Object.entries(data as object).filter(([name, value]) => name !== "" && value !== undefined);
  return `list(${fields.map(([name, value]) => `${rLiteral(name)}=${rLiteral(value)}`).join(",")})`;
}
