/** From the widest group to the student, as chcko has them. */
export const ROLE_FIELDS = ["school", "field", "teacher", "class", "id"] as const;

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
  return [role.school, role.field, role.teacher, role.class].filter(Boolean).join(" · ");
}
