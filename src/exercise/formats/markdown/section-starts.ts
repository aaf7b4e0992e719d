// Decides which headings start a question, a hint or a solution. No solution may print, and no question may vanish,
// so what could be either is reported as a doubt.
import { blanksIn } from "../../render/segments.ts";
import { type Heading, headingsIn, LINE } from "./headings.ts";
import type { Section } from "./source.ts";

export interface Start {
  /** At `context`, the question goes on after a hint or a solution, and the heading is printed. */
  kind: Section["kind"];
  heading: Heading;
}

export interface Doubt {
  heading: Heading;
  /** `printed`: it may head a solution or hint. `hidden`: it may head more of the question. */
  fate: "printed" | "hidden";
  kind: "hint" | "solution";
}

/** A heading with the text up to the next. */
interface Block extends Heading {
  isEmpty: boolean;
  hasBlank: boolean;
}

const COMPUTED_BLANK = /\[\[[^[\]\n]*#</;
const DEEPEST_STANDARD = 3;

/** Only a blank's first place counts, since a solution may name it again. */
function blocksOf(text: string, names: string[]): { opening: Omit<Block, keyof Heading>; blocks: Block[] } {
  const unplaced = new Set(names);
  const contents = (from: number, to?: number) => {
    const own = text.slice(from, to);
    const placed = blanksIn(own).filter(({ name }) => unplaced.delete(name));
    return {
      isEmpty: !/[^\s_.…\\]/.test(own.replace(/#<!\n*>#/g, "")),
      hasBlank: placed.length > 0 || (unplaced.size > 0 && COMPUTED_BLANK.test(own)),
    };
  };
  const headings = headingsIn(text);
  return {
    opening: contents(0, headings[0]?.start),
    blocks: headings.map((heading, index) => ({
      ...heading,
      ...contents(heading.end, headings[index + 1]?.start),
    })),
  };
}

function isStandard({ meaning, level }: Heading): boolean {
  return meaning?.certainty === "standard" && level <= DEEPEST_STANDARD;
}

/** For each block, what it holds together with the plain blocks below it. */
function withSubsections(blocks: Block[]): Block[] {
  const whole = blocks.map((block) => ({ ...block }));
  let open: Block[] = [];
  for (const block of whole) {
    open =
      isStandard(block) && block.meaning?.kind === "question"
        ? []
        : open.filter(({ level }) => level < block.level);
    const isHelp = block.meaning && block.meaning.kind !== "question";
    for (const above of open) {
      above.isEmpty = false;
      above.hasBlank ||= block.hasBlank && !isHelp && !(above.meaning?.kind === "solution" && block.meaning);
    }
    open.push(block);
  }
  return whole;
}

class Outline {
  readonly starts: Start[] = [];
  readonly doubts: Doubt[] = [];
  /** The hint or solution that is open, and whether its text starts with a further heading. */
  #help?: { kind: Doubt["kind"]; block: Block; isListing: boolean; beside?: Block };
  #questionLevel?: number;
  #hasText: boolean;
  #hasAsked: boolean;
  /** Since the last question's heading. */
  #hasBlank: boolean;
  /** Whether the file has any question or blank. */
  readonly #asks: boolean;

  constructor(opening: Pick<Block, "isEmpty" | "hasBlank">, asks: boolean) {
    this.#asks = asks;
    this.#hasBlank = opening.hasBlank;
    this.#hasText = !opening.isEmpty;
    this.#hasAsked = opening.hasBlank;
  }

  /** `isBare`: another heading follows it at once. */
  add(block: Block, isBare: boolean): void {
    if (!this.#staysInSolution(block) && !this.#startsQuestion(block) && !this.#startsHelp(block, isBare))
      this.#goesOn(block);
    this.#hasText = true;
    this.#hasAsked ||= block.hasBlank;
    this.#hasBlank ||= block.hasBlank;
  }

  /** As "### Question 1" does under "## Solutions". */
  #staysInSolution(block: Block): boolean {
    const help = this.#help;
    if (help?.kind !== "solution" || block.meaning?.kind !== "question" || block.hasBlank) return false;
    if (block.level < help.block.level || (block.level === help.block.level && block.level < LINE))
      return false;
    const isQuestion = isStandard(block) || block.level === help.block.level;
    if (isQuestion && !help.isListing) {
      if (isStandard(block) && block.level <= (this.#questionLevel ?? 0)) return false;
      this.doubts.push({ heading: block, fate: "hidden", kind: "solution" });
    }
    return true;
  }

  #startsQuestion(block: Block): boolean {
    const { kind, certainty } = block.meaning ?? {};
    const isOne = isStandard(block) || this.#questionLevel !== undefined || block.points !== undefined;
    if (kind !== "question" || certainty !== "standard" || !isOne) return false;
    this.starts.push({ kind, heading: block });
    this.#help = undefined;
    this.#questionLevel = block.level;
    this.#hasAsked = true;
    this.#hasBlank = false;
    return true;
  }

  #startsHelp(block: Block, isBare: boolean): boolean {
    const { kind, certainty, needsQuestion } = block.meaning ?? {};
    if (!kind || kind === "question" || block.hasBlank) return false;
    if (!isStandard(block)) {
      // A heading inside a solution never makes a hint of it, which would show sooner.
      const isInside = this.#help && (block.level > this.#help.block.level || certainty === "possible");
      if (isInside && (this.#help?.kind === "solution" || kind === "hint")) return true;
      if ((block.isEmpty && !(isBare && block.level === LINE)) || !this.#hasText) return false;
      if (certainty === "possible" && !this.#hasAsked) return false;
      if (
        certainty === "possible" ||
        (kind === "solution" && !this.#hasAsked && (this.#asks || needsQuestion))
      ) {
        if (this.#help) return false;
        this.doubts.push({ heading: block, fate: "printed", kind });
        return true;
      }
    }
    this.starts.push({ kind, heading: block });
    this.#help = { kind, block, isListing: isBare };
    return true;
  }

  /** A plain heading after a hint or a solution. */
  #goesOn(block: Block): void {
    const help = this.#help;
    if (!help) return;
    const { kind, block: opening } = help;
    const isBeside = block.level <= opening.level;
    const isQuestion = block.meaning?.kind === "question";
    const doubt = (heading: Block) => this.doubts.push({ heading, fate: "hidden", kind });
    if (block.hasBlank || (isBeside && isQuestion)) {
      // "Solution A" may be one of two beakers, if it comes before the first blank.
      if (kind === "solution" && !isQuestion && !this.#hasBlank) doubt(opening);
      else if (help.beside) doubt(help.beside);
      this.starts.push({ kind: "context", heading: block });
      this.#help = undefined;
    } else if (isBeside && (block.level < LINE || kind === "hint")) {
      if (isStandard(opening)) help.beside ??= block;
      else doubt(block);
    }
  }
}

/** `names` are those of the answers. With `isPlain`, only the basic headings count. */
export function sectionStarts(
  text: string,
  names: string[],
  isPlain: boolean,
): Pick<Outline, "starts" | "doubts"> {
  const { opening, blocks: found } = blocksOf(text, names);
  const own = found.map((block) =>
    !isPlain || (block.meaning?.isBasic && (isStandard(block) || block.meaning.kind === "question"))
      ? block
      : { ...block, meaning: undefined },
  );
  const blocks = withSubsections(own);
  const asks =
    names.length > 0 || blocks.some((block) => isStandard(block) && block.meaning?.kind === "question");
  const outline = new Outline(opening, asks);
  for (const [index, block] of blocks.entries())
    outline.add(block, Boolean(own[index]?.isEmpty) && index + 1 < blocks.length);
  // A solution whose text runs on into the next question, with no heading of its own rank between them.
  const solutions = new Set(
    outline.starts.flatMap(({ kind, heading }) => (kind === "solution" ? heading.title : [])),
  );
  const firstBlank = opening.hasBlank ? -1 : own.findIndex(({ hasBlank }) => hasBlank);
  const runOn = blocks.filter(({ hasBlank, title, meaning }, index) => {
    const hasOwnText = !own[index]?.isEmpty && !own[index]?.hasBlank;
    return (
      hasBlank && index > firstBlank && meaning?.kind === "solution" && (hasOwnText || solutions.has(title))
    );
  });
  const doubts = runOn.map((heading): Doubt => ({ heading, fate: "printed", kind: "solution" }));
  return { starts: outline.starts, doubts: [...doubts, ...outline.doubts] };
}
