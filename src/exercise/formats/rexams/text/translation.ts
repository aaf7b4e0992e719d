import type { Files } from "../../../../model/exercise.ts";
import type { Setting } from "../latex/prose.ts";
import { Held } from "./held.ts";
import { fileFor, image } from "./images.ts";
import { Notes } from "./notes.ts";

/** What the passages of one instance share. */
export interface Shared {
  files: Files;
  /** Puts in what the macros outside formulas stand for. */
  expand(text: string): string;
  /** An entry of an answer list, which has no room for captions and footnotes. */
  isPhrase?: boolean;
}

/** Makes the renderer's Markdown of a passage. */
export type Translator = (source: string, shared: Shared) => string;

/** The means to translate one passage. */
export function translation({ files, isPhrase = false }: Shared, isMarkdown: boolean) {
  const [held, notes] = [new Held(), new Notes(isPhrase)];
  const setting: Setting = {
    isMarkdown,
    held,
    image: (url, settings) => image("", fileFor(url, files), settings),
    note: (text) => notes.mark(text),
  };
  return { held, notes, setting };
}
