// What every page does.
import { workOffline } from "../../offline/report.ts";
import { fitFrames } from "./frames.ts";
import { recall, remember } from "./memory.ts";
import { Outdated } from "./page.ts";

/** After a new deployment this page's files are gone. Typed answers survive the reload. */
export function reloadIfOutdated(error: unknown): void {
  const isRecent = Date.now() - (recall<number>("sessionStorage", "reloaded") ?? 0) < 30_000;
  if (!(error instanceof Outdated) || isRecent) return;
  remember("sessionStorage", "reloaded", Date.now());
  location.reload();
}

export function startPage(): void {
  fitFrames();
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[hreflang]")) {
    link.addEventListener("click", () => {
      link.search = location.search;
      remember("localStorage", "language", link.hreflang);
    });
  }
  if (document.documentElement.classList.contains("embedded")) {
    void import("../embed/embedded.ts").then(({ liveInFrame }) => liveInFrame());
    return;
  }
  workOffline();
}
