// A teacher's link names a role as chcko's do: `?School=…&Field=…&Teacher=…&Class=…&Role=…`.
import { CLASS_LIMITS } from "../../classroom/limits.ts";
import { type RoleNames, tidyName } from "../../classroom/role.ts";

export type Offer = Partial<RoleNames & { colour: string }>;

export const PARAMETERS = {
  school: "School",
  field: "Field",
  teacher: "Teacher",
  class: "Class",
  id: "Role",
  colour: "Colour",
} as const;

const ROLE_PART = new RegExp(`(^|&)(${Object.values(PARAMETERS).join("|")})=[^&]*`, "g");

export function offerIn(query: string): Offer {
  const parameters = new URLSearchParams(query);
  const pairs = Object.entries(PARAMETERS).map(([field, name]) => {
    const text = tidyName(parameters.get(name) ?? "").slice(0, CLASS_LIMITS.roleCharacters);
    return [
      field,
      field === "colour" ? /^#?([\da-f]{6})$/.exec(text.toLowerCase())?.[1]?.replace(/^/, "#") : text,
    ];
  });
  return Object.fromEntries(pairs.filter(([, text]) => text));
}

/** The query with `offer` in place of the role that it named. It has no question mark. */
export function withOffer(query: string, offer: Offer = {}): string {
  const parts = Object.entries(PARAMETERS).flatMap(([field, name]) => {
    const text = offer[field as keyof Offer];
    return text ? `${name}=${encodeURIComponent(text)}` : [];
  });
  const rest = query.replace(/^\?/, "").replace(ROLE_PART, "").replace(/^&/, "");
  return [rest, ...parts].filter(Boolean).join("&");
}
