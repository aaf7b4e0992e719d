import type { Assignment } from "../../../responses/hand-ins/assignment.ts";
import { nameKey } from "../../../responses/role.ts";
import { transact } from "./database.ts";
import type { Listing, Role } from "./records.ts";

/** Puts the assignment on the role's to-do list, and keeps what that knew of it. */
export function addListing(
  role: Role,
  { name, link }: Assignment,
  news: Partial<Listing> = {},
): Promise<unknown> {
  return transact("readwrite", async ({ listings }) => {
    const known: Listing | undefined = await listings.get([role.key, name]);
    await listings.put({ ...known, version: 1, role: role.key, name, link, ...news });
  });
}

/** When the set was last handed in under the role's present id. */
export function handInTime(listings: Listing[], set: string, role: Role): number | undefined {
  const handedIn = listings.find(({ name }) => name === set)?.handedIn;
  return handedIn?.student === nameKey(role.id) ? handedIn.time : undefined;
}
