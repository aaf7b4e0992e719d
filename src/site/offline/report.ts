// A page's share in working offline.
import { ROOT, settings } from "../browser/page/page.ts";
import type { PageReport } from "./manifest.ts";

const report: PageReport = { urls: [] };

/** Homework is worked with the student's own numbers, so it keeps Python or R before they are first drawn. */
export function keepGeneratorsOffline(): void {
  report.draws = true;
}

/** The first page loads before the service worker is there, and so each page says what it has used. */
async function keepOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register(`${ROOT}service-worker.js`);
  const send = () => {
    for (const worker of [registration.installing, registration.active]) worker?.postMessage(report);
  };
  registration.addEventListener("updatefound", send);
  report.urls.push(location.href);
  new PerformanceObserver((entries) => {
    report.urls.push(...entries.getEntries().map(({ name }) => name));
    send();
  }).observe({ type: "resource", buffered: true });
  addEventListener("online", send);
}

/** Without a service worker the site still works, online. */
export function workOffline(): void {
  if (settings.offline && "serviceWorker" in navigator)
    addEventListener("load", () => keepOffline().catch(() => {}));
}
