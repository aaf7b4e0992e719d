/** Closes a worker's ways to the site's storage and to other tabs. The page's policy only guards the network. */
export function seal(): void {
  // This function's text is run in workers, so it refers to nothing outside itself.
  const shared = "indexedDB caches BroadcastChannel Worker SharedWorker cookieStore";
  for (const [owner, names] of [
    [globalThis, shared],
    [navigator, "storage storageBuckets locks serviceWorker"],
  ] as const) {
    for (let holder: object | null = owner; holder; holder = Object.getPrototypeOf(holder)) {
      for (const name of names.split(" ")) Reflect.deleteProperty(holder, name);
    }
  }
  // webR reads this name as it starts.
  Object.assign(globalThis, { Worker: undefined });
}
