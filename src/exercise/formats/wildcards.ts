/** For a regular expression. The caller says what a star stands for. */
export function escapedExceptStars(text: string): string {
  return text.replace(/[.+?^${}()|[\]\\]/g, "\\$&");
}

/** `*` stands for any text within a name, `**` for any path, and a folder for all that is in it. */
export function pathMatcher(pattern: string): RegExp {
  const escaped = escapedExceptStars(pattern.replace(/\/$/, ""));
  return new RegExp(`^${escaped.replace(/\*\*\/?|\*/g, (stars) => (stars === "*" ? "[^/]*" : ".*"))}(/|$)`);
}
