export { default as Exercise } from "./Exercise.astro";
export { default as ProblemSet } from "./ProblemSet.astro";
