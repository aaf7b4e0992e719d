// Turns a passage of an `.Rnw` exercise into what the renderer takes.
import { withoutSiunitx } from "../../../render/latex/siunitx.ts";
import { withoutHeldMarks } from "../text/held.ts";
import { withMarkdownInHtml } from "../text/html.ts";
import { type Translator, translation } from "../text/translation.ts";
import { maskedLatex } from "./masked.ts";
import { fromLatex } from "./prose.ts";

export const fromSweave: Translator = (source, shared) => {
  const { held, notes, setting } = translation(shared, false);
  const placed = withoutHeldMarks(source).replace(/\\?#\\?#(ANSWER\d+)\\?#\\?#/g, "##$1##");
  // A macro may bring formulas of its own.
  const masked = maskedLatex(shared.expand(maskedLatex(placed, held)), held);
  const prose = fromLatex(
    withoutSiunitx(masked, (tex) => held.hold(`$${tex}$`)),
    setting,
  );
  return held.restored(withMarkdownInHtml(prose + notes.foot(), held)).trim();
};
