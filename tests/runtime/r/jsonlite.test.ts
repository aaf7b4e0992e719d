import { afterAll, beforeAll, expect, test } from "vitest";
import { NodeRunner } from "../../../src/hosts/node/runtime/runner.ts";

const CALLS = String.raw`
toJSON(1)
toJSON(c())
toJSON(NULL, null = "null")
toJSON(list())
toJSON(character())
toJSON(setNames(list(), character()))
toJSON(list(id = "a", seed = 2147483647, questions = c(), random = list()))
toJSON(list(1, b = 2, 3, b = 4))
toJSON(list(a = list(b = list(1, "x", TRUE, NULL))))
toJSON(c(a = 1, b = 2))
toJSON(c(pi, -pi, 1/3, 2/3, 0.5, 100000, 1e5 + 0.1, 1e-4, 1e-5, 2e-5, -2e-5, 1.234e-7, 0, -0))
toJSON(c(1e10, 123456789012.345, 1e15, 1e20, 2147483647, 2147483648, 1.5e300))
toJSON(c(0.00005, 0.00015, 0.12345, 0.99995, 2.00005, 1.00015, 0.03125, 0.09375))
toJSON(c(0.5, 1.5, 2.5, 10, 100, 120.4, -0.2), digits = 0)
toJSON(c(0.125, 0.135, 2.675, 1.005, 0.001), digits = 2)
toJSON(c(pi, 1e-7, 1000 * pi), digits = 8)
toJSON(c(pi, 1e-7, 100 * pi), digits = 12)
toJSON(c(pi, 0.1 + 0.2), digits = NA)
toJSON(c(pi, 1000 * pi, 1e-7 * pi), digits = I(3))
toJSON(rnorm(300) * 10^sample(-6:10, 300, TRUE))
toJSON(round(runif(300), 5))
toJSON(c(1, NA, NaN, Inf, -Inf))
toJSON(c(1, NA, Inf), na = "null")
toJSON(list(c(1L, NA), c("a", NA), c(TRUE, NA), NA, 100000L))
toJSON(list(c("a", NA), c(TRUE, NA)), na = "string")
toJSON(c("quote \" and \\frac{1}{2}", "tab\tline\n", "μ σ 𝚞", "</b>", "\001"))
toJSON(factor(c("b", "a", NA)))
toJSON(factor(c("b", "a")), factor = "integer")
toJSON(as.Date("2020-02-29"))
toJSON(as.POSIXct("2020-02-29 12:30:00", tz = "UTC"))
toJSON(complex(real = 1, imaginary = -0.5))
toJSON(matrix(1:6, 2))
toJSON(matrix(1:6, 2), matrix = "columnmajor")
toJSON(matrix(1), auto_unbox = TRUE)
toJSON(matrix(c("a", "b"), 1, dimnames = list("r", c("x", "y"))))
toJSON(array(1:8, c(2, 2, 2)))
toJSON(tapply(1:4, c(1, 1, 2, 2), sum))
toJSON(ts(1:3))
toJSON(round(confint(lm(dist ~ speed, cars)), 2))
toJSON(coef(lm(dist ~ speed, cars)))
toJSON(quantile(1:10))
toJSON(head(iris, 2))
toJSON(head(mtcars, 2))
toJSON(iris[c(3, 7), 4:5])
toJSON(data.frame())
toJSON(data.frame(a = c(1, NA), b = c(NA, "x")))
toJSON(data.frame(a = c(1, NA)), na = "null")
toJSON(data.frame(a = c(Inf, NaN)))
toJSON(data.frame(a = 1:2, b = c("x", "y")), dataframe = "columns")
toJSON(data.frame(a = 1:2, b = c("x", "y")), dataframe = "values")
toJSON(list(a = 1, b = 1:2, c = I(1), d = list(2), e = "x"), auto_unbox = TRUE)
toJSON(list(a = unbox(1), b = unbox("x"), c = unbox(factor("f")), d = unbox(NULL)))
unbox(1:2)
toJSON(list(a = 1:2, b = list(c = "x", d = list(1, 2)), e = list(), f = NULL), pretty = TRUE)
toJSON(list(m = matrix(1:4, 2), d = data.frame(a = 1:2), s = "x, {y}: [z]"), pretty = TRUE)
trimws(capture.output(toJSON(list(a = 1))))
`
  .trim()
  .split("\n");

const runner = new NodeRunner();
afterAll(() => runner.close());

const texts = {};
beforeAll(async () => {
  const each = CALLS.map((call) => `tryCatch(as.character(${call}), error = function(error) "null")`);
  const code = `library(jsonlite)\nreal <- exists("stream_in")\nx <- list(${each.join(",\n")})`;
  for (const engine of ["wasm", "native"]) {
    const job = { language: "r", engine, code, seed: 1, files: {}, given: {}, packages: [], timeLimit: 60 };
    const outcome = await runner.run({ ...job, names: ["x", "real"] });
    expect(outcome).toMatchObject({ ok: true, variables: { real: engine === "native" } });
    texts[engine] = outcome.variables.x;
  }
});

test("only the call that is meant to fail does", () => {
  expect(CALLS.filter((_, index) => texts.native[index] === "null")).toEqual([
    'toJSON(NULL, null = "null")',
    "unbox(1:2)",
  ]);
});

test.each(CALLS.map((call, index) => [call, index]))(
  "the stand-in agrees with jsonlite on %s",
  (_, index) => {
    expect(JSON.parse(texts.wasm[index])).toEqual(JSON.parse(texts.native[index]));
  },
);
