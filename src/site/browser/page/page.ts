import type { PageSettings } from "../../records.ts";

/** An element that the page's own markup is known to have. */
export function element<T extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): T {
  const found = within.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function embedded<T>(id: string): T {
  return JSON.parse(element(`script#${id}`).textContent ?? "");
}

export const settings = embedded<PageSettings>("settings");

/** Absolute, and ending in a slash. */
export const ROOT = new URL(settings.root, location.href).href;

/** A file of the build is gone, so the site was deployed anew since this page was loaded. */
export class Outdated extends Error {}

const loaded = new Map<string, Promise<unknown>>();

async function fetchJson(path: string): Promise<unknown> {
  const response = await fetch(ROOT + path);
  if (response.ok) return response.json();
  throw response.status === 404 ? new Outdated(path) : new Error(`${path}: ${response.status}`);
}

/** Fetches a file of the build once. After a failure, the next call tries again. */
export function loadData<T>(path: string): Promise<T> {
  const data = loaded.get(path) ?? fetchJson(path);
  loaded.set(path, data);
  data.catch(() => loaded.delete(path));
  return data as Promise<T>;
}

/** Changes the address without adding to the history. */
export function replaceQuery(query: string, hash = location.hash): void {
  history.replaceState(history.state, "", `${location.pathname}${query && `?${query}`}${hash}`);
}
