import { expect, test } from "vitest";
import { formatContentsLink, parseContentsLink } from "../../src/marking/hand-ins/contents-link.ts";

const parse = (query) => parseContentsLink(query, (id) => ["a", "b", "r.a", "r", "é 1"].includes(id));

test.each([
  [
    "a&b=2",
    {
      entries: [
        { id: "a", count: 1 },
        { id: "b", count: 2 },
      ],
      step: undefined,
    },
  ],
  ["a&&b", { step: 0 }],
  ["a&&b&&&r.a", { step: 2 }],
  [
    "r.a&r.a.n=-3%2C4&cheader=Week%201&seed=x&bare",
    { entries: [{ id: "r.a", given: { n: "-3,4" } }], heading: "Week 1", seed: "x", others: ["bare"] },
  ],
  ["%C3%A9%201", { entries: [{ id: "é 1" }] }],
])("%s is read, and written back", (query, expected) => {
  expect(parse(`?${query}`)).toMatchObject({ ...expected, problems: [] });
  expect(parse(formatContentsLink(parse(query)))).toEqual(parse(query));
});

test.each([
  ["a&zz", "unknownItem"],
  ["a&%E0%A4%A", "unknownItem"],
  ["a=-1", "badItem"],
  ["a=99999999999", "tooMany"],
])("%s is reported", (query, kind) => expect(parse(query).problems).toMatchObject([{ kind }]));
