// A page starts without the library. Where it cannot be fetched, code is still shown.
export let highlight: typeof import("./highlight.ts").highlight = () => undefined;

export async function loadHighlighter(): Promise<void> {
  highlight = (await import("./highlight.ts").catch(() => ({ highlight }))).highlight;
}
