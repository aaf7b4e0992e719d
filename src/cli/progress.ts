import type { Progress } from "../model/progress.ts";

/** One line that updates in a terminal, and a line every few seconds in a log. */
export function progressOnStandardError(): Progress {
  const { isTTY } = process.stderr;
  let shownAt = Date.now();
  return (label, done, total) => {
    if (done === total && isTTY) process.stderr.write("\r\x1b[K");
    if (done === total || Date.now() - shownAt < (isTTY ? 100 : 3000)) return;
    shownAt = Date.now();
    // The cursor goes back to the start, so that a message overwrites the line.
    process.stderr.write(isTTY ? `\x1b[K${label} ${done}/${total}\r` : `${label} ${done}/${total}\n`);
  };
}
