import type { WebR, WebROptions } from "webr";
import type { Interpreter } from "../job.ts";
import { rLiteral } from "../r-literal.ts";
import { WebRCalls } from "./calls.ts";
import { R_GLUE } from "./glue.ts";
import { imageOf } from "./image.ts";
import { restrictWorker } from "./internals.ts";

const GLUE_FOLDER = "/psetgen";
const POST_MESSAGE_CHANNEL = 3;

export interface WebREffects {
  create(options: WebROptions): WebR;
  readBytes(location: string): Promise<Uint8Array>;
}

/** webR brings its own worker. The channel that needs no special headers is used in Node too. */
export async function startWebR(effects: WebREffects): Promise<Interpreter> {
  const webR = effects.create({
    channelType: POST_MESSAGE_CHANNEL,
    interactive: false,
    REnv: {
      TZ: "UTC",
      // In wasm, entering R's bytecode interpreter costs more than it saves: plots take a third of the time without.
      R_DISABLE_BYTECODE: "1",
      // Without methods: see late-methods.R.
      R_DEFAULT_PACKAGES: "datasets,utils,grDevices,graphics,stats",
      // A larger first heap halves the time spent collecting garbage.
      R_NSIZE: "1000000",
      R_VSIZE: "32M",
    },
  });
  const write = (name: string, text: string) =>
    webR.FS.writeFile(`${GLUE_FOLDER}/${name}`, new TextEncoder().encode(text));
  try {
    await webR.init();
    await webR.evalRVoid(`webr::eval_js(${rLiteral(`(${restrictWorker})(Module); 0`)})`);
    await webR.FS.mkdir(GLUE_FOLDER);
    await Promise.all(Object.entries(R_GLUE).map(([name, text]) => write(name, text)));
    await webR.evalRVoid(`local({
      glue <- new.env(parent = baseenv())
      sys.source("${GLUE_FOLDER}/run.R", glue)
      glue$start("${GLUE_FOLDER}", glue)
    })`);
  } catch (error) {
    webR.close();
    throw error;
  }
  const inbox = await webR.evalR('as.environment("psetgen")$.glue$inbox()', { captureGraphics: false });
  const calls = new WebRCalls(webR, async (requests) => {
    // Reading the active binding `run` runs the requests. webR's own ways to call a function cost as much as a small generator.
    await Promise.all([write("jobs.R", rLiteral(requests)), inbox.getDollar("run")]);
  });
  return {
    async install(archives) {
      for (const { location } of archives) {
        const { name, tar, metadata } = await imageOf(await effects.readBytes(location));
        const folder = `${GLUE_FOLDER}/library/${name}`;
        await webR.FS.mkdir(folder);
        await webR.FS.mount("WORKERFS", { packages: [{ blob: tar, metadata }] }, folder);
      }
    },
    queuesCalls: true,
    // Only warming up reads the prelude, and R is slow to parse long texts.
    send: (request) => calls.send(request.warmUp ? request : { ...request, prelude: undefined }),
    stop: () => webR.close(),
  };
}
