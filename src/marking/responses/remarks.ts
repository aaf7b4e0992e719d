/** In the order in which they are reported. */
export const REMARKS = {
  missing: "Missing",
  unknown: "Not on the roster",
  unnamed: "No name",
  late: "Late",
  sitting: "Sitting that counts",
  repeated: "Repeated",
  older: "Older version",
  differs: "Other numbers",
  matched: "Matched to the roster",
  namesake: "Same id",
  empty: "No answers",
  photocopy: "Photocopy",
  pages: "Pages to look at",
  cell: "Cells to look at",
  kept: "Printed key kept",
  moved: "Moved by the new keys",
  again: "Look again",
  conflict: "Markers disagree",
  followed: "Follows from an earlier slip",
  waiting: "Waiting for you",
} as const;

export interface Remark {
  kind: keyof typeof REMARKS;
  detail?: string;
}

export function remarkText({ kind, detail }: Remark): string {
  return detail ? `${REMARKS[kind]}: ${detail}` : REMARKS[kind];
}
