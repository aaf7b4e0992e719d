// Several expressions that share their variables: the sides of an equation, and the entries of a list or matrix.
import { prepare, settingFor } from "./key.ts";
import { readingsOf } from "./likeness.ts";
import { parseKey } from "./syntax/key-tree.ts";
import { numberTree, type Tree } from "./syntax/tree.ts";
import { type Algebra, readerFor } from "./typed.ts";
import { type Ratio, ratioOf } from "./values/ratio.ts";

type Assumed = Partial<Omit<Algebra, "key">>;

/** `keys` count as one key, for what that tells about spellings and names. */
export function algebraOf(
  { variables = [], positive = [], integers = [], symbols }: Assumed,
  keys?: string[],
): Algebra {
  const key = keys && ([...new Set(keys)].map((text) => `(${text})`).join("+") || "0");
  return { key, variables, positive, integers, symbols };
}

/** Throws a `Fault` for a key that cannot be read, and finds the variables. */
export function preparedVariables(assumed: Assumed, keys: string[]) {
  // Each by itself first, so that a fault quotes the one that has it.
  for (const key of keys)
    parseKey(key, assumed.variables?.length ? assumed.variables : (assumed.symbols ?? []));
  const { variables, positive, integers } = prepare(algebraOf(assumed, keys));
  return { variables, positive, integers, symbols: undefined };
}

export function entryReader(
  assumed: Assumed,
  keys: string[] | undefined,
  lang: string,
): (text: string) => Tree {
  return readerFor(algebraOf(assumed, keys), lang);
}

const sumOf = (trees: Tree[]) => trees.reduce((a, b) => ({ kind: "+", args: [a, b] }), numberTree("0"));

/** Whether `typed` is one constant multiple of `keys`. */
export function multipleOf(assumed: Assumed, keys: Tree[], typed: Tree[]): Ratio {
  const ratios = readingsOf(keys, typed).map(([wanted, given]) =>
    ratioOf(wanted, given, settingFor(algebraOf(assumed), sumOf(wanted), sumOf(given))),
  );
  return ratios.find(Boolean);
}
