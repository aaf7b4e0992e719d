import type { Course } from "../../bank/course.ts";
import { withRunner } from "../../bank/runner.ts";
import { Faults } from "../../exercise/fault.ts";
import { OutputFolder } from "../../files/output-folder.ts";
import { type SiteOptions, writeSite } from "./site.ts";

/** Builds the site into `folder`, which stays as it was unless all went well. Gives the number of exercises. */
export async function buildSite(
  course: Course,
  folder: string,
  options: Omit<SiteOptions, "runner"> = {},
): Promise<number> {
  const output = new OutputFolder(folder, "site");
  try {
    const { faults, count } = await withRunner(course, options, (runner) =>
      writeSite(course, output, { ...options, runner }),
    );
    if (faults.length > 0) throw new Faults(faults);
    output.commit();
    return count;
  } finally {
    output.discard();
  }
}
