import type { Files } from "../model/exercise.ts";

function renumbered(svg: string): string {
  const ids = new Map<string, string>();
  for (const [, id = ""] of svg.matchAll(/ id="((?:surface|source|image|mask|clip|pattern)-?\d+)"/g)) {
    ids.set(id, `item${ids.size}`);
  }
  return svg.replace(/(?<= id="|"#|url\(#)[\w-]+/g, (id) => ids.get(id) ?? id);
}

/** Cairo numbers its SVG ids across all plots of a process, which would make one seed give many files. */
export function withStableIds(files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, data]) => [
      name,
      name.endsWith(".svg") ? btoa(renumbered(atob(data))) : data,
    ]),
  );
}
