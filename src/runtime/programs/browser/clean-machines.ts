import type { Language } from "../../../model/exercise.ts";
import type { Machine } from "./machine.ts";

/** What a machine has loaded. */
export interface Kind {
  language: Language;
  imports: string[];
}

/** Each holds an interpreter's memory. */
const MOST_WAITING = 3;

const keyOf = ({ language, imports }: Kind) => [language, ...new Set([...imports].sort())].join(" ");

/** The machines that wait for a later submission. No student's code has run in any of them. */
export class CleanMachines {
  readonly #create: (kind: Kind) => Machine;
  readonly #waiting: { key: string; machine: Machine }[] = [];

  constructor(create: (kind: Kind) => Machine) {
    this.#create = create;
  }

  take(kind: Kind): Machine {
    const index = this.#waiting.findIndex(({ key }) => key === keyOf(kind));
    return (index >= 0 && this.#waiting.splice(index, 1)[0]?.machine) || this.#create(kind);
  }

  keep(kind: Kind, machine: Machine): void {
    this.#waiting.push({ key: keyOf(kind), machine });
    for (const oldest of this.#waiting.splice(0, Math.max(0, this.#waiting.length - MOST_WAITING)))
      oldest.machine.close();
  }

  /** Starts one more in the background. */
  prepare(kind: Kind): void {
    const machine = this.#create(kind);
    machine.warmUp();
    this.keep(kind, machine);
  }
}
