import { element } from "../../browser/page/page.ts";

/** Says that work is not being saved. An embedded page, which often has no storage, says it below the problem. */
export function warnUnsaved(): void {
  const notice = element("#unsaved");
  notice.textContent = element("main").dataset.unsaved = notice.dataset.text ?? "";
}
