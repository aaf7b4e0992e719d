// Decodes in a thread, so that all cores work, and a file that hangs or crashes a decoder harms no other.

import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { join } from "pathe";
import { SCAN_LIMITS } from "../../../marking/scans/limits.ts";
import type { PageCode } from "../../../marking/scans/printed/page-code.ts";
import { fileProblem } from "../../../marking/scans/problems.ts";
import type { Finding, PaperFinder } from "../../../marking/scans/reading/page.ts";
import type { FilePage, OpenedFile, ScanFile, ScanReader } from "../../../marking/scans/scanner.ts";
import { Fault, type FaultDetails, messageOf } from "../../../model/fault.ts";
import type { Progress } from "../../../model/progress.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import { Unpacker } from "./zips.ts";

export type Job = FilePage | ScanFile;
export type Message =
  { code: PageCode } | { result: OpenedFile | Finding[] } | { fault: string; lostPaper?: FaultDetails };

/** Each takes up to 250 MB. */
const THREADS = Math.min(availableParallelism(), 4);

/** It answers with a text where the file is to blame. */
class PageReader {
  readonly #findPaper: PaperFinder;
  #worker: Worker | undefined;

  constructor(findPaper: PaperFinder) {
    this.#findPaper = findPaper;
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  ask<T>(job: Job): Promise<T | string> {
    this.#worker ??= new Worker(join(PACKAGE_ROOT, "lib", "node", "scan-page.js"), { execArgv: [] });
    const worker = this.#worker;
    let timer: NodeJS.Timeout;
    return new Promise<T | string>((resolve, reject) => {
      const giveUp = (reason: string) => {
        void this.close();
        resolve(reason);
      };
      const { secondsPerPage } = SCAN_LIMITS;
      timer = setTimeout(giveUp, 1000 * secondsPerPage, `took more than ${secondsPerPage} seconds to read`);
      worker.removeAllListeners("message").removeAllListeners("error");
      worker.on("error", (error) => giveUp(`could not be read (${messageOf(error)})`));
      worker.on("message", async (message: Message) => {
        if ("code" in message) worker.postMessage(await this.#findPaper(message.code));
        else if ("result" in message) resolve(message.result as T);
        else if (message.lostPaper) reject(new Fault(message.fault, message.lostPaper));
        else resolve(message.fault);
      });
      worker.postMessage(job);
    }).finally(() => clearTimeout(timer));
  }
}

/** A reader for each core. */
export class PageReaders implements ScanReader {
  readonly #unpacker = new Unpacker();
  readonly #readers: PageReader[];

  constructor(findPaper: PaperFinder) {
    // In megabytes. With its usual small heap, a thread collects all its garbage after every page.
    setFlagsFromString("--initial-old-space-size=128");
    this.#readers = Array.from({ length: THREADS }, () => new PageReader(findPaper));
  }

  async open(files: ScanFile[], progress: Progress) {
    for (const file of files) await this.#unpacker.add(file);
    const { files: unpacked, failures, skipped } = this.#unpacker;
    let done = 0;
    const answers = await this.#map(unpacked, async (reader, file) => {
      const answer = await reader.ask<OpenedFile>(file);
      progress("Opening", ++done, unpacked.length);
      return typeof answer === "string" ? fileProblem(file.name, null, answer) : answer;
    });
    return {
      opened: answers.filter((each) => "hash" in each),
      failures: [...failures, ...answers.filter((each) => "message" in each)],
      skipped,
    };
  }

  read<R>(pages: FilePage[], take: (page: FilePage, findings: Finding[] | string) => R): Promise<R[]> {
    return this.#map(pages, async (reader, page) => take(page, await reader.ask<Finding[]>(page)));
  }

  /** The results are in the items' order. After a failure, no more work is started. */
  async #map<T, R>(items: T[], work: (reader: PageReader, item: T) => Promise<R>): Promise<R[]> {
    const results: R[] = [];
    const failures: unknown[] = [];
    const waiting = items.entries();
    const takeTurns = async (reader: PageReader) => {
      for (const [index, item] of waiting)
        if (failures.length === 0) results[index] = await work(reader, item);
    };
    await Promise.all(
      this.#readers.map((reader) => takeTurns(reader).catch((error) => failures.push(error))),
    );
    if (failures.length > 0) throw failures[0];
    return results;
  }

  async close(): Promise<void> {
    await Promise.all(this.#readers.map((reader) => reader.close()));
    this.#unpacker.remove();
  }
}
