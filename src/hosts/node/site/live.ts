// A site that is built in memory, again after every save. Its pages reload, and show faults at their top.
import { join } from "pathe";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import { buildInMemory, type MemoryRequest, type SiteInMemory } from "../../../jobs/build.ts";
import type { Host } from "../../../jobs/host.ts";
import { type Fault, Faults, faultsIn } from "../../../model/fault.ts";
import type { Reply } from "../file-server.ts";
import { stateOf, watchCourse } from "../watch.ts";
import { asPagesHost } from "./static.ts";

const EMPTY_PAGE: Reply = {
  status: 404,
  name: ".html",
  content: '<!doctype html><html lang="en"><meta charset="utf-8"><title>psetgen</title><body></body></html>',
};
const PANEL_STYLE =
  "margin:0;padding:1rem;border-radius:0;background:#fdecea;color:#7a1a14;white-space:pre-wrap";

export class LiveSite {
  /** The last build that gave a site. */
  built: SiteInMemory | undefined;
  faults: Fault[] = [];
  #id = "";
  readonly #host: Host;
  readonly #request: MemoryRequest & { base: string };
  readonly #pages = asPagesHost((path) => this.built?.files.get(path));

  constructor(host: Host, request: MemoryRequest & { base: string }) {
    this.#host = host;
    this.#request = request;
  }

  /** Returns after the first build, and goes on watching until the signal. */
  async start(onBuild: (faults: Fault[]) => void, signal?: AbortSignal): Promise<void> {
    const rebuild = async () => {
      try {
        this.built = await buildInMemory(this.#host, { ...this.#request, earlier: this.built });
        this.faults = this.built.faults;
      } catch (error) {
        this.faults = faultsIn(error);
      }
      this.#id = crypto.randomUUID();
      onBuild(this.faults);
    };
    const state = stateOf(this.#request.course);
    await rebuild();
    void watchCourse(this.#request.course, state, rebuild, signal);
  }

  /** `path` starts at the site's root, with a slash. */
  reply(path: string, url: URL): Reply {
    if (path === "/.build") return { name: ".txt", content: this.#id };
    if (path === "/.reload.js") return { file: join(ASSET_FOLDER, asset("reload.ts").file) };
    const found = this.#pages(path, url);
    // An exercise with a fault has no page. The fault alone is shown, and not that the address is wrong.
    const reply = !found || (found.status === 404 && this.faults.length > 0) ? EMPTY_PAGE : found;
    const isPage = "name" in reply && reply.name.endsWith(".html") && typeof reply.content === "string";
    return isPage ? { ...reply, content: this.#withReload(String(reply.content)) } : reply;
  }

  #withReload(page: string): string {
    const { message } = new Faults(this.faults);
    const panel = message && `<pre role="alert" style="${PANEL_STYLE}">${escapeHtml(message)}</pre>`;
    const script = `<script type="module" src="${this.#request.base}.reload.js" data-build="${this.#id}"></script>`;
    return page.replace("<body>", () => `<body>${panel}${script}`);
  }
}
