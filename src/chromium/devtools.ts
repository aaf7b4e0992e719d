// Chromium's DevTools protocol, over the pipes of `--remote-debugging-pipe`: JSON messages, each ended by a NUL.
import { EventEmitter } from "node:events";
import type { Readable, Writable } from "node:stream";
import type { CDPSession } from "playwright-core";

interface Message {
  id?: number;
  sessionId?: string;
  result?: unknown;
  error?: { message: string };
  method?: string;
  params?: { sessionId?: string };
}

/** The browser itself, or one of its tabs. Once it has crashed or closed, all its commands fail. */
export type Session = Pick<CDPSession, "send" | "on">;

interface Caller {
  sessionId?: string;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Channel {
  events: EventEmitter;
  failure?: Error;
}

export class DevTools {
  readonly browser: Session;
  readonly #toBrowser: Writable;
  readonly #callers = new Map<number, Caller>();
  readonly #channels = new Map<string | undefined, Channel>();
  #lastId = 0;

  constructor(toBrowser: Writable, fromBrowser: Readable) {
    this.#toBrowser = toBrowser;
    this.browser = this.session(undefined);
    let unfinished: Buffer[] = [];
    fromBrowser.on("data", (chunk: Buffer) => {
      let start = 0;
      for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
        this.#receive(JSON.parse(Buffer.concat([...unfinished, chunk.subarray(start, end)]).toString()));
        [unfinished, start] = [[], end + 1];
      }
      unfinished.push(chunk.subarray(start));
    });
    const endAll = () => this.#end(undefined, "it has closed");
    toBrowser.on("error", endAll);
    fromBrowser.on("error", endAll).on("close", endAll);
  }

  /** For an id from `Target.attachToTarget` with `flatten`. */
  session(sessionId: string | undefined): Session {
    const events = new EventEmitter();
    this.#channels.set(sessionId, { events });
    const send = (method: string, params?: object) => this.#send(sessionId, method, params);
    return { send, on: events.on.bind(events) } as unknown as Session;
  }

  #send(sessionId: string | undefined, method: string, params?: object): Promise<unknown> {
    const failure = this.#channels.get(sessionId)?.failure ?? this.#channels.get(undefined)?.failure;
    if (failure) return Promise.reject(failure);
    const id = ++this.#lastId;
    this.#toBrowser.write(`${JSON.stringify({ id, sessionId, method, params })}\0`);
    return new Promise((resolve, reject) => this.#callers.set(id, { sessionId, resolve, reject }));
  }

  #receive({ id, sessionId, result, error, method = "", params }: Message): void {
    if (id !== undefined) {
      const caller = this.#callers.get(id);
      this.#callers.delete(id);
      if (error) caller?.reject(new Error(error.message));
      else caller?.resolve(result);
    } else if (method === "Inspector.targetCrashed") this.#end(sessionId, "a tab has crashed");
    else if (method === "Target.detachedFromTarget") this.#end(params?.sessionId, "a tab has closed");
    else this.#channels.get(sessionId)?.events.emit(method, params);
  }

  #end(sessionId: string | undefined, cause: string): void {
    const channel = this.#channels.get(sessionId);
    if (!channel || channel.failure) return;
    channel.failure = new Error(cause);
    for (const caller of this.#callers.values()) {
      if (sessionId === undefined || caller.sessionId === sessionId) caller.reject(channel.failure);
    }
  }
}
