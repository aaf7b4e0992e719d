// Shows a part of a scanned page, with no copy of it made.
import { make } from "../../../exercise/render/dom/make.ts";
import type { Rectangle } from "../../scans/printed/layout.ts";
import type { Picture, View } from "../records.ts";

function placed<T extends HTMLElement>(element: T, place: Rectangle, crop: Rectangle): T {
  const percent = (length: number, whole: number) => `${(100 * length) / whole}%`;
  Object.assign(element.style, {
    left: percent(place.x - crop.x, crop.width),
    top: percent(place.y - crop.y, crop.height),
    width: percent(place.width, crop.width),
    height: percent(place.height, crop.height),
  });
  return element;
}

export function figure({ src, caption, sheet }: Picture): HTMLElement {
  const image = make("img", { src, alt: `Scan: ${caption}` });
  const shown = make("div", { className: sheet ? "crop" : "whole" }, image);
  if (sheet) {
    const { width, height, crop, frames, masks } = sheet;
    shown.style.aspectRatio = `${crop.width} / ${crop.height}`;
    shown.style.setProperty("--millimetres", String(crop.width));
    placed(image, { x: 0, y: 0, width, height }, crop);
    shown.append(
      ...frames.map((frame) => placed(make("i", { className: "frame" }), frame, crop)),
      ...masks.map((mask) => placed(make("i", { className: "mask" }), mask, crop)),
    );
  }
  return make("figure", {}, shown, make("figcaption", {}, caption));
}

/** What stands in the middle of the screen. It is given once its pictures can be painted at once. */
export async function stageFor(view: View, isWhole = false): Promise<HTMLElement> {
  const pictures =
    view.kind === "page" ? view.scans.map(({ picture }) => picture) : isWhole ? view.pages : view.crops;
  const stage = make(
    "div",
    { className: view.kind === "page" ? "side-by-side" : "" },
    ...pictures.map(figure),
  );
  if (view.kind === "answer" && view.text !== undefined) {
    const className = `handed ${view.isCode ? "code" : view.takes ? "short" : ""}`;
    stage.append(make("pre", { className, dir: "auto" }, view.text || make("i", {}, "No answer")));
  } else if (pictures.length === 0)
    stage.append(make("p", { className: "nothing" }, "There is no scan of this."));
  const decoded = [...stage.querySelectorAll("img")].map((image) => image.decode());
  // A tab in the background decodes nothing.
  if (!document.hidden) await Promise.allSettled(decoded);
  return stage;
}
