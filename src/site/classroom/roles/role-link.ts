// A teacher's link names a role as chcko's do: `?School=…&Field=…&Teacher=…&Class=…&Role=…`.
import { CLASS_LIMITS } from "../../../marking/responses/limits.ts";
import { ROLE_PARAMETERS, type RoleNames, tidyName } from "../../../marking/responses/role.ts";

export type Offer = Partial<RoleNames & { colour: string }>;

const ROLE_PART = new RegExp(`(^|&)(${Object.values(ROLE_PARAMETERS).join("|")})=[^&]*`, "g");

function colourIn(text: string): string | undefined {
  const digits = /^#?([\da-f]{6})$/.exec(text.toLowerCase())?.[1];
  return digits && `#${digits}`;
}

export function offerIn(query: string): Offer {
  const parameters = new URLSearchParams(query);
  const pairs = Object.entries(ROLE_PARAMETERS).map(([field, name]) => {
    const text = tidyName(parameters.get(name) ?? "").slice(0, CLASS_LIMITS.roleCharacters);
    return [field, field === "colour" ? colourIn(text) : text];
  });
  return Object.fromEntries(pairs.filter(([, text]) => text));
}

/** The query with `offer` in place of the role that it named. It has no question mark. */
export function withOffer(query: string, offer: Offer = {}): string {
  const parts = Object.entries(ROLE_PARAMETERS).flatMap(([field, name]) => {
    const text = offer[field as keyof Offer];
    return text ? `${name}=${encodeURIComponent(text)}` : [];
  });
  const rest = query
    .replace(/^\?/, "")
    .replace(ROLE_PART, "")
    .replace(/^&(?!&)/, "");
  return [rest, ...parts].filter(Boolean).join("&");
}
