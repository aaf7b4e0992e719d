// The service worker's copies of the site's files. Each deployment has a cache, which takes over from those before it.
import type { Bundle } from "../records.ts";
import type { OfflineManifest } from "./manifest.ts";

const worker = self as unknown as { SITE: OfflineManifest; registration: { scope: string } };
export const { SITE } = worker;
export const { scope } = worker.registration;

const PREFIX = `psetgen ${scope} `;
const [CURRENT, RUNTIMES] = [PREFIX + SITE.version, `${PREFIX}runtimes`];
/** The list of all bundles ends otherwise. Following it would copy the whole bank. */
const REFERENCE = /data\/[\da-z]{16}\.[a-z\d.]*[a-z\d]/g;
const NAMES_OTHERS = /(^|\/)$|^data\/\w+\.json$/;
/** A larger file that an exercise offers is kept only when a student opens it. */
const MOST_ATTACHED_BYTES = 2_000_000;

export function pathOf(url: string): string {
  const path = url.slice(scope.length).replace(/[?#].*/, "");
  return decodeURIComponent(path).replace(/(^|\/)index\.html$/, "$1");
}

/** Whether it is named by its content. */
export const isFixed = (path: string) => /^(assets|data|runtimes)\//.test(path);

const cacheFor = (path: string) => caches.open(path.startsWith("runtimes/") ? RUNTIMES : CURRENT);

/** This deployment's copy, or else an earlier one's. */
export async function copyOf(path: string): Promise<Response | undefined> {
  return (await (await cacheFor(path)).match(scope + path)) ?? caches.match(scope + path);
}

export async function store(path: string, response: Response): Promise<void> {
  await (await cacheFor(path)).put(scope + path, response);
}

export function download(path: string, url = scope + path): Promise<Response> {
  return fetch(url, isFixed(path) ? {} : { cache: "no-cache", redirect: "manual" });
}

/** Undefined where there is nothing to keep. */
async function copy(path: string): Promise<Response | undefined> {
  const known = await (await cacheFor(path)).match(scope + path);
  if (known) return known;
  const response = (isFixed(path) && (await caches.match(scope + path))) || (await download(path));
  if (response.status >= 500) throw new Error(`${path}: ${response.status}`);
  const isAttachment = /^data\/.*(?<!\.json)$/.test(path) && !SITE.shell.includes(path);
  const isLarge = isAttachment && Number(response.headers.get("content-length")) > MOST_ATTACHED_BYTES;
  if (response.status !== 200 || isLarge) return void response.body?.cancel();
  await store(path, response);
  return copyOf(path);
}

function runtimeFiles(keys: string[] = []): string[] {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  return connection?.saveData ? [] : keys.flatMap((key) => SITE.runtimes[key] ?? []);
}

interface Needs {
  always: string[];
  toDraw: string[];
}

async function needsOf(path: string): Promise<Needs> {
  const response = await copy(path);
  // A runtime's worker loads the rest, perhaps before there is a service worker to see it.
  const runtime = Object.values(SITE.runtimes).find((files) => files.includes(path));
  const text = response && NAMES_OTHERS.test(path) ? await response.text() : "";
  const { card, prebuilt, needs }: Partial<Bundle> = text.startsWith('{"card"') ? JSON.parse(text) : {};
  // An exercise's page leads to its newest bundle after a deployment.
  const page = card && needs ? [`${prebuilt?.[0]?.instance.lang}/exercises/${card.id}/`] : [];
  return {
    always: [...(runtime ?? []), ...(text.match(REFERENCE) ?? []), ...page, ...runtimeFiles(needs?.marking)],
    toDraw: runtimeFiles(needs?.drawing),
  };
}

const found = new Map<string, Promise<Needs>>();

/** Copies these files and all that they need. Gives whether none failed. */
export async function keep(paths: string[], draws = false, seen = new Set<string>()): Promise<boolean> {
  const fresh = paths.filter((path) => !seen.has(path) && seen.add(path));
  const results = fresh.map(async (path) => {
    const needs = found.get(path) ?? needsOf(path);
    found.set(path, needs);
    try {
      const { always, toDraw } = await needs;
      return await keep([...always, ...(draws ? toDraw : [])], draws, seen);
    } catch {
      found.delete(path);
      return false;
    }
  });
  return (await Promise.all(results)).every(Boolean);
}

/** Caches are listed oldest first. A later one belongs to the worker that is about to take over. */
async function earlierCaches(): Promise<string[]> {
  await caches.open(CURRENT);
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== RUNTIMES);
  return names.slice(0, names.indexOf(CURRENT));
}

/** Copies the shell, and every page that was kept before, as it is now. Gives whether none failed. */
export async function catchUp(): Promise<boolean> {
  const kept = await Promise.all(
    (await earlierCaches()).map(async (name) => (await caches.open(name)).keys()),
  );
  const pages = kept.flat().map(({ url }) => pathOf(url));
  return keep([...SITE.shell, ...pages.filter((path) => !isFixed(path))]);
}

/** Old pages hold old keys. They stay only for as long as the new ones cannot be had. */
export async function dropEarlierCopies(): Promise<void> {
  const earlier = await earlierCaches();
  if (!(await catchUp()) || earlier.length === 0) return;
  for (const name of earlier) await caches.delete(name);
  const runtimes = await caches.open(RUNTIMES);
  for (const request of await runtimes.keys()) {
    if (!SITE.lasting.some((start) => pathOf(request.url).startsWith(start))) await runtimes.delete(request);
  }
}
