// Opens one file, or reads one page, at a time for `page-readers.ts`.

import { once } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import sharp from "sharp";
import { type PaperFinder, readScan } from "../../../marking/scans/reading/page.ts";
import { LostPaper } from "../../../marking/scans/reading/printed-page.ts";
import { Fault } from "../../../model/fault.ts";
import { imaging } from "./imaging.ts";
import type { Job, Message } from "./page-readers.ts";
import { openFile, pageOf } from "./scan-file.ts";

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
    if ("path" in job) send({ result: await openFile(job) });
    else send({ result: await readScan(imaging, (side) => pageOf(job.file, job.page, side), findPaper) });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    send({ fault: error.message, lostPaper: error instanceof LostPaper ? error.details : undefined });
  }
}
