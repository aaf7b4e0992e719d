import { make } from "../../../exercise/render/dom/make.ts";
import type { Slot } from "../../../model/assessment.ts";
import { questionAnchor } from "../../classroom/row.ts";

/** A place for each problem, after its section's heading and text. One that is shown alone has the text again. */
export function questionSections(slots: Slot[], isStepwise: boolean): HTMLElement[] {
  const texts = [...document.querySelectorAll<HTMLElement>(".section-text")];
  let text: HTMLElement | undefined;
  return slots.map(({ id, repeat, heading, section }) => {
    if (heading || section || !isStepwise) text = section?.text && texts.shift();
    const shown = text && Object.assign(text.cloneNode(true), { hidden: false });
    return make(
      "section",
      { className: "item", id: questionAnchor(id, repeat) },
      heading && make("h2", { className: "section" }, heading),
      shown,
    );
  });
}

/** The one that the address names after its `#`. */
export function anchoredIn(sections: HTMLElement[]): HTMLElement | undefined {
  return sections.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash);
}
