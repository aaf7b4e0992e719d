// Searching for "an opening, anything, its closing" takes quadratic time where many openings never close.

/** A pattern, and if it runs on to a closing, a pattern for that. */
export type Alternative = string | [pattern: string, closing: string];

function lastStartOf(pattern: RegExp, text: string): number {
  let last = -1;
  for (const { index } of text.matchAll(pattern)) last = index;
  return last;
}

/** What `matchAll` gives for the alternatives together. Each is given up once its last closing has gone by. */
export function* matchesOf(
  text: string,
  alternatives: Alternative[],
  flags = "g",
): Generator<RegExpExecArray> {
  const choices = alternatives.map((alternative) => {
    const [pattern, closing] = [alternative].flat();
    return { pattern, last: closing ? lastStartOf(new RegExp(closing, flags), text) : text.length };
  });
  for (let at = 0; at < text.length; ) {
    // One that is given up stays in the pattern, so that its groups keep their numbers.
    const patterns = choices.map(({ pattern, last }) => (last < at ? `(?!)(?:${pattern})` : pattern));
    const until = Math.min(text.length - 1, ...choices.flatMap(({ last }) => (last < at ? [] : last)));
    const expression = new RegExp(patterns.join("|"), flags.replace("g", "y"));
    while (at <= until) {
      expression.lastIndex = at;
      const match = expression.exec(text);
      if (match) yield match;
      at += match?.[0].length || 1;
    }
  }
}

export function replaceMatches(
  text: string,
  matches: Iterable<RegExpExecArray>,
  change: (match: RegExpExecArray) => string,
): string {
  let [result, done] = ["", 0];
  for (const match of matches) {
    result += text.slice(done, match.index) + change(match);
    done = match.index + match[0].length;
  }
  return result + text.slice(done);
}
