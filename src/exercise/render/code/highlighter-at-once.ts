export { highlight } from "./highlight.ts";

export async function loadHighlighter(): Promise<void> {}
