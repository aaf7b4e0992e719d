// LaTeX's commands, groups and environments as a tree. What is left open, or is nested too deep, stays text.
import { LIMITS } from "../../../../model/limits.ts";

/** A `sign` is a square bracket or an ampersand. */
export type Node =
  | { kind: "text" | "sign"; source: string }
  | { kind: "command"; source: string; name: string }
  | { kind: "group"; source: string; nodes: Node[] }
  | { kind: "environment"; source: string; name: string; nodes: Node[] };

type Place = readonly [at: number, taken: number];

interface Open {
  /** Undefined for a group. */
  name?: string;
  opening: string;
  start: number;
  nodes: Node[];
}

const TOKEN = /\\(begin|end) ?\{([a-zA-Z*]{1,40})\}|\\([a-zA-Z]+|[\s\S])|[{}[\]&\\]|[^\\{}[\]&]+/g;
/** No optional argument is longer, so the search for its end need not go on. */
const OPTIONAL_NODES = 60;

export function treeOf(text: string): Node[] {
  const stack: Open[] = [{ name: "", opening: "", start: 0, nodes: [] }];
  const add = (node: Node) => stack.at(-1)?.nodes.push(node);
  const unwind = (depth: number) => {
    for (const { opening, nodes } of stack.splice(depth + 1)) {
      add({ kind: "text", source: opening });
      for (const node of nodes) add(node);
    }
  };
  for (const { 0: source, 1: edge, 2: name, 3: command, index } of text.matchAll(TOKEN)) {
    const closes = source === "}" ? stack.at(-1)?.name === undefined : edge === "end";
    const depth = closes ? stack.findLastIndex((open) => open.name === name) : -1;
    if ((source === "{" || edge === "begin") && stack.length <= LIMITS.nesting) {
      stack.push({ name, opening: source, start: index, nodes: [] });
    } else if (depth > 0) {
      unwind(depth);
      const { start, nodes } = stack.pop() as Open;
      const whole = { source: text.slice(start, index + source.length), nodes };
      add(name ? { kind: "environment", name, ...whole } : { kind: "group", ...whole });
    } else if (command) add({ kind: "command", source, name: command });
    else add({ kind: /^[[\]&]$/.test(source) ? "sign" : "text", source });
  }
  unwind(0);
  return stack[0]?.nodes ?? [];
}

export function sourceOf(nodes: Node[] = []): string {
  return nodes.map(({ source }) => source).join("");
}

export function isCommand(node: Node | undefined, ...names: string[]): boolean {
  return node?.kind === "command" && names.includes(node.name);
}

/** The stretches between the nodes that `isBorder` picks. */
export function splitAt(nodes: Node[], isBorder: (node: Node) => boolean): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (isBorder(node)) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

/** Reads through some nodes, and takes the arguments of commands. */
export class Cursor {
  readonly #nodes: Node[];
  #at = 0;
  /** How much of the text at `#at` is taken. */
  #taken = 0;

  constructor(nodes: Node[]) {
    this.#nodes = nodes;
  }

  peek(): Node | undefined {
    const node = this.#nodes[this.#at];
    return node && this.#taken ? { kind: "text", source: node.source.slice(this.#taken) } : node;
  }

  next(): Node | undefined {
    const node = this.peek();
    this.#at++;
    this.#taken = 0;
    return node;
  }

  rest(): Node[] {
    const first = this.next();
    return first ? [first, ...this.#nodes.slice(this.#at)] : [];
  }

  /** The source of the next few nodes. */
  ahead(count: number): string {
    return sourceOf(this.#nodes.slice(this.#at, this.#at + count)).slice(this.#taken);
  }

  #place(): Place {
    return [this.#at, this.#taken];
  }

  /** Takes what an anchored pattern matches of the text that comes next. */
  take(pattern: RegExp): string {
    const node = this.peek();
    const taken = (node?.kind === "text" && pattern.exec(node.source)?.[0]) || "";
    if (taken === node?.source) this.next();
    else this.#taken += taken.length;
    return taken;
  }

  /** The white space that TeX skips after a command. It ends no paragraph. */
  skipSpace(): void {
    this.take(/^[ \t]*(?:\n[ \t]*(?![ \t\n]))?/);
  }

  /**
   * One argument for each letter: `m` is in braces or a single token, `o` is optional in square brackets, and `s` an
   * optional star, which gives none. Where one is missing, nothing is taken.
   */
  arguments(signature: string): (Node[] | undefined)[] | undefined {
    const found: (Node[] | undefined)[] = [];
    const start = this.#place();
    for (const letter of signature) {
      if (letter === "s") {
        this.take(/^\*/);
        continue;
      }
      const before = this.#place();
      this.skipSpace();
      const nodes = letter === "o" ? this.#optional() : this.#required();
      if (!nodes) [this.#at, this.#taken] = letter === "o" ? before : start;
      if (!nodes && letter === "m") return undefined;
      found.push(nodes);
    }
    return found;
  }

  #optional(): Node[] | undefined {
    if (this.peek()?.source !== "[") return undefined;
    const ahead = this.#nodes.slice(this.#at + 1, this.#at + OPTIONAL_NODES);
    const length = ahead.findIndex(({ source }) => source === "]");
    if (length < 0) return undefined;
    this.#at += length + 2;
    return ahead.slice(0, length);
  }

  #required(): Node[] | undefined {
    const node = this.peek();
    if (node?.kind === "group" || node?.kind === "command") {
      this.next();
      return node.kind === "group" ? node.nodes : [node];
    }
    const letter = this.take(/^(?:\ue012\d+\ue013|[\p{L}\p{N}])/u);
    return letter ? [{ kind: "text", source: letter }] : undefined;
  }
}
