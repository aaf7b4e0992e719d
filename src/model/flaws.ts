/** What makes a paper or its key wrong, though the exercise runs. Each can be accepted by its name, under `allow`. */
export const FLAWS = [
  "near-zero",
  "empty-key",
  "run-together",
  "percent",
  "paragraph-sign",
  "printed-source",
  "heading",
  "image-format",
  "outside-frame",
  "not-reproducible",
] as const;

export type Flaw = (typeof FLAWS)[number];
