// Hashes in version 1 of the records counted the line ends of files, which git rewrites on Windows.
import { withLineEnds } from "../model/versions/line-ends.ts";

/** Up to this many text files, each is tried with either line end. Beyond, all have the same. */
const MOST_MIXED = 3;
/** Among a code answer's checks, these were read as text, and had the same line ends everywhere. */
const READ_AS_TEXT = /\.py$|\.cs50\.ya?ml$/;

function rewritten(value: unknown, ending: () => string, key?: string, outerKey?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => rewritten(item, ending));
  if (value?.constructor !== Object) return value;
  const isFile = (name: string) => key === "files" && !(outerKey === "suite" && READ_AS_TEXT.test(name));
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      name,
      typeof inner === "string" && isFile(name)
        ? withLineEnds(inner, ending)
        : rewritten(inner, ending, name, key),
    ]),
  );
}

/** The data as it is here, and then with its `files`, at any depth, as other checkouts may have had them. */
export function* lineEndForms<T>(data: T): Generator<T> {
  yield data;
  let count = 0;
  const unix = rewritten(data, () => {
    count++;
    return "\n";
  });
  if (count === 0) return;
  yield unix as T;
  yield rewritten(data, () => "\r\n") as T;
  for (let mix = 1; count <= MOST_MIXED && mix < 2 ** count - 1; mix++) {
    let index = 0;
    yield rewritten(data, () => ((mix >> index++) & 1 ? "\r\n" : "\n")) as T;
  }
}
