// The review page.
import { make } from "../../../exercise/render/dom/make.ts";
import { messageOf } from "../../../model/fault.ts";
import type { View } from "../records.ts";
import { Unreachable } from "./api.ts";
import { answerCard } from "./cards/answer-card.ts";
import type { Card, CardContext } from "./cards/card.ts";
import { nameCard } from "./cards/name-card.ts";
import { pageCard } from "./cards/page-card.ts";
import { continueIn, focusOn, Keys, one } from "./controls.ts";
import { endCard, pileName, showFrame } from "./frame.ts";
import { stageFor } from "./pictures.ts";
import { inTurn, isTyping, listen } from "./presses.ts";
import { Tour } from "./tour.ts";

const POLL_MILLISECONDS = 2000;

const SCROLL_PIXELS = 160;

const tour = new Tour(render);
let keys = new Keys();
/** The id of what is shown with its whole paper. */
let wholeOf: string | undefined;
let ownField: Card["field"];

function say(text: string): void {
  one("#said").textContent = text;
}

function cardFor(view: View, context: CardContext): Card {
  if (view.kind === "answer") return answerCard(view, context);
  return view.kind === "page" ? pageCard(view, context) : nameCard(view, context);
}

async function toggleWhole(): Promise<void> {
  if (!tour.shown) return;
  const { view, stage } = tour.shown;
  wholeOf = wholeOf === view.id ? undefined : view.id;
  if (!wholeOf) return render();
  one("#stage").replaceChildren(await stageFor(view, true));
  const page = stage.querySelector("figcaption")?.textContent;
  const figure = [...document.querySelectorAll("#stage figure")].find((each) => each.textContent === page);
  (figure?.querySelector(".frame") ?? figure)?.scrollIntoView({ block: "center" });
}

function showTools(view: View | undefined): void {
  const { notes } = tour.overview;
  const open = (selector: string) => () => one<HTMLDialogElement>(selector).showModal();
  const undo = async () => say((await tour.undo()) ? "Undone." : "There is nothing to undo.");
  one("#tools").replaceChildren(
    ...(notes.length > 0 ? [keys.button("m", `Notes (${notes.length})`, open("#notes"), "quiet noted")] : []),
    keys.button("u", "Undo", undo, "quiet"),
    keys.button("v", tour.showsNames ? "Hide names" : "Show names", () => tour.toggleNames(), "quiet"),
    keys.button("?", "Keys", open("#help"), "quiet"),
  );
  const hasPages = view && view.kind !== "page" && view.pages.length > 0;
  one("#steps").replaceChildren(
    ...(hasPages ? [keys.button("w", "Whole paper", toggleWhole, "quiet")] : []),
    keys.button("ArrowLeft", "Back", () => tour.step(-1), "quiet"),
    keys.button("ArrowRight", "Next", () => tour.step(1), "quiet"),
    ...(view ? [keys.button("Enter", "Go on", () => tour.skip(), "quiet")] : []),
  );
  keys.on("ArrowUp", () => one("#stage").scrollBy(0, -SCROLL_PIXELS));
  keys.on("ArrowDown", () => one("#stage").scrollBy(0, SCROLL_PIXELS));
  keys.on("[", () => tour.stepPile(-1));
  keys.on("]", () => tour.stepPile(1));
}

function render(): void {
  keys = new Keys();
  const context = { tour, keys, say };
  const { shown, overview } = tour;
  // What was said may hold a name.
  const scene = `${tour.showsNames} ${tour.pile}`;
  if (one("#said").dataset.scene !== scene) say("");
  one("#said").dataset.scene = scene;
  showFrame(context);
  showTools(shown?.view);
  const card = shown ? { ...cardFor(shown.view, context), stage: shown.stage } : endCard(context);
  const pile = overview.piles.find(({ id }) => id === tour.pile);
  const count = `${tour.index + 1} of ${overview.items.length}`;
  const isCounted = card.heading === `Student ${tour.index + 1}`;
  const place = shown && (isCounted ? `Student ${count}` : `${card.heading} · ${count}`);
  one("#where").replaceChildren(pile ? pileName(pile) : "Review", " ", make("small", {}, place));
  one("#failure").textContent = "";
  const stage = one("#stage");
  if (stage.dataset.id !== (shown?.view.id ?? "")) {
    wholeOf = undefined;
    stage.scrollTop = 0;
  }
  const below = card.below?.some(Boolean) ? [make("div", { className: "below" }, ...card.below)] : [];
  if (!wholeOf) stage.replaceChildren(card.stage, ...below);
  stage.dataset.id = shown?.view.id ?? "";
  one("#panel").replaceChildren(make("div", {}, ...card.panel));
  ownField = card.field;
  if (ownField) focusOn(ownField);
  history.replaceState(null, "", `#${encodeURIComponent(tour.pile)}`);
}

/** A digit is saved at once. If a decimal mark follows, that is taken back, and the number goes on in the field. */
async function press(command: string): Promise<unknown> {
  const digit = tour.lastDigit;
  tour.lastDigit = undefined;
  if (!/^[.,/-]$/.test(command)) return keys.find(command)?.();
  const start = command === "-" ? undefined : digit;
  if (start?.isSaved) await tour.undo();
  const field = document.querySelector<HTMLInputElement>("#points");
  if (!field) return;
  continueIn(field, (start?.text ?? "") + command);
  say("Finish the number, and press Enter.");
}

function showFailure(error: unknown): void {
  one("#failure").textContent = messageOf(error);
  one("#failure").dataset.isUnreachable = String(error instanceof Unreachable);
}

async function poll(): Promise<void> {
  await tour.catchUp();
  if (one("#failure").dataset.isUnreachable === "true") one("#failure").textContent = "";
}

one("#stage").tabIndex = 0;
listen(press, showFailure);
addEventListener("pointerdown", () => {
  tour.lastDigit = undefined;
});
addEventListener("keydown", ({ key }) => {
  if (key === "Escape") tour.keepsTyping = false;
});
inTurn(async () => {
  await tour.start(decodeURIComponent(location.hash.slice(1)));
  setInterval(
    () => document.hidden || isTyping(ownField) || document.body.ariaBusy || inTurn(poll),
    POLL_MILLISECONDS,
  );
});
