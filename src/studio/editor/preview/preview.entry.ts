// Runs in the preview's frame, which keeps the site's and the paper's styles apart from the studio's.
import { make } from "../../../exercise/render/dom/make.ts";
import type { PageSettings } from "../../../site/records.ts";
import type { surroundings } from "../calls.ts";

export type Surroundings = Awaited<ReturnType<typeof surroundings>>;
export type PreviewWindow = { startPreview: typeof startPreview };

/** The site's code reads its settings and words as it loads, so they come first. */
async function startPreview({ lang, course, paper, wording, styles }: Surroundings) {
  const settings: PageSettings = { root: "about:blank#", lang, course, paper, hosting: "", offline: false };
  document.documentElement.lang = lang;
  document.head.append(
    make("script", { id: "settings", type: "application/json" }, JSON.stringify(settings)),
    // A frame in an exercise is told its parent's base address, and ours holds the studio's secret.
    make("base", { href: "about:blank" }),
    ...Object.entries(styles).map(([name, text]) => make("style", { id: `own-${name}-styles` }, text)),
  );
  Object.assign(globalThis, { wording });
  return (await import("./show.ts")).show;
}

// No link leads anywhere inside this frame.
addEventListener("click", (event) => {
  const link = (event.target as Element).closest("a");
  if (!link || link.hasAttribute("download")) return;
  if (/^(https?|mailto):/.test(link.href) && link.origin !== location.origin) link.target = "_blank";
  else event.preventDefault();
});
// A file that is dropped here would replace the app.
for (const name of ["dragover", "drop"] as const) {
  addEventListener(name, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
Object.assign(globalThis, { startPreview });
