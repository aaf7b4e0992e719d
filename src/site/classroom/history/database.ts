// The one store of a device's students and their work: IndexedDB, apart for each course on an origin.
import { type IDBPObjectStore, openDB } from "idb";
import { hasMemory, MEMORY_PREFIX } from "../../browser/page/memory.ts";
import { ROOT } from "../../browser/page/page.ts";
import type { History } from "./records.ts";
import { asCalledNow, asStored } from "./renames.ts";
import { warnUnsaved } from "./unsaved.ts";

const VERSION = 2;
const KEYS = {
  roles: ["key"],
  attempts: ["role", "key"],
  blanks: ["role", "set", "exercise", "repeat", "numbers", "name"],
  listings: ["role", "name"],
};
const NAMES = Object.keys(KEYS) as StoreName[];
/** Some browsers never answer while storage is blocked. */
const PATIENCE = 10_000;

export type StoreName = keyof typeof KEYS;
export type Stored<Name extends StoreName> = History[Name][number];
export type Stores = Record<StoreName, IDBPObjectStore<unknown, StoreName[], StoreName, "readwrite">>;
type Migration = typeof import("../../../migrations/browser-store.ts").migrateStore;

export const DATABASE_NAME = `psetgen ${new URL(ROOT).pathname}`;
export const OWNED_STORES = ["attempts", "blanks", "listings"] as const;

let hasAskedToKeep = false;
let opened: ReturnType<typeof open> | undefined;

export function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join("");
}

/** An upgrade cannot wait for a download. So one that finds earlier work is undone, and made again with `migrate`. */
async function open(migrate?: Migration): ReturnType<typeof openDB<unknown>> {
  let needsMigration = false;
  const opening = openDB(DATABASE_NAME, VERSION, {
    upgrade(database, from, _to, transaction) {
      transaction.done.catch(() => {});
      needsMigration = !migrate && (from > 0 || hasMemory());
      if (needsMigration) return transaction.abort();
      for (const name of NAMES.filter((each) => !database.objectStoreNames.contains(each)))
        database.createObjectStore(name, { keyPath: KEYS[name] });
      migrate?.(transaction, MEMORY_PREFIX, randomKey()).catch(() => transaction.abort());
    },
    blocking(_from, _to, { target }) {
      (target as IDBDatabase).close();
      opened = undefined;
    },
    terminated() {
      opened = undefined;
    },
  });
  try {
    return await Promise.race([opening, new Promise<never>((_, reject) => setTimeout(reject, PATIENCE))]);
  } catch (error) {
    if (!needsMigration) throw error;
    return open((await import("../../../migrations/browser-store.ts")).migrateStore);
  }
}

/** All of `work` is stored, or none. Where storage is full or blocked, the page says so, and this gives undefined. */
export async function transact<T>(
  mode: "readonly" | "readwrite",
  work: (stores: Stores) => T | Promise<T>,
): Promise<T | undefined> {
  try {
    opened ??= open();
    const transaction = (await opened).transaction(NAMES, mode);
    const stores = Object.fromEntries(NAMES.map((name) => [name, transaction.objectStore(name)]));
    const working = (async () => work(stores as Stores))();
    working.catch(() => transaction.abort()).catch(() => {});
    return (await Promise.all([working, transaction.done]))[0];
  } catch {
    warnUnsaved();
    return undefined;
  }
}

/** The records whose keys start with these parts. */
export function startingWith(...parts: (string | number)[]): IDBKeyRange {
  return IDBKeyRange.bound(parts, [...parts, []]);
}

export function timeOf(record: Stored<StoreName>): number {
  return "time" in record ? record.time : "handedIn" in record ? (record.handedIn?.time ?? 0) : 0;
}

/** Those of one role, or of all. Of two that a rename has made one, the newer counts. */
export async function load<Name extends StoreName>(name: Name, ...role: string[]): Promise<Stored<Name>[]> {
  const stored = await transact("readonly", (stores) => stores[name].getAll(startingWith(...role)));
  const records = ((stored ?? []) as Stored<Name>[]).map(asCalledNow).sort((a, b) => timeOf(a) - timeOf(b));
  return [...new Map(records.map((record) => [JSON.stringify(keyOf(name, record)), record])).values()];
}

/** Safari drops a site's storage after seven days without a visit, and others do when space runs low. */
async function askToKeep(): Promise<void> {
  // Firefox asks the student, which someone else's page must not bring about.
  if (hasAskedToKeep || window !== top) return;
  hasAskedToKeep = true;
  await navigator.storage?.persist?.();
}

export function save<Name extends StoreName>(name: Name, records: Stored<Name>[]): Promise<unknown> {
  askToKeep().catch(() => {});
  return transact("readwrite", (stores) => {
    const puts = records.map((record) => stores[name].put(asStored(record)));
    // At once, so that closing the tab does not undo the last keystroke.
    stores[name].transaction.commit();
    return Promise.all(puts);
  });
}

export function remove(name: StoreName, keys: IDBValidKey[]): Promise<unknown> {
  return transact("readwrite", (stores) => Promise.all(keys.map((key) => stores[name].delete(key))));
}

export function keyOf<Name extends StoreName>(name: Name, record: Stored<Name>): IDBValidKey {
  return KEYS[name].map((field) => (record as Record<string, unknown>)[field] as IDBValidKey);
}
