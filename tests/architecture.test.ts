import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const SOURCE = join(import.meta.dirname, "..", "src");
const LAYERS =
  `exercise dom wording files tables chromium runtime packages programs render answers formats bank check paper
  print migrations records exam responses gradebook scaffold site export cli index.ts`.split(/\s+/);

const sources = readdirSync(SOURCE, { recursive: true })
  .filter((file) => /\.(ts|astro)$/.test(file))
  .map((file) => ({ file, text: readFileSync(join(SOURCE, file), "utf8") }));
const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, target]) => ({
    from: file.split(sep),
    to: relative(SOURCE, join(SOURCE, dirname(file), target)).split(sep),
  })),
);
const described = (found) => found.map(({ from, to }) => `${from.join("/")} imports ${to.join("/")}`);

test("no folder imports from one that comes after it", () => {
  expect(imports.filter(({ from }) => !LAYERS.includes(from[0]))).toEqual([]);
  expect(
    described(imports.filter(({ from, to }) => LAYERS.indexOf(to[0]) > LAYERS.indexOf(from[0]))),
  ).toEqual([]);
});

test("nothing outside formats/, nor a step that all formats share, knows a single format", () => {
  const shared = ["finish", "flaws"];
  const isInFormat = (path) => path[0] === "formats" && path.length > 2 && !shared.includes(path[1]);
  const isOutside = (path) => path[0] !== "formats" || shared.includes(path[1]);
  expect(described(imports.filter(({ from, to }) => isInFormat(to) && isOutside(from)))).toEqual([]);
});

test("no module imports itself by way of others", () => {
  const needs = new Map(
    sources.map(({ file, text }) => [
      file,
      [...text.matchAll(/^(?:import|export) (?!type )[^;"]*? from "(\.[^"]+)"/gm)].map(([, target]) =>
        join(dirname(file), target),
      ),
    ]),
  );
  const circles: string[] = [];
  const seen = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of needs.get(file) ?? []) visit(next, [...trail, file]);
  };
  for (const file of needs.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
