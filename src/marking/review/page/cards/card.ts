import type { Child } from "../../../../exercise/render/dom/make.ts";
import type { Keys } from "../controls.ts";
import type { Tour } from "../tour.ts";

/** What stands beside the picture. */
export interface Card {
  /** Whose work it is, or which page. */
  heading: string;
  panel: Child[];
  /** What stands below the picture. */
  below?: Child[];
  /** The field to go on typing in. */
  field?: HTMLInputElement;
}

export interface CardContext {
  tour: Tour;
  keys: Keys;
  /** Tells the marker what a press did. */
  say(text: string): void;
}
