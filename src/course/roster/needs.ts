// A roster's column `print`: what a student needs in order to read their paper.

export const NEEDS = ["large", "tagged"] as const;
export type Need = (typeof NEEDS)[number];

const SPELLINGS: Record<Need, RegExp> = {
  large: /large(?:[ -]?print)?|gro(?:ß|ss)(?:druck)?|grande?|groot|крупный/giu,
  tagged: /tagged(?: pdf)?|screen ?-?reader/giu,
};
const NOTHING = /^(?:and|normal|standard|regular|none|no)?$/i;

/** A cell may hold several. A roster may have had such a column for its own ends, so other words are no fault. */
export function needsOf(typed: string): { needs: Need[]; isUnderstood: boolean } {
  const cell = typed.normalize("NFKC");
  const rest = NEEDS.reduce((text, need) => text.replace(SPELLINGS[need], " "), cell);
  const alone = (need: Need) =>
    new RegExp(`(?<!\\p{L}|no[nt]?[ -])(?:${SPELLINGS[need].source})(?!\\p{L})`, "iu");
  return {
    needs: NEEDS.filter((need) => alone(need).test(cell)),
    isUnderstood: rest.split(/[\s,;+&/-]+/).every((word) => NOTHING.test(word)),
  };
}
