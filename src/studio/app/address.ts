/** `address("run", "midterm")` is `#/run/midterm`. */
export function address(...steps: string[]): string {
  return `#/${steps.map(encodeURIComponent).join("/")}`;
}

/** The screen that edits a file of the course. */
export function addressOfFile(file: string): string {
  const [, kind, name] = /^content\/(set|exam)s\/(.*)\.md$/.exec(file) ?? [];
  return kind && name ? address("compose", kind, name) : address("write", ...file.split("/"));
}
