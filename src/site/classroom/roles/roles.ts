// The roles of this device. A page keeps to the one that it started with, whatever other tabs switch to.
import { nameKey, ROLE_FIELDS } from "../../../marking/responses/role.ts";
import { remember } from "../../browser/page/memory.ts";
import { replaceQuery } from "../../browser/page/page.ts";
import { DATABASE_NAME, OWNED_STORES, randomKey, startingWith, transact } from "../history/database.ts";
import type { Role } from "../history/records.ts";
import { FIRST_QUERY, lastRole, showRole } from "./masthead.ts";
import { type Offer, offerIn, withOffer } from "./role-link.ts";

const COLOURS = ["#1d5f8a", "#b5562b", "#3f7d3a", "#7b4fa8", "#b0356b", "#1b7f7a", "#97700a"];

/** Carries the key of a role that was renamed or deleted. */
const changes = new BroadcastChannel(`${DATABASE_NAME} roles`);
let current: Promise<Role> | undefined;

changes.onmessage = async ({ data }) => data === (await current)?.key && location.reload();
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

export function newRole(others: Role[]): Role {
  const colour = COLOURS.find((each) => others.every((role) => role.colour !== each)) ?? "#5b626b";
  return { version: 1, key: randomKey(), school: "", field: "", teacher: "", class: "", id: "", colour };
}

export function hasSameNames(a: Offer, b: Offer): boolean {
  return ROLE_FIELDS.every((field) => nameKey(a[field] ?? "") === nameKey(b[field] ?? ""));
}

/** Whether they agree in each name that both have. */
export function fitTogether(a: Offer, b: Offer): boolean {
  return ROLE_FIELDS.every((field) => !a[field] || !b[field] || nameKey(a[field]) === nameKey(b[field]));
}

/** Whom the numbers of a role without an id are drawn for, so that a reload shows the same problems. */
export function visitorName({ visitor, key }: Role): string {
  return visitor ?? key;
}

/** A link fills in what a role lacks, and never overwrites a name: for that it gets another role. */
function roleFor(offer: Offer, roles: Role[]): Role {
  const fitting = roles.filter((role) => fitTogether(offer, role));
  const found =
    fitting.find(({ id }) => id && offer.id) ??
    fitting.find((role) => role === roles[0] || !role.id) ??
    newRole(roles);
  return { ...found, ...offer };
}

/** `choose` gets all roles, the last used first, and gives the one to store and to work in. */
export async function switchRole(choose: (roles: Role[]) => Role): Promise<Role> {
  const chosenFrom = (stored: Role[]) => {
    const last = lastRole();
    const first = stored.find(({ key }) => key === last?.key) ?? last;
    const roles = [...(first ? [first] : []), ...stored.filter((role) => role !== first)];
    const role = choose(roles);
    return {
      role,
      before: roles.find(({ key }) => key === role.key),
      isStored: stored.some(({ key }) => key === role.key),
    };
  };
  let choice: ReturnType<typeof chosenFrom> | undefined;
  await transact("readwrite", async ({ roles }) => {
    choice = chosenFrom(await roles.getAll());
    if (!choice.isStored || JSON.stringify(choice.role) !== JSON.stringify(choice.before))
      await roles.put(choice.role);
  });
  const { role, before } = choice ?? chosenFrom([]);
  remember("localStorage", "role", role);
  showRole(role);
  current = Promise.resolve(role);
  if (before && !hasSameNames(before, role)) changes.postMessage(role.key);
  return role;
}

export function currentRole(): Promise<Role> {
  current ??= switchRole((roles) => roleFor(offerIn(FIRST_QUERY), roles)).then((role) => {
    // A link that is copied from the address bar must not carry an id. Without storage, only the address has it.
    const isKept = lastRole()?.key === role.key;
    if (isKept && withOffer(location.search) !== location.search.slice(1))
      replaceQuery(withOffer(location.search));
    return role;
  });
  return current;
}

/** With all its history. */
export async function deleteRole({ key }: Role): Promise<void> {
  await transact("readwrite", (stores) =>
    Promise.all((["roles", ...OWNED_STORES] as const).map((name) => stores[name].delete(startingWith(key)))),
  );
  if (lastRole()?.key === key) remember("localStorage", "role", undefined);
  await switchRole((roles) => roles[0] ?? newRole(roles));
  changes.postMessage(key);
}
