export const FENCE = /^\s*(?:[*-] +)?(`{3,}|~{3,})[^`]*$/;

/** Follows code fences line by line. A longer fence may hold shorter ones. */
export class Fences {
  #open = "";

  get isOpen(): boolean {
    return this.#open !== "";
  }

  read(line: string): void {
    const [, fence] = FENCE.exec(line) ?? [];
    if (fence && !this.#open) this.#open = fence;
    else if (fence?.startsWith(this.#open)) this.#open = "";
  }
}
