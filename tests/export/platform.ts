// A learning platform for tests: scorm-again in a page, with the package two frames below it.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { startServer } from "../../src/hosts/node/file-server.ts";
import { visit } from "../support/site.ts";
import { unzipped } from "./support.ts";

const RUNTIME = join(dirname(createRequire(import.meta.url).resolve("scorm-again")), "scorm12.js");
const DEEP = "/pluginfile.php/31/mod_scorm/content 2/";

const player = (
  cmi: object,
) => `<!doctype html><html lang="en"><title>Player</title><script src="/scorm12.js"></script>
<script>
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON(${JSON.stringify(cmi)});
  window.refused = [];
  const [set, commit] = [API.LMSSetValue, API.LMSCommit];
  API.LMSSetValue = (name, value) => {
    const answer = set.call(API, name, value);
    if (answer !== "true") refused.push(name + "=" + value);
    return answer;
  };
  API.LMSCommit = () => {
    if (window.isDown) return "false";
    window.stored = JSON.parse(JSON.stringify(API.cmi));
    return commit.call(API, "");
  };
</script><iframe title="Course" src="/frame.html" style="width:100%;height:95vh;border:0"></iframe>`;

const closers = [];
afterAll(() => closers.map((close) => close()));

/** As Moodle does, it serves .mjs and .wasm as files of no known type. */
export async function platformWith(bytes: Uint8Array) {
  const { files } = unzipped(bytes);
  const missing: string[] = [];
  const host = { blocked: /^$/ };
  const server = await startServer((path, url) => {
    const html = (content: string) => ({ name: ".html", content });
    if (path === "/scorm12.js") return { file: RUNTIME };
    if (path === "/") return html(player(JSON.parse(url.searchParams.get("cmi"))));
    if (path === "/frame.html")
      return html(
        `<body style="margin:0"><iframe name="sco" src="${DEEP}index.html" style="width:100%;height:98vh;border:0"></iframe>`,
      );
    const name = path.slice(DEEP.length);
    if (host.blocked.test(name)) return undefined;
    if (path.startsWith(DEEP) && files[name])
      return { name: name.replace(/\.(mjs|wasm)$/, ".bin"), content: files[name] };
    if (path !== "/favicon.ico") missing.push(path);
  });
  closers.push(server.close);

  /** On a new device, or with `page` on that page's. `stored` is what the platform has of an earlier visit. */
  async function launch(learner: string, { stored = undefined, page = undefined, more = {} } = {}) {
    const cmi = { core: { student_id: learner }, suspend_data: stored?.suspend_data ?? "", ...more };
    const url = `${server.url}?${new URLSearchParams({ cmi: JSON.stringify(cmi) })}`;
    if (page) await page.goto(url);
    else page = await visit(url);
    const sco = page.frame("sco");
    return {
      page,
      sco,
      item: (number: number) => sco.locator(".item").nth(number - 1),
      stored: () => page.evaluate("window.stored"),
    };
  }
  return Object.assign(host, { launch, missing, url: `${server.url}${DEEP.slice(1)}index.html` });
}
