// Version 1 of what a browser stores, and of an exported history. It had a set's answers under `entries`, and drafts
// and a visitor's name in localStorage.
import type { IDBPTransaction } from "idb";

interface Role {
  key: string;
  id: string;
  visitor?: string;
}

interface Origin {
  role: string;
  exercise: string;
  exerciseVersion: string;
  seed: number;
  lang: string;
  time: number;
}

interface Attempt extends Origin {
  set?: string;
  answers: { name: string; typed: string; verdict: string; points: number; most: number }[];
}

interface Entry extends Origin {
  student: string;
  set: string;
  repeat: number;
  name: string;
  typed: string;
  isAnswered: boolean;
  isCorrect: boolean;
  typedAt: number;
}

export interface OldHistory {
  roles: Role[];
  attempts: Attempt[];
  entries: Entry[];
  listings: { role: string; name: string; link?: string }[];
}

type Blank = ReturnType<typeof blankOf>;

const seeded = (seed: number, given = {}) => `seed ${seed} ${JSON.stringify(given)}`;
const isSameInstance = (a: Origin, b: Origin) =>
  a.role === b.role && a.exercise === b.exercise && a.seed === b.seed;

/** An entry knew only whether it was right. Its attempt has the verdict. */
function resultOf(entry: Entry, attempts: Attempt[]) {
  if (entry.isCorrect) return { verdict: "correct", credit: 1, message: "" };
  const checked = attempts
    .filter((attempt) => isSameInstance(attempt, entry) && attempt.time >= entry.typedAt)
    .flatMap(({ answers }) => answers)
    .findLast(({ name, typed }) => name === entry.name && typed === entry.typed);
  return checked && { verdict: checked.verdict, credit: checked.points / (checked.most || 1), message: "" };
}

function blankOf(entry: Entry, { entries, attempts }: OldHistory) {
  const { student, isCorrect: _, ...kept } = entry;
  // A question was handed in under the version of its newest blank.
  const newest = entries
    .filter(
      (other) => isSameInstance(other, entry) && other.set === entry.set && other.repeat === entry.repeat,
    )
    .reduce((a, b) => (b.time > a.time ? b : a), entry);
  return {
    ...kept,
    exerciseVersion: newest.exerciseVersion,
    numbers: student ? `id ${student}` : seeded(entry.seed),
    result: resultOf(entry, attempts),
    checks: 0,
  };
}

/** An attempt named its set by the title alone. */
function placed(attempt: Attempt, { entries, listings }: OldHistory) {
  const entry = attempt.set === undefined ? undefined : entries.find((each) => isSameInstance(each, attempt));
  if (!entry) return attempt;
  const { role, set, repeat, student } = entry;
  const link = listings.find((each) => each.role === role && each.name === set)?.link;
  return { ...attempt, place: { set, link, repeat, student } };
}

export function migrateHistory<Old extends OldHistory>(old: Old) {
  const { entries, attempts, ...rest } = old;
  return {
    ...rest,
    version: 2,
    attempts: attempts.map((attempt) => placed(attempt, old)),
    blanks: entries.map((entry) => blankOf(entry, old)),
  };
}

/** A draft's name was `draft [OWNER, EXERCISE, SEED, GIVEN]`, and its owner `[ROLE] [SET EXERCISE REPEAT]`. */
function draftsIn(name: string, typed: Record<string, string>, old: OldHistory, nobody: Role): Blank[] {
  const [owner, exercise, seed, given] = JSON.parse(name.slice("draft ".length));
  const words: string[] = owner ? owner.split(" ") : [];
  const role = words.length % 3 === 1 ? (words.shift() as string) : nobody.key;
  const [set = "", , repeat = 1] = words;
  // Without an id, all links shared their drafts.
  const links = old.listings.filter(
    (it) => it.role === role && it.link?.includes(encodeURIComponent(exercise)),
  );
  const sets = set !== "contents" ? [set] : links.length > 0 ? links.map((it) => it.name) : [""];
  const origin = {
    version: 1,
    role,
    exercise,
    exerciseVersion: "",
    seed,
    lang: document.documentElement.lang,
  };
  const state = { numbers: seeded(seed, given), result: undefined, checks: 0, typedAt: 1, time: 1 };
  return sets.flatMap((each) =>
    Object.entries(typed).map(([blank, text]) => ({
      ...origin,
      ...state,
      set: each,
      repeat: each ? Number(repeat) : 1,
      name: blank,
      typed: text,
      isAnswered: !["", "[]"].includes(text.trim()),
    })),
  );
}

/** Without an id, an entry was written only by a check, so its draft is newer. With one, they were the same. */
function withDrafts(blanks: Blank[], drafts: Blank[]): Blank[] {
  const added = drafts.flatMap((draft) => {
    const question = blanks.filter(
      (blank) => isSameInstance(blank, draft) && blank.set === draft.set && blank.repeat === draft.repeat,
    );
    const known = question.find(({ name }) => name === draft.name);
    if (question.some(({ numbers }) => numbers !== draft.numbers) || known?.typed === draft.typed) return [];
    return { ...draft, exerciseVersion: question[0]?.exerciseVersion ?? "" };
  });
  return [...blanks, ...added];
}

function readMemory(prefix: string): Map<string, Record<string, string>> {
  try {
    const items = Object.entries(localStorage).filter(([name]) => name.startsWith(prefix));
    return new Map(items.map(([name, text]) => [name.slice(prefix.length), JSON.parse(text).value]));
  } catch {
    // It is blocked, so it holds nothing.
    return new Map();
  }
}

/** Runs in the upgrade, once the new stores are there. `key` is for a role, where drafts belong to none yet. */
export async function migrateStore(
  upgrade: IDBPTransaction<unknown, string[], "versionchange">,
  prefix: string,
  key: string,
): Promise<void> {
  const hasEntries = upgrade.db.objectStoreNames.contains("entries");
  const all = (name: string) => upgrade.objectStore(name).getAll();
  const old: OldHistory = {
    roles: await all("roles"),
    attempts: await all("attempts"),
    entries: hasEntries ? await all("entries") : [],
    listings: await all("listings"),
  };
  const memory = readMemory(prefix);
  const names = { school: "", field: "", teacher: "", class: "", id: "" };
  const stranger = { version: 1, key, ...names, colour: "#1d5f8a" };
  const nobody = old.roles.find(({ id }) => !id || old.roles.length === 1) ?? stranger;
  const drafted = [...memory].filter(([name]) => name.startsWith("draft "));
  const drafts = drafted.flatMap(([name, typed]) => draftsIn(name, typed, old, nobody));
  const roles = new Set([...old.roles, ...(drafts.some(({ role }) => role === nobody.key) ? [nobody] : [])]);
  const { attempts, blanks } = migrateHistory(old);
  const records = {
    roles: [...roles].map((role) => ({ ...role, visitor: memory.get("visitor") })),
    attempts,
    blanks: withDrafts(blanks, drafts),
  };
  if (hasEntries) upgrade.db.deleteObjectStore("entries");
  const puts = Object.entries(records).flatMap(([name, list]) =>
    list.map((record) => upgrade.objectStore(name).put(record)),
  );
  await Promise.all([...puts, upgrade.done]);
  for (const name of memory.keys())
    if (/^(draft |visitor$)/.test(name)) localStorage.removeItem(prefix + name);
}
