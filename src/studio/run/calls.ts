// Each step has its calls in its own folder.
export * from "./overview/calls.ts";
