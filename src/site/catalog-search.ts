import { parseTagQuery } from "../course/tag-query.ts";
import type { CatalogRow } from "./records.ts";

export type Filters = Partial<Record<"q" | "tags" | "path" | "level" | "kind" | "author", string>>;

function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Prepares the rows once, and gives a search over them. It throws a fault for a broken tag query. */
export function searchOver(rows: CatalogRow[]): (filters: Filters) => CatalogRow[] {
  const prepared = rows.map((row) => {
    const name = folded([row.id, row.title, row.path, ...row.tags].join(" "));
    return { row, name, all: `${name} ${folded(row.words)}` };
  });
  return ({ q = "", tags = "", path, level, kind, author }) => {
    const isTagQuery = /\b(AND|OR|NOT)\b|^tags:/.test(q);
    const queries = [tags, isTagQuery ? q : ""].filter((query) => query.trim()).map(parseTagQuery);
    const words = isTagQuery ? [] : folded(q).split(/\s+/).filter(Boolean);
    const found = prepared.filter(
      ({ row, all }) =>
        (!path || `${row.path}/`.startsWith(`${path}/`)) &&
        (!level || row.level === level) &&
        (!kind || row.kind === kind) &&
        (!author || row.author === author) &&
        words.every((word) => all.includes(word)) &&
        queries.every((query) => query.matches(row.tags)),
    );
    const isNamed = ({ name }: { name: string }) => words.every((word) => name.includes(word));
    return [...found.filter(isNamed), ...found.filter((entry) => !isNamed(entry))].map(({ row }) => row);
  };
}
