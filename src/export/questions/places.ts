// A platform draws from each of its pools by itself. So that no student gets one exercise from two picks, the
// exercises that an assessment picks from are dealt out among the pools.
import type { Assessment, AssessmentSection, Entry } from "../../model/assessment.ts";

/** One place in the quiz: `entry.count` questions, from among the variants of `ids`. */
export interface QuizPlace {
  entry: Entry;
  ids: string[];
  /** On the first place of a section. */
  section?: AssessmentSection;
}

export function quizPlacesOf(assessment: Assessment): QuizPlace[] {
  const places = assessment.sections.flatMap((section) =>
    section.entries
      .flatMap((entry) => Array.from({ length: entry.pick ?? 1 }, () => entry))
      .map((entry, index): QuizPlace => {
        return { entry, ids: entry.pick ? [] : entry.ids, section: index === 0 ? section : undefined };
      }),
  );
  const used = new Set(places.flatMap(({ ids }) => ids));
  const open = places
    .filter(({ entry }) => entry.pick)
    .sort((a, b) => a.entry.ids.length - b.entry.ids.length);
  const deal = (place: QuizPlace) => {
    const id = place.entry.ids.find((each) => !used.has(each));
    if (id !== undefined) place.ids.push(id) && used.add(id);
    return id !== undefined;
  };
  for (let dealing = open; dealing.length > 0; ) dealing = dealing.filter(deal);
  // As on paper, an exercise comes twice only where a pick has no other left.
  for (const place of open.filter(({ ids }) => ids.length === 0)) {
    const own = places.filter(({ entry }) => entry === place.entry).flatMap(({ ids }) => ids);
    place.ids.push(...place.entry.ids.filter((id) => !own.includes(id)).slice(0, 1));
  }
  return places;
}
