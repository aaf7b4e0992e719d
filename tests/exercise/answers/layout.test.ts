import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { TYPES } from "../../../src/exercise/answers/registry.ts";

const SOURCE = join(import.meta.dirname, "../../../src");

test.each(Object.entries(TYPES))(
  "the folder of %s has what pages load by its name",
  async (name, { page, variant }) => {
    const { marking } = await import(`../../../src/exercise/answers/${name}/marking.ts`);
    expect(marking.judge).toBeTypeOf("function");
    const hasWidget = page.hasWidget ?? variant?.({ grid: {} }).page.hasWidget;
    expect(existsSync(join(SOURCE, "exercise", "answers", name, "widget.ts"))).toBe(Boolean(hasWidget));
  },
);

test("no code outside a type's folder asks for a type by its name", () => {
  const asks = /(?:answer|settings)\??\.type(?: [!=]== "|\.\w+\(|\) \{)/;
  const isOwn = (file: string) =>
    Object.keys(TYPES).some((name) => file.startsWith(`exercise${sep}answers${sep}${name}${sep}`));
  const files = readdirSync(SOURCE, { recursive: true }).filter(
    (file) => /\.(ts|astro)$/.test(file) && !isOwn(file),
  );
  expect(files.filter((file) => asks.test(readFileSync(join(SOURCE, file), "utf8")))).toEqual([]);
});
