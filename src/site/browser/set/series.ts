// The code that names a batch of printed versions. Their numbers follow from it, so it brings them back on any device.
import { randomSeed } from "../../../model/seeds/seed.ts";
import { recall, remember } from "../page/memory.ts";
import { element } from "../page/page.ts";
import type { AssessmentPlan } from "./plan.ts";

/** Ends the code of a series that was made without Python or R. */
export const PREBUILT_ONLY = "*";

const newCode = () => String(100_000 + (randomSeed() % 900_000));

/** The form starts with the series that this device printed last. A link with a seed needs none. */
export function offerSeries(form: HTMLFormElement, { assessment, link, assignment }: AssessmentPlan) {
  const name = `series ${assignment?.name ?? assessment.name}`;
  const field = element<HTMLInputElement>("[name=series]", form);
  field.value = recall<string>("localStorage", name) ?? (link.seed ? "" : field.value || newCode());
  element("[name=new-series]", form).onclick = () => {
    field.value = newCode();
  };
  return {
    use(isPrebuiltOnly = false): string {
      field.value = field.value.replace(/[\s()]/g, "").toUpperCase();
      if (isPrebuiltOnly && !field.value.endsWith(PREBUILT_ONLY)) field.value += PREBUILT_ONLY;
      remember("localStorage", name, field.value);
      return field.value;
    },
  };
}
