// Which of the Solution's code the question and the key cannot do without.
import type { Code } from "../knit/pieces.ts";
import { lendersIn } from "../knit/reuse.ts";

const NAME = /[\p{L}.][\p{L}\d._]*/gu;
const ASSIGNS = /<-|->|^[^(\n]*[^=!<>\n]=[^=]|[{;)]\s*[\w.$[\]]+\s*=[^=]|\bfor\s*\(/m;
const CHANGES_SESSION =
  /\b(library|require|source|load|data|attach|options|set\.seed|assign|eval|list2env)\s*\(/;
const DRAWS =
  /\b(sample\w*|r(unif|norm|binom|pois|exp|t|chisq|f|beta|gamma|geom|hyper|lnorm|logis|weibull|cauchy|nbinom|multinom)|mvrnorm|jitter|simulate|\w+(_to_|2)[sm]choice)\b/;

function namesIn(code: string): string[] {
  return code.match(NAME) ?? [];
}

/** The variables that some code may set: those before an arrow or `=` at a statement's start, or after `->`. */
function targetsOf(code: string): string[] {
  const sides =
    /^.*<-|->.*$|(?:^|[{;)])[^(=\n]{0,500}=(?!=)|^[ \t]*\w+\([^=\n]*\)\s*=(?!=)|\bfor\s*\(\s*\S+/gm;
  return ASSIGNS.test(code) ? (code.match(sides) ?? []).flatMap(namesIn) : [];
}

/** By the name of each function, the code that defines it: the names in that, and whether it draws. */
function functionsIn(all: Code[]) {
  const functions = new Map<string, { names: string[]; draws: boolean }[]>();
  for (const { code } of all) {
    const home = { names: namesIn(code), draws: DRAWS.test(code) };
    for (const [, name = ""] of code.matchAll(/(?<![\w.])([\w.]+)\s*(?:<-|=)\s*(?:function|\\\()/g)) {
      if (!functions.has(name)) functions.set(name, []);
      functions.get(name)?.push(home);
    }
  }
  return functions;
}

/** The hidden code that shown code after it may depend on: through a variable, the session, or the random stream. */
function dependedOn(all: Code[], isHidden: (piece: Code) => boolean): Set<Code> {
  const functions = functionsIn(all);
  const drawing = new Set(
    [...functions].flatMap(([name, homes]) => (homes.some(({ draws }) => draws) ? name : [])),
  );
  const draws = ({ code }: Code) => DRAWS.test(code) || namesIn(code).some((name) => drawing.has(name));
  const needed = new Set<Code>();
  const used = new Set<string>();
  let drawsLater = false;
  for (const piece of all.toReversed()) {
    const matters =
      (used.size > 0 && CHANGES_SESSION.test(piece.code)) ||
      (drawsLater && draws(piece)) ||
      targetsOf(piece.code).some((name) => used.has(name));
    if (isHidden(piece) && !matters) continue;
    needed.add(piece);
    for (const name of namesIn(piece.code)) {
      used.add(name);
      // A function reads its variables when it is called, which may be after the hidden code has set them.
      for (const { names } of functions.get(name) ?? []) for (const read of names.splice(0)) used.add(read);
      functions.delete(name);
    }
    drawsLater ||= draws(piece);
  }
  return needed;
}

/** A chunk counts with the code that it borrows, and needs the chunks that lend it. */
export function neededOf(all: Code[], isHidden: (piece: Code) => boolean): Set<Code> {
  const lenders = lendersIn(all);
  const whole = (piece: Code) => [piece, ...(lenders.get(piece) ?? [])].map(({ code }) => code).join("\n");
  const originals = new Map(all.map((piece) => [{ ...piece, code: whole(piece) }, piece]));
  const needed = new Set(
    [...dependedOn([...originals.keys()], isHidden)].flatMap((copy) => originals.get(copy) ?? []),
  );
  for (const piece of needed) for (const lender of lenders.get(piece) ?? []) needed.add(lender);
  return needed;
}
