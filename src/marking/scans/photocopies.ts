// A paper that was photocopied has several writers, and each of its pages must be given to one of them.
import type { ScannedPage } from "./page-record.ts";
import type { Script } from "./script.ts";

/** The pages that lie with a copy's own student only by default, while another of its writers lacks that page. */
export function unclaimedPages(scripts: Script[]): Set<ScannedPage> {
  const own = new Map(
    scripts.filter(({ student }) => student === undefined).map((each) => [each.copy, each]),
  );
  return new Set(
    scripts
      .filter(({ student }) => student !== undefined)
      .flatMap(
        ({ copy, pages }) =>
          own
            .get(copy)
            ?.pages.filter((_, index) => !pages[index]?.length)
            .flat() ?? [],
      )
      .filter(({ placing }) => !placing),
  );
}
