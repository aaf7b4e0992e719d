import { PROGRAM_LIMITS } from "../limits.ts";
import type { Notice, State, Task } from "./protocol.ts";

/** Later output is sent in larger pieces, so that a flood does not hold up the page. */
const PROMPT_WRITES = 2000;
const PIECE_CHARACTERS = 8192;
const realNow = performance.now.bind(performance);

/** Thrown through the interpreter, which cannot catch it. Its memory is restored afterwards. */
export class Halt {
  readonly state: State;

  constructor(state: State) {
    this.state = state;
  }
}

/** The terminal, the clock and the randomness of one run. */
export class Process {
  slept = 0;
  readonly #task: Task;
  readonly #post: (notice: Notice) => void;
  readonly #started = realNow();
  readonly #decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  #random: number;
  #inputsRead = 0;
  #line: Uint8Array = new Uint8Array();
  #unsent = "";
  #writes = 0;
  #characters = 0;
  #fileBytes = 0;

  constructor(task: Task, post: (notice: Notice) => void) {
    this.#task = task;
    this.#post = post;
    this.#random = task.seed;
  }

  get seconds(): number {
    return this.slept + (realNow() - this.#started) / 1000 / PROGRAM_LIMITS.slowdown;
  }

  read(length: number): Uint8Array {
    if (this.#line.length === 0) {
      const { inputs, isInputClosed } = this.#task;
      const line = inputs[this.#inputsRead];
      if (line === undefined && !isInputClosed) throw new Halt("waiting");
      this.flush();
      if (line !== undefined) this.#post({ type: "output", part: ++this.#inputsRead, text: "" });
      this.#line = new TextEncoder().encode(line ?? "");
    }
    const bytes = this.#line.subarray(0, length);
    this.#line = this.#line.subarray(length);
    return bytes;
  }

  write(bytes: Int8Array): void {
    const room = PROGRAM_LIMITS.outputCharacters - this.#characters;
    const text = this.#decode(bytes.subarray(0, 4 * room + 4));
    this.#characters += text.length;
    this.#unsent += text.slice(0, room);
    if (text.length > room) throw new Halt("output");
    if (++this.#writes < PROMPT_WRITES || this.#unsent.length > PIECE_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.#unsent) this.#post({ type: "output", part: this.#inputsRead, text: this.#unsent });
    this.#unsent = "";
  }

  /** Takes no real time. */
  sleep(seconds: number): void {
    this.slept += Math.min(seconds || 0, Math.max(0, this.#task.seconds - this.seconds));
    if (this.seconds >= this.#task.seconds) throw new Halt("running");
  }

  grow(bytes: number): void {
    this.#fileBytes += Math.max(bytes, 0);
    if (this.#fileBytes > 4 * PROGRAM_LIMITS.fileBytes) throw new Halt("files");
  }

  fillRandomly(bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      // SplitMix32
      this.#random = (this.#random + 0x9e3779b9) | 0;
      const mixed = Math.imul(this.#random ^ (this.#random >>> 16), 0x21f0aaad);
      bytes[index] = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 24;
    }
  }

  #decode(bytes: Int8Array): string {
    try {
      return this.#decoder.decode(bytes.slice(), { stream: true });
    } catch {
      throw new Halt("bytes");
    }
  }
}
