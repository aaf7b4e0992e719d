import type { LastingOutput } from "../../files/output-folder.ts";
import type { Reply } from "../../hosts/node/file-server.ts";

/** A site in memory. The one before it stays whole, to be served until this one is. */
export class MemoryOutput implements LastingOutput {
  readonly files = new Map<string, Reply>();
  readonly #earlier: ReadonlyMap<string, Reply>;

  constructor(earlier: ReadonlyMap<string, Reply>) {
    this.#earlier = earlier;
  }

  write(name: string, content: string | Uint8Array): void {
    this.files.set(name, { name, content });
  }

  copy(name: string, file: string): void {
    this.files.set(name, { file });
  }

  read(name: string): string | Uint8Array {
    const reply = this.files.get(name);
    if (!reply || "file" in reply) throw new Error(`${name} was not written.`);
    return reply.content;
  }

  /** Nobody else can change what is in memory. */
  stampOf(name: string): string | undefined {
    return this.files.has(name) || this.#earlier.has(name) ? "" : undefined;
  }

  keep(name: string): void {
    if (!this.files.has(name)) this.files.set(name, this.#earlier.get(name) as Reply);
  }
}
