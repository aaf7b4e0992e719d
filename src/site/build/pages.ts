import type { Content } from "../../files/file-system.ts";
import { type Assessment, exerciseIdsOf } from "../../model/assessment.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { PageContext, SiteContext } from "../page-context.ts";
import type { Bundle } from "../records.ts";
import type { PageName } from "./astro-pages.ts";
import type { ExercisePage } from "./exercise.ts";
import type { IncrementalBuild } from "./incremental.ts";

/** The site in one language. */
export interface Edition {
  lang: string;
  exercises: ExercisePage[];
  /** The paths of its catalogue's rows, and of the record that has each exercise's bundle by its id. */
  catalog: string;
  bundles: string;
  /** These have bundles of their own, in place of the bank's. */
  sealedSets: { name: string; exercises: ExercisePage[]; bundles: string }[];
  words: { any: string; exercise: string };
}

const textOf = (content: Content) =>
  typeof content === "string" ? content : new TextDecoder().decode(content);

type Props = Record<string, unknown>;

export async function writePages(
  site: SiteContext,
  editions: Edition[],
  sets: Assessment[],
  incremental: IncrementalBuild,
): Promise<void> {
  /** `derived` gives the props that follow from the others, and that only rendering needs. */
  const write = (file: string, name: PageName, props: Props & { page: PageContext }, derived?: () => Props) =>
    incremental.step(file, hashOf(props), async (output) => {
      const { renderPage } = await import("./astro-pages.ts");
      output.write(file, await renderPage(name, { ...props, ...derived?.() }));
    });

  for (const [index, { lang, exercises, catalog, bundles, words, sealedSets }] of editions.entries()) {
    const at = (
      steps: string[],
      name: PageName,
      { bundles, ...props }: Props = {},
      derived?: () => Props,
    ) => {
      const page = {
        site,
        lang,
        path: steps.map((step) => `${encodeURIComponent(step)}/`).join(""),
        root: "../".repeat(steps.length + 1),
        words: name === "Exercise" ? words.exercise : words.any,
        // It changes with every exercise, so only the pages that need it name it.
        bundles: bundles as string | undefined,
      };
      return write([lang, ...steps, "index.html"].join("/"), name, { ...props, page }, derived);
    };
    const rows = exercises.map(({ row }) => row);
    const titles = new Map(rows.map(({ id, title }) => [id, title]));
    await at([], "Home", { sets, catalog }, () => ({ rows }));
    await at(["exercises"], "ExerciseList", { titles: [...titles] });
    await at(["contents"], "Contents", { bundles });
    await at(["offline"], "Offline");
    await at(["org"], "Org");
    await at(["todo"], "Todo", { sets, catalog });
    await at(["done"], "Done", { catalog });
    for (const { row, path } of exercises) {
      const bundle = (): Bundle => JSON.parse(textOf(incremental.output.read(path)));
      await at(["exercises", row.id], "Exercise", { row, path }, () => ({ bundle: bundle() }));
    }
    for (const set of sets) {
      const sealed = sealedSets.find(({ name }) => name === set.name);
      const titleOf = (id: string) =>
        sealed?.exercises.find(({ row }) => row.id === id)?.row.title ?? titles.get(id);
      const own = Object.fromEntries(exerciseIdsOf(set).map((id) => [id, titleOf(id)]));
      await at(["sets", set.name], "ProblemSet", { set, titles: own, bundles: sealed?.bundles ?? bundles });
    }
    // It is served for any path, so it alone needs to know where the site is.
    const missing = { page: { site, lang, path: "", root: site.base } };
    await write(`${lang}/404.html`, "NotFound", missing);
    if (index > 0) continue;
    await write("404.html", "NotFound", missing);
    await write("index.html", "Root", { page: { site, lang, path: "", root: "./" } });
  }
}
