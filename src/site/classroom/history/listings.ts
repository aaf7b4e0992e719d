import type { Assignment } from "../../../marking/hand-ins/assignment.ts";
import { nameKey } from "../../../marking/responses/role.ts";
import { keyOf, transact } from "./database.ts";
import type { Listing, Role } from "./records.ts";
import { asStored } from "./renames.ts";

/** Puts the assignment on the role's to-do list, and keeps what that knew of it. */
export function addListing(
  role: Role,
  { name, link }: Assignment,
  news: Partial<Listing> = {},
): Promise<unknown> {
  return transact("readwrite", async ({ listings }) => {
    const listing = asStored<Listing>({ version: 1, role: role.key, name, link, ...news });
    await listings.put({ ...(await listings.get(keyOf("listings", listing))), ...listing });
  });
}

/** When the set was last handed in under the role's present id. */
export function handInTime(listings: Listing[], set: string, role: Role): number | undefined {
  const handedIn = listings.find(({ name }) => name === set)?.handedIn;
  return handedIn?.student === nameKey(role.id) ? handedIn.time : undefined;
}
