import { text } from "./plain.ts";

export const marking: typeof text = {
  ...text,
  variant: ({ pattern }) =>
    pattern === undefined ? undefined : import("./pattern.ts").then(({ patternText }) => patternText),
};
