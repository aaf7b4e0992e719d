// Pages come from the network while there is one. All else is named by its content, and comes from the cache.
import {
  catchUp,
  copyOf,
  download,
  dropEarlierCopies,
  isFixed,
  keep,
  pathOf,
  SITE,
  scope,
  store,
} from "./copies.ts";
import type { PageReport } from "./manifest.ts";

interface Waiting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface WorkerEvents {
  install: Waiting;
  activate: Waiting;
  message: Waiting & { data: PageReport };
  fetch: Waiting & { request: Request; respondWith(response: Promise<Response>): void };
}

const worker = self as unknown as {
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof WorkerEvents>(
    name: Name,
    listener: (event: WorkerEvents[Name]) => void,
  ): void;
};

/** A signal that comes and goes is worse than none. */
const PATIENCE_MILLISECONDS = 8000;

/** For a page that was never opened. */
async function elsewhere(path: string, url: string): Promise<Response> {
  if (await copyOf(`${path}/`)) return Response.redirect(`${scope + path}/${new URL(url).search}`);
  const lang = SITE.languages.find((each) => path.startsWith(`${each}/`)) ?? SITE.languages[0];
  const notice = `${lang}/offline/`;
  return (await copyOf(notice)) ? Response.redirect(scope + notice) : Response.error();
}

async function respond({ url, mode }: Request, event: Waiting): Promise<Response> {
  const path = pathOf(url);
  const kept = await copyOf(path).catch(() => undefined);
  if (kept && isFixed(path)) return kept;
  const loading = download(path, url).then((response) => {
    if (response.status === 200) event.waitUntil(store(path, response.clone()).catch(() => {}));
    return kept && response.status >= 500 ? kept : response;
  });
  if (!kept) return mode === "navigate" ? loading.catch(() => elsewhere(path, url)) : loading;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([loading.catch(() => kept), late]);
}

/** webR asks for the size of a font, and then for parts of it. */
async function partOf(whole: Response, request: Request): Promise<Response> {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get("range") ?? "") ?? [];
  if (!whole.ok || (request.method === "GET" && !from)) return whole;
  const body = await whole.blob();
  if (!from) return new Response(null, { headers: { "content-length": String(body.size) } });
  return new Response(body.slice(Number(from), to ? Number(to) + 1 : undefined), { status: 206 });
}

/** What pages have asked for and is still being copied. */
let copying: Promise<unknown> = Promise.resolve();
let isActive = (self as { serviceWorker?: ServiceWorker }).serviceWorker?.state === "activated";

worker.addEventListener("install", (event) =>
  event.waitUntil(
    catchUp()
      .then(() => copying)
      .finally(() => worker.skipWaiting()),
  ),
);
worker.addEventListener("activate", (event) => {
  isActive = true;
  event.waitUntil(dropEarlierCopies().finally(() => worker.clients.claim()));
});
worker.addEventListener("message", (event) => {
  const { urls = [], draws } = event.data;
  const paths = urls.filter((url) => url.startsWith(scope)).map(pathOf);
  copying = Promise.allSettled([copying, keep(paths, draws), isActive && dropEarlierCopies()]);
  event.waitUntil(copying);
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (!request.url.startsWith(scope) || !["GET", "HEAD"].includes(request.method)) return;
  event.respondWith(respond(request, event).then((response) => partOf(response, request)));
});
