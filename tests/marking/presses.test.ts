// Random presses on the marking screen's own logic, the review's and the markers' files, against a simple model.
import { cpSync, rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { disk } from "../../src/hosts/node/disk.ts";
import { Journal } from "../../src/marking/journal/journal.ts";
import { Review } from "../../src/marking/review/review.ts";
import { History, newId } from "../../src/studio/mark/history.ts";
import { withCommentToggled, withPoints, withTyped } from "../../src/studio/mark/marks.ts";
import { matchesOf } from "../../src/studio/mark/matches.ts";
import { folderWith } from "../support/cli.ts";

const [MOST, KEY, QUEUE] = [4, "7", "sum 1 x"];
/** The machine could not read the first two. */
const READ = [undefined, undefined, KEY, "8"];
const answer = { name: "x", type: "number", key: Number(KEY), shown: { text: KEY, tex: KEY }, points: MOST };

const students = READ.map((text, index) => {
  const given = text ? { as: "text", text } : { as: "unread", why: "" };
  const blanks = [{ name: "1", most: MOST, answer, given, typed: text ?? "", ref: `r${index}` }];
  const question = { number: 1, exercise: "sum", repeat: 1, lang: "en", weight: 1, blanks };
  return {
    key: `${index}`,
    id: `${index}`,
    remarks: [],
    questions: [{ ...question, origin: async () => {} }],
  };
});

function tab(folder: string, marker = "ada") {
  const source = {
    title: "",
    exercises: [],
    read: async () => ({ students, faults: [], notes: [], voided: [] }),
  };
  const tools = { faults: () => [], contextFor: (lang) => ({ lang }) };
  const review = new Review(
    { source, tools, journal: new Journal(disk, folder), voided: [], notes: [] },
    marker,
  );
  const history = new History((changes) => review.decide(JSON.parse(JSON.stringify(changes))));
  const view = (who: number) => review.view(QUEUE, `r${who}`, false);
  const edit = async (who, change) => {
    const { id, decision, standing } = await view(who);
    return { kind: "mark", about: id, before: standing, value: change(decision) };
  };
  const comment = async (id, points) => {
    const before = (await review.overview(QUEUE)).comments.find((each) => each.id === id);
    const value = points === null ? null : { pile: QUEUE, text: id, points };
    return { kind: "comment", about: id, before: before ?? { heads: [], decisions: [] }, value };
  };
  const save = async (...edits) => history.decide(await Promise.all(edits), { queue: QUEUE });
  const points = async () =>
    (await Promise.all(READ.map((_, who) => view(who)))).map(({ mark }) =>
      mark.verdict === "unchecked" ? "waits" : mark.points,
    );
  return { history, view, edit, comment, save, points };
}

/** `since` are the comments given after the points. */
function expected({ papers, comments }) {
  return papers.map(({ given, typed, since }, who) => {
    const amounts = since.map((id) => comments[id]).filter(Boolean);
    const text = typed ?? READ[who];
    const judged = text === undefined ? undefined : text === KEY ? MOST : 0;
    const start = given ?? judged ?? (amounts.length === 0 ? undefined : amounts[0] < 0 ? MOST : 0);
    if (start === undefined) return "waits";
    return Math.min(MOST, Math.max(0, start + amounts.reduce((sum, each) => sum + each, 0)));
  });
}

const press = fc.record({
  what: fc.constantFrom(..."give type new toggle toggle edit delete clear undo restart".split(" ")),
  who: fc.nat(READ.length - 1),
  which: fc.nat(9),
  amount: fc.constantFrom(-3, -1, -0.5, 0, 1, 2.5),
});

test("after any presses, each answer has the points of a simple model", async () => {
  const property = fc.asyncProperty(fc.array(press, { maxLength: 30, size: "max" }), async (presses) => {
    const folder = folderWith();
    let page = tab(folder);
    let model = { papers: READ.map(() => ({ has: [], since: [] })), comments: {} };
    let past = [];
    for (const { what, who, which, amount } of presses) {
      const ids = Object.keys(model.comments);
      const id = what === "new" ? newId() : ids[which % ids.length];
      if (!id && ["toggle", "edit", "delete"].includes(what)) continue;
      if (what === "restart") [page, past] = [tab(folder), []];
      else if (what === "undo") {
        await page.history.undo();
        model = past.pop() ?? model;
      } else past.push(structuredClone(model));
      const paper = model.papers[who];
      if (what === "give") {
        Object.assign(paper, { given: Math.abs(amount), since: [] });
        await page.save(page.edit(who, (mark) => withPoints(mark, Math.abs(amount))));
      } else if (what === "type") {
        const typed = amount > 0 ? KEY : "9";
        Object.assign(paper, { typed, given: undefined, since: [...paper.has] });
        await page.save(page.edit(who, (mark) => withTyped(mark, typed)));
      } else if (what === "new" || what === "toggle") {
        const isOn = paper.has.includes(id);
        for (const list of ["has", "since"])
          paper[list] = isOn ? paper[list].filter((each) => each !== id) : [...paper[list], id];
        if (what === "new") model.comments[id] = amount;
        const made = what === "new" ? [page.comment(id, amount)] : [];
        await page.save(
          ...made,
          page.edit(who, (mark) => withCommentToggled(mark, id)),
        );
      } else if (what === "edit" || what === "delete") {
        if (what === "edit") model.comments[id] = amount;
        else delete model.comments[id];
        await page.save(page.comment(id, model.comments[id] ?? null));
      } else if (what === "clear") {
        model.papers[who] = { has: [], since: [] };
        await page.save(page.edit(who, () => null));
      }
      expect(await page.points()).toEqual(expected(model));
    }
    expect(await tab(folder).points()).toEqual(expected(model));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("equal marks are no conflict, and each side of a conflict is offered with the points that it gives", async () => {
  const [here, there] = [folderWith(), folderWith()];
  const [ada, bo] = [tab(here), tab(there, "bo")];
  await ada.save(ada.comment("slip", -3));
  for (const who of [0, 1, 2]) await ada.save(ada.edit(who, (mark) => withCommentToggled(mark, "slip")));
  await bo.save(
    bo.comment("neat", 0),
    bo.edit(0, (mark) => withPoints(withCommentToggled(mark, "neat"), 1)),
  );
  await bo.save(bo.edit(1, (mark) => withTyped(mark, KEY)));
  await bo.save(bo.edit(2, (mark) => withPoints(mark, 1)));
  cpSync(there, here, { recursive: true });
  expect(await ada.points()).toEqual([1, "waits", 1, 0]);
  expect((await ada.view(0)).decision.comments).toEqual(["slip", "neat"]);
  const { offers } = await ada.view(1);
  expect(offers.map(({ marker, points }) => `${marker} ${points}`)).toEqual(["ada 1", "bo 4"]);
  for (const { value, points } of offers) {
    await ada.save(ada.edit(1, () => value));
    expect((await ada.points())[1]).toBe(points);
  }
});

test("a colleague's older copy of your file erases nothing, even in place of your whole folder", async () => {
  const [here, there] = [folderWith(), folderWith()];
  const ada = tab(here);
  await ada.save(ada.edit(0, (mark) => withPoints(mark, 1)));
  cpSync(here, there, { recursive: true });
  const bo = tab(there, "bo");
  await bo.save(bo.edit(3, (mark) => withPoints(mark, 2)));
  for (const who of [0, 1]) await ada.save(ada.edit(who, (mark) => withPoints(mark, 3)));
  cpSync(there, here, { recursive: true });
  expect(await tab(here).points()).toEqual([3, 3, 4, 2]);
  rmSync(here, { recursive: true });
  cpSync(there, here, { recursive: true });
  await ada.points();
  expect(await tab(here).points()).toEqual([3, 3, 4, 2]);
});

test.each([
  ["zoe", "4", "4"],
  ["lee, ann", "1", "1 2"],
  ["ann", undefined, "1 2"],
  ["2", "2", "2"],
  ["30", undefined, "301 302"],
  ["Bo Kim", undefined, "301 302"],
  ["Mueller", undefined, "4"],
  ["Nobody", undefined, ""],
])("%s picks %s from the roster", (text, sure, listed) => {
  const names = { 1: "Ann Lee", 2: "Anna Leeson", 301: "Bo Kim", 302: "Bo Kim", 4: "Zoë Müller" };
  const roster = Object.entries(names).map(([id, name]) => ({ id, name }));
  const matches = matchesOf(text, roster, true);
  expect([matches.sure?.id, matches.listed.map(({ id }) => id).join(" ")]).toEqual([sure, listed]);
});
