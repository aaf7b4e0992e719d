// What a page of several problems holds, whether it comes from a set or from a link.
import { planSheet, type Sheet, type Slot } from "../../bank/sheet.ts";
import { randomSeed } from "../../exercise/seed.ts";
import { type ContentsLink, type LinkProblem, parseContentsLink } from "../contents-link.ts";
import type { Drawn } from "../records.ts";
import { recall, remember } from "./memory.ts";
import { embedded, settings } from "./page.ts";

export interface Item extends Slot {
  given?: Drawn["given"];
}

export interface SheetPlan {
  sheet: Sheet;
  link: ContentsLink;
  problems: LinkProblem[];
  /** Stands in for a student, so that a reload shows the same problems. */
  visitor: string;
  /** The problems for a student, a visitor or a printed version. */
  itemsFor(who: string): Item[];
}

function sheetOf({ items, heading }: ContentsLink): Sheet {
  return {
    kind: "set",
    name: "contents",
    file: "",
    title: heading ?? settings.course,
    instructions: { text: "", line: 1 },
    sections: [{ entries: items.map(({ id, count }) => ({ ids: [id], count })) }],
    shuffle: false,
    duplex: false,
  };
}

export function planPage(isId: (id: string) => boolean): SheetPlan {
  const { problems, ...link } = parseContentsLink(location.search, isId);
  const isSet = document.querySelector("script#set") !== null;
  const sheet = isSet ? embedded<Sheet>("set") : sheetOf(link);
  const visitor = recall<string>("localStorage", "visitor") ?? String(randomSeed());
  remember("localStorage", "visitor", visitor);
  const givenFor = (id: string) => link.items.find((item) => item.id === id)?.given;
  return {
    sheet,
    link,
    problems: isSet ? [] : problems,
    visitor,
    itemsFor: (who) =>
      planSheet(sheet, link.seed ?? "", who).map((slot) => ({ ...slot, given: givenFor(slot.id) })),
  };
}
