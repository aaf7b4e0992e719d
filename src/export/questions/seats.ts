// A platform draws from each of its pools by itself. So that no student gets one exercise from two picks, the
// exercises that a sheet picks from are dealt out among the pools.
import type { Assessment, AssessmentSection, Entry } from "../../model/assessment.ts";

/** One place in the quiz: `entry.count` questions, from among the variants of `ids`. */
export interface Seat {
  entry: Entry;
  ids: string[];
  /** On the first seat of a section. */
  section?: AssessmentSection;
}

export function seatsOf(assessment: Assessment): Seat[] {
  const seats = assessment.sections.flatMap((section) =>
    section.entries
      .flatMap((entry) => Array.from({ length: entry.pick ?? 1 }, () => entry))
      .map((entry, index): Seat => {
        return { entry, ids: entry.pick ? [] : entry.ids, section: index === 0 ? section : undefined };
      }),
  );
  const used = new Set(seats.flatMap(({ ids }) => ids));
  const open = seats
    .filter(({ entry }) => entry.pick)
    .sort((a, b) => a.entry.ids.length - b.entry.ids.length);
  const deal = (seat: Seat) => {
    const id = seat.entry.ids.find((each) => !used.has(each));
    if (id !== undefined) seat.ids.push(id) && used.add(id);
    return id !== undefined;
  };
  for (let dealing = open; dealing.length > 0; ) dealing = dealing.filter(deal);
  // As on paper, an exercise comes twice only where a pick has no other left.
  for (const seat of open.filter(({ ids }) => ids.length === 0)) {
    const own = seats.filter(({ entry }) => entry === seat.entry).flatMap(({ ids }) => ids);
    seat.ids.push(...seat.entry.ids.filter((id) => !own.includes(id)).slice(0, 1));
  }
  return seats;
}
