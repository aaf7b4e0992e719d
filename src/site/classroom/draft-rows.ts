// The Done page's list of answers that were typed and never checked.
import { make } from "../../exercise/render/dom/make.ts";
import { ROOT } from "../browser/page/page.ts";
import { type CatalogRow, instancePath } from "../records.ts";
import { load } from "./history/database.ts";
import { givenIn, ownNumbers } from "./history/progress.ts";
import type { Blank, Listing, Role } from "./history/records.ts";
import { about, coloured, questionAddress, row, timeText } from "./row.ts";
import { answerText } from "./work/answer-text.ts";

const MOST_ROWS = 30;

/** Undefined where no page shows these numbers any more. */
function addressOf(blank: Blank, role: Role, listings: Listing[]): string | undefined {
  const { set, exercise, repeat, seed, lang, numbers } = blank;
  if (!set) return ROOT + instancePath({ id: exercise, seed, lang }, givenIn(numbers));
  const link = listings.find(({ name }) => name === set)?.link;
  const isShown = role.id ? numbers === ownNumbers(role) : numbers.startsWith("seed");
  return isShown && (link || !set.startsWith("link-"))
    ? questionAddress({ set, link, repeat }, exercise)
    : undefined;
}

export async function draftRows(role: Role, exercises: Map<string, CatalogRow>): Promise<HTMLElement[]> {
  const [blanks, listings] = await Promise.all([load("blanks", role.key), load("listings", role.key)]);
  const questions = new Map<string, Blank[]>();
  for (const blank of blanks.filter((it) => it.isAnswered && !it.result).sort((a, b) => b.time - a.time)) {
    const key = JSON.stringify([blank.set, blank.exercise, blank.repeat, blank.numbers]);
    questions.set(key, [...(questions.get(key) ?? []), blank]);
  }
  return [...questions.values()].slice(0, MOST_ROWS).map((own) => {
    const last = own[0] as Blank;
    const title = exercises.get(last.exercise)?.title ?? last.sealed?.title;
    const href = title && addressOf(last, role, listings);
    const name = make(
      href ? "a" : "span",
      { className: "title", ...(href && { href }) },
      title ?? last.exercise,
    );
    const typed = own
      .map((blank) => coloured("unchecked", "typed", answerText(blank.typed, blank.sealed?.labels)))
      .reverse();
    // A draft from before times were noted has none.
    return row(
      [name, about(last.time > 1 && timeText(last.time)), make("span", { className: "tags" }, ...typed)],
      [],
    );
  });
}
