// The integration's share in Vite, which compiles and serves an Astro site.
import type { IncomingMessage } from "node:http";
import type { HookParameters, ViteUserConfig } from "astro";
import glob from "fast-glob";
import { bundledPath } from "#bundled";
import type { CourseForNotes } from "../../../site/notes.ts";
import { respond } from "../file-server.ts";
import type { LiveSite } from "../site/live.ts";

type Plugin = NonNullable<ViteUserConfig["plugins"]>[number];
type DevServer = HookParameters<"astro:server:setup">["server"];

const MODULE = "virtual:psetgen";
const RESOLVED = `\0${MODULE}`;
/** Vite's own list, which any other replaces. */
const USUALLY_DENIED = [".env", ".env.*", "*.{crt,pem}", "**/.git/**"];
const SOURCES = ["exercises", "content/exams", "content/sets", "records", "classes", "out", ".psetgen"];

/** The module from which the components learn what they may show. It is used only while pages are rendered. */
export function courseModule(current: () => CourseForNotes & { isLive: boolean }) {
  const code = () => `import { frameFor } from ${JSON.stringify(bundledPath("lib/astro/notes.js"))};
const course = ${JSON.stringify(current())};
export const { isLive } = course;
export const frameOf = (wanted) => frameFor(course, wanted);`;
  let loaded: string | undefined;
  const plugin: Plugin = {
    name: "psetgen:course",
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id, options) {
      if (id !== RESOLVED) return undefined;
      // It names what is private, so no browser gets it.
      if (!options?.ssr) return "export {};";
      loaded = code();
      return loaded;
    },
  };
  const refresh = (server: DevServer) => {
    if (loaded === undefined || loaded === code()) return;
    for (const { moduleGraph, hot } of Object.values(server.environments)) {
      const module = moduleGraph.getModuleById(RESOLVED);
      if (module) moduleGraph.invalidateModule(module);
      hot.send({ type: "full-reload" });
    }
  };
  return { plugin, refresh };
}

/** The dev server gives out any file of the project, and may be open to a classroom's network. */
export function hidingSources(course: string): Plugin {
  const patterns = SOURCES.map((folder) => `${glob.convertPathToPattern(course)}/${folder}/**`);
  return {
    name: "psetgen:sources",
    config: () => ({
      server: { fs: { deny: [...USUALLY_DENIED, ...patterns] }, watch: { ignored: patterns } },
    }),
  };
}

export function servingPages(current: () => { live: LiveSite; base: string } | undefined): Plugin {
  const handle = (request: IncomingMessage, response: Parameters<typeof respond>[1], next: () => void) => {
    const { live, base = "" } = current() ?? {};
    const [path = ""] = (request.url ?? "").split("?");
    if (!live || !`${path}/`.startsWith(encodeURI(base))) return next();
    const reply = (whole: string, url: URL) =>
      whole.length < base.length
        ? { status: 302, headers: { location: encodeURI(base) }, name: ".txt", content: "" }
        : live.reply(whole.slice(base.length - 1), url);
    respond(request, response, reply).catch(next);
  };
  return {
    name: "psetgen:pages",
    enforce: "post",
    // Ahead of Astro's own, which take `base` off the address, and may refuse its last slash.
    configureServer: (server) => () => void server.middlewares.stack.unshift({ route: "", handle }),
  };
}
