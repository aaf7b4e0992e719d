/** From the widest group to the narrowest, as chcko has them. */
export const GROUP_FIELDS = ["school", "field", "teacher", "class"] as const;
export const ROLE_FIELDS = [...GROUP_FIELDS, "id"] as const;

/** What a link's query calls each field. */
export const ROLE_PARAMETERS = {
  school: "School",
  field: "Field",
  teacher: "Teacher",
  class: "Class",
  id: "Role",
  colour: "Colour",
} as const;

export type RoleField = (typeof ROLE_FIELDS)[number];
export type RoleNames = Record<RoleField, string>;

export function tidyName(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** One spelling for "Ada", "ada " and "ＡＤＡ". Seeds follow from it, so it must never change. */
export function nameKey(text: string): string {
  return tidyName(text.normalize("NFKC")).toLowerCase();
}

/** School, field, teacher and class, where they are given. */
export function groupText(role: RoleNames): string {
  return GROUP_FIELDS.map((field) => role[field])
    .filter(Boolean)
    .join(" · ");
}
