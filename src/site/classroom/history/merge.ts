// Adds an imported history to a device's own.
import { nameKey, ROLE_FIELDS } from "../../../marking/responses/role.ts";
import { fitTogether, hasSameNames, visitorName } from "../roles/roles.ts";
import { keyOf, OWNED_STORES, randomKey, type Stores, startingWith, timeOf } from "./database.ts";
import { ownNumbers } from "./progress.ts";
import type { Blank, History, Role } from "./records.ts";
import { asStored } from "./renames.ts";

const hasOwnAnswers = (role: Role, blanks: Blank[]) =>
  blanks.some((blank) => blank.role === role.key && blank.numbers === ownNumbers(role));

/** The device's role for the same student, if it has one. */
function twinOf(role: Role, stored: Role[]): Role | undefined {
  return (
    stored.find((other) => hasSameNames(other, role) && role.id) ??
    stored.find(({ key }) => key === role.key) ??
    // An earlier export, from before the student had an id, went to this one.
    stored.find(({ id, visitor }) => !id && visitor === visitorName(role)) ??
    stored.find((other) => nameKey(other.id) === nameKey(role.id) && fitTogether(other, role))
  );
}

/** The role under which the file's answers show. Numbers follow from the id, so answers under two ids need two roles. */
async function targetFor(
  role: Role,
  twin: Role | undefined,
  { blanks }: History,
  stores: Stores,
): Promise<Role> {
  if (!twin) return role;
  const names = Object.fromEntries(ROLE_FIELDS.map((field) => [field, twin[field] || role[field]]));
  const hasSetWork = blanks.some((blank) => blank.role === role.key && blank.set);
  const merged = { ...twin, ...names, ...(hasSetWork && { visitor: visitorName(role) }) };
  if (ownNumbers(merged) === ownNumbers(role) || !hasOwnAnswers(role, blanks)) return merged;
  const isInUse = hasOwnAnswers(twin, await stores.blanks.getAll(startingWith(twin.key)));
  return isInUse ? { ...role, key: randomKey() } : { ...merged, id: role.id };
}

type Owned = History[(typeof OWNED_STORES)[number]][number];

/** Of two answers in one blank, the newer stays. Checks that were used stay used. */
function newerOf(record: Owned, known: Owned | undefined): Owned {
  if (!known) return record;
  const newer = timeOf(record) > timeOf(known) ? record : known;
  const isBlank = "checks" in record && "checks" in known;
  return isBlank ? { ...newer, checks: Math.max(record.checks, known.checks) } : newer;
}

/** Gives the role of the file's owner. `adopter` takes the work of an owner who has no id. */
export async function merge(history: History, stores: Stores, adopter?: Role): Promise<Role | undefined> {
  const targets = new Map<string, Role>();
  for (const role of history.roles) {
    const twin = (targets.size === 0 && adopter) || twinOf(role, await stores.roles.getAll());
    const target = await targetFor(role, twin, history, stores);
    await stores.roles.put(target);
    targets.set(role.key, target);
  }
  const adding = OWNED_STORES.flatMap((name) =>
    history[name].map(async (each) => {
      const record = asStored({ ...each, role: targets.get(each.role)?.key ?? "" });
      if (record.role) await stores[name].put(newerOf(record, await stores[name].get(keyOf(name, record))));
    }),
  );
  await Promise.all(adding);
  return [...targets.values()][0];
}
