// Placing a page that the machine could not, and choosing among the scans of a doubled one.
import { make } from "../../../../exercise/render/dom/make.ts";
import type { Placing } from "../../../scans/page-record.ts";
import type { PageView } from "../../records.ts";
import { form, textInput, warning } from "../controls.ts";
import type { Edit } from "../history.ts";
import { Picker } from "../picker.ts";
import type { Card, CardContext } from "./card.ts";

type Scan = PageView["scans"][number];

const ASIDE: Placing = { as: "discarded" };

function placed({ key, standing }: Pick<Scan, "key" | "standing">, value: Placing | null): Edit {
  return { kind: "page", about: key, value, before: standing };
}

async function save({ tour, say }: CardContext, ...edits: Edit[]): Promise<void> {
  await tour.decide(...edits);
  const view = tour.index < 0 ? undefined : ((await tour.outcome()) as PageView);
  const scan = edits.length === 1 ? view?.scans.find(({ key }) => key === edits[0]?.about) : undefined;
  say(`${scan?.placed ?? ""} Saved.`.trim());
  await tour.moveOn();
}

const isPhotocopy = ({ standing }: Scan) => standing.decisions.some(({ value }) => "student" in value);

function knownCard(view: PageView, context: CardContext): Card {
  const { keys, say } = context;
  const { id = "", page = 1 } = view.place ?? {};
  const own: Placing = { as: "page", id, page };
  const isOne = view.scans.length === 1;
  const blocks = view.scans.map((scan, index) => {
    const others = view.scans.filter((other) => other !== scan && !isPhotocopy(other));
    const keep = () => save(context, placed(scan, own), ...others.map((other) => placed(other, ASIDE)));
    const give = () => {
      const writer = picker.picked(say);
      return writer && save(context, placed(scan, { ...own, ...writer }));
    };
    const picker: Picker = new Picker(view.classList, { likely: view.writers, onClick: give });
    const label = others.length > 0 ? "Keep this scan only" : "It is by the copy’s own student";
    return make(
      "div",
      { className: "choice" },
      make("h3", {}, scan.picture.caption),
      scan.placed && make("p", {}, scan.placed),
      keys.button(index < 9 ? String(index + 1) : undefined, label, keep),
      form(
        "choice",
        give,
        keys.field("asdgjkl"[index], "Or it is a photocopy, written by", picker.input),
        picker.list,
      ),
      isOne && keys.button("x", "Put it aside", () => save(context, placed(scan, ASIDE))),
    );
  });
  const rescans = view.rescans.map(({ file, others }) =>
    keys.button(
      undefined,
      `Keep the scans in ${file} for all doubled pages, and put ${others.length} aside`,
      () => save(context, ...others.map((other) => placed(other, ASIDE))),
    ),
  );
  return {
    heading: isOne ? "Whose page is it?" : "A doubled page",
    panel: [make("p", {}, view.why), ...view.warnings.map((text) => warning(text)), ...blocks, ...rescans],
  };
}

export function pageCard(view: PageView, context: CardContext): Card {
  const [scan] = view.scans;
  if (!scan || view.isKnown) return knownCard(view, context);
  const { keys, say } = context;
  const put = (placing: Placing | null) => save(context, placed(scan, placing));
  const [{ value: current } = { value: ASIDE }] = scan.standing.decisions;
  const paper = new Picker(view.copies, { value: view.place?.id, placeholder: "The id at its foot" });
  const number = textInput({ value: String(view.place?.page ?? ""), inputMode: "numeric", size: 4 });
  const value = current.as === "discarded" ? "" : current.student;
  const student = new Picker(view.classList, { value, placeholder: "Only for a photocopy" });
  const submit = () => {
    const id = paper.picked(say)?.student;
    const copy = view.copies.find((each) => each.id === id);
    const writer = copy && (student.isEmpty ? {} : student.picked(say));
    if (!copy || !writer) return;
    const owner = { id: copy.id, ...writer };
    if (!number.value.trim()) return put({ as: "extra", ...owner });
    const page = Number(number.value);
    if (Number.isInteger(page) && page >= 1 && page <= copy.pages) return put({ as: "page", page, ...owner });
    return say(`That paper has ${copy.pages} pages. For an extra sheet, leave the page empty.`);
  };
  const missing = view.missing.map(({ id, page }, index) =>
    keys.button(String(index + 1), `Page ${page} of copy ${id}`, () => put({ as: "page", id, page })),
  );
  const whose = keys.field("t", "Whose paper", paper.input);
  whose.className = "wide";
  return {
    heading: "A page to place",
    panel: [
      make("p", {}, view.why),
      scan.placed && make("div", { className: "standing correct" }, scan.placed),
      ...view.warnings.map((text) => warning(text)),
      form(
        "choice",
        submit,
        make("div", { className: "row" }, whose, keys.field("p", "Page", number)),
        paper.list,
        make("small", {}, "Leave the page empty for an extra sheet."),
        keys.field(undefined, "Written by", student.input),
        student.list,
        keys.button("s", "Place it", submit),
      ),
      missing.length > 0 &&
        make("div", { className: "choice" }, make("h3", {}, "Or it is one that is missing"), ...missing),
      keys.button("x", "Put it aside", () => put(ASIDE)),
      scan.placed && keys.button(undefined, "Take the placing back", () => put(null), "quiet"),
    ],
  };
}
