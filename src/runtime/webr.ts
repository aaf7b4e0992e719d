import type { WebR, WebROptions } from "webr";
import { R_GLUE } from "./glue.ts";
import type { Interpreter } from "./job.ts";
import { rLiteral } from "./r-literal.ts";

const GLUE_FOLDER = "/psetgen";
const POST_MESSAGE_CHANNEL = 3;

export interface WebREffects {
  create(options: WebROptions): WebR;
  readBytes(location: string): Promise<Uint8Array>;
  /** JavaScript to run in webR's worker before any job. */
  setUp?: string;
}

/** webR brings its own worker. The channel that needs no special headers is used in Node too. */
export async function startWebR(effects: WebREffects): Promise<Interpreter> {
  const webR = effects.create({
    channelType: POST_MESSAGE_CHANNEL,
    interactive: false,
    // In wasm, entering R's bytecode interpreter costs more than it saves: plots take a third of the time without.
    REnv: { TZ: "UTC", R_DISABLE_BYTECODE: "1" },
  });
  const write = (name: string, content: string | Uint8Array) =>
    webR.FS.writeFile(
      `${GLUE_FOLDER}/${name}`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  try {
    await webR.init();
    if (effects.setUp) await webR.evalRVoid(`webr::eval_js(${rLiteral(effects.setUp)})`);
    await webR.FS.mkdir(GLUE_FOLDER);
    for (const [name, text] of Object.entries(R_GLUE)) await write(name, text);
    await webR.evalRVoid(`local({
      glue <- new.env(parent = baseenv())
      sys.source("${GLUE_FOLDER}/run.R", glue)
      glue$start("${GLUE_FOLDER}", glue)
    })`);
  } catch (error) {
    webR.close();
    throw error;
  }
  // The glue captures output and conditions itself.
  const call = (code: string) =>
    webR.evalRString(`base::as.environment("psetgen")$.glue$${code}`, {
      captureStreams: false,
      captureConditions: false,
      captureGraphics: false,
    });
  const door = await webR.evalR('as.environment("psetgen")$.glue$door()', { captureGraphics: false });
  return {
    async install(archives) {
      for (const { location } of archives) {
        await write("package.tgz", await effects.readBytes(location));
        await call(`install_archive("${GLUE_FOLDER}/package.tgz")`);
      }
    },
    async send(request) {
      await write("request.R", rLiteral(request));
      // Reading `reply` runs the request. webR's own ways to call a function cost as much as a small generator.
      return (await door.getDollar("reply")).toString();
    },
    stop: () => webR.close(),
  };
}
