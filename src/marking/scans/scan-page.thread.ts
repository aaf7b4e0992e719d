// Opens one file, or reads one page, at a time for `page-reader.ts`.
import { once } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import sharp from "sharp";
import { Fault } from "../../model/fault.ts";
import { openSource, pageOf } from "./input/source.ts";
import type { Job, Message } from "./page-reader.ts";
import { type PaperFinder, readScan } from "./reading/page.ts";
import { LostPaper } from "./reading/printed-page.ts";

const port = parentPort as MessagePort;
const send = (message: Message) => port.postMessage(message);

const findPaper: PaperFinder = async (code) => {
  send({ code });
  return (await once(port, "message"))[0];
};

// No image comes twice, and each core has a thread of its own.
sharp.cache(false);
sharp.concurrency(1);

for (;;) {
  const [job] = (await once(port, "message")) as [Job];
  try {
    if ("file" in job) send({ result: await openSource(job.file) });
    else send({ result: await readScan((side) => pageOf(job.source, job.page, side), findPaper) });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    send({ fault: error.message, lostPaper: error instanceof LostPaper ? error.details : undefined });
  }
}
