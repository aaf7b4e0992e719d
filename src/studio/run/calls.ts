// Each step has its calls in its own folder.

export * from "./export/calls.ts";
export * from "./overview/calls.ts";
export * from "./print/calls.ts";
