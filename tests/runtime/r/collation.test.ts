import { afterAll, expect, test } from "vitest";
import { NodeRunner } from "../../../src/hosts/node/runtime/runner.ts";

const runner = new NodeRunner();
afterAll(() => runner.close());

const WORDS = `w <- c("Treatment", "control", "zinc", "Émile", "eel", "a b", "a_b", "A", "a", "10", "9", "_x", "", "Ёж", "control")
n <- seq_along(w)
`;

async function printed(engine, code) {
  const job = {
    language: "r",
    engine,
    seed: 7,
    names: [],
    files: {},
    given: {},
    packages: [],
    timeLimit: 60,
  };
  const outcome = await runner.run({ ...job, code: WORDS + code });
  return outcome.ok ? outcome.stdout : outcome;
}

test.each(["wasm", "native"])(
  "on the %s engine, small letters and capitals sort together",
  async (engine) => {
    const levels = 'cat(levels(factor(w[1:5])), "")';
    const desktop = "control eel Émile Treatment zinc ";
    expect(await printed(engine, levels)).toBe(desktop);
    expect(await printed(engine, `invisible(Sys.setlocale("LC_COLLATE", "C")); ${levels}`)).toBe(
      "Treatment control eel zinc Émile ",
    );
    expect(await printed(engine, levels)).toBe(desktop);
    const swedish = 'invisible(Sys.setlocale("LC_COLLATE", "sv_SE.UTF-8")); cat(sort(c("ö", "z", "P")))';
    expect(await printed(engine, swedish)).toBe("P z ö");
  },
);

// The native engine sorts with R's own ICU, and none of the glue's code.
test.each([
  "sort(w); sort(w, decreasing = TRUE); sort(c(w, NA), na.last = TRUE); sort(setNames(w, n))",
  'sort(w, method = "radix"); order(w, method = "radix"); sort(character()); sort(NA_character_)',
  "order(w); order(n %% 2, w, decreasing = TRUE); order(c(NA, w), na.last = NA); sort.list(w); order(I(w))",
  'rank(w); rank(w, ties.method = "first"); xtfrm(w); is.unsorted(c("a", "B")); sort.int(w, index.return = TRUE)',
  "table(w); tapply(n, w, sum); names(split(n, w)); aggregate(n ~ w, FUN = sum); xtabs(n ~ w); as.factor(w)",
  "merge(data.frame(w, n), data.frame(w = w[1:5])); levels(interaction(w[1:2], w[8:9])); rowsum(n, w)",
  "g <- rep(w[1:2], 3); round(coef(lm(c(9, 1, 8, 2, 7, 3) ~ g)), 6)",
  'w < "d"; w >= rev(w); outer(w[1:3], w[1:3], ">"); c(k = "a") <= "B"; 10 < "9"; NA < "a"',
  'max(w); min(w[1:5]); range(w[1:5], NA, na.rm = TRUE); max(w, NA); pmin(w, "d"); pmax(w, rev(w))',
  'as.Date("2020-01-02") > "2020-01-01"; ordered(w[1:2], w[1:2]) < "control"; max(ordered(w)); range(n)',
  'Ops.own <- function(e1, e2) .Generic; Summary.own <- function(...) .Generic; o <- structure(1, class = "own"); o < 1; max(o)',
  'invisible(setClass("P", representation(a = "numeric"))); invisible(setMethod("<", c("P", "P"), function(e1, e2) 5)); new("P") < new("P")',
])("webR gives what desktop R gives: %s", async (code) => {
  const desktop = await printed("native", code);
  expect(desktop).toMatch(/\d/);
  expect(await printed("wasm", code)).toBe(desktop);
});
