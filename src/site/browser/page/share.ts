import { copyField } from "../../../exercise/render/dom/take-away.ts";
import { siteWords } from "../../../wording/topics.ts";
import { embedSnippet } from "../embed/snippet.ts";
import { element, settings } from "./page.ts";

/** Wires the share button to its dialog. `linkFor` is asked again whenever the dialog's form changes. */
export function offerSharing(linkFor: (choices: FormData) => string): void {
  const say = siteWords(settings.lang);
  const dialog = element<HTMLDialogElement>("#share");
  const form = element<HTMLFormElement>("form", dialog);
  const field = element<HTMLInputElement>("[name=link]", form);
  const snippet = form.querySelector<HTMLTextAreaElement>("[name=snippet]");
  const status = element("[role=status]", form);
  const update = async () => {
    field.value = linkFor(new FormData(form));
    if (snippet) snippet.value = embedSnippet(field.value, document.title);
    status.textContent = "";
    const { renderSVG } = await import("uqr");
    try {
      element(".qr", form).innerHTML = renderSVG(field.value, { border: 3 });
    } catch {
      element(".qr", form).replaceChildren();
      status.textContent = say("qrTooLong");
    }
  };
  form.addEventListener("input", update);
  element("#share-button").addEventListener("click", () => {
    dialog.showModal();
    void update();
  });
  const copy = async (source: HTMLInputElement | HTMLTextAreaElement) => {
    if (await copyField(source)) status.textContent = say("copied");
  };
  element("[name=copy]", form).addEventListener("click", () => copy(field));
  if (snippet) element("[name=copy-snippet]", form).addEventListener("click", () => copy(snippet));
}
