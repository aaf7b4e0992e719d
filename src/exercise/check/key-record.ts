import type { Answer } from "../../model/answer.ts";
import type { KeySummary } from "../answers/contract/definition.ts";
import { shownKey, summaryOf } from "../answers/traits.ts";

/** The little that is kept of each seed's key, for warnings and histograms. */
export interface KeyRecord extends KeySummary {
  name: string;
  type: Answer["type"];
  text: string;
  isFixed?: boolean;
  /** The seed picks or shuffles them, and there are few keys to choose from. */
  hasOptions: boolean;
}

export function keyRecord(answer: Answer): KeyRecord[] {
  const { name, type, isFixed } = answer;
  const shown = shownKey(answer);
  const own = summaryOf(answer);
  return shown && own
    ? [{ name, type, isFixed, hasOptions: "options" in answer, text: shown.text, ...own }]
    : [];
}
