/** Without white space at the end of a line, or empty lines at the end. */
export function trimmed(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}
