import { join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { afterAll, afterEach, expect, test } from "vitest";
import { encodeMessage, messagesFrom } from "../../../../src/hosts/node/runtime/confinement/messages.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";
import { ALL_DENIED, outsideFolder, SECRET, throughJavaScript } from "../../../support/confinement.ts";

process.env.TEACHERS_TOKEN = SECRET;
const runner = new NodeRunner();
afterAll(() => runner.close());
const { folder, expectUntouched } = outsideFolder();
afterEach(expectUntouched);
const [quoted, notes] = [folder, join(folder, "notes.txt")].map((path) => JSON.stringify(path));

const run = (language, code, engine = "wasm") =>
  runner.run({
    language,
    engine,
    code,
    seed: 7,
    names: ["x"],
    files: {},
    given: {},
    packages: [],
    timeLimit: 60,
  });

test.each([
  ["python", `import pyodide_js\npyodide_js.mountNodeFS("/m", ${quoted})`, "machine"],
  ["python", "from js import process", "machine"],
  ["python", `import sys\nsys.modules["pyodide_js"].mountNodeFS("/m", ${quoted})`, "error"],
  ["python", `import os\nos.system("echo > " + ${quoted} + "/new.txt")`, "machine"],
  ["python", `x = open(${notes}).read()`, "file"],
  ["python", String.raw`open("..\\..\\new.txt", "w").write("1")`, "machine"],
  ["r", `dir.create("m"); webr::mount("m", ${quoted}, "NODEFS")`, "machine"],
  ["r", `dir.create("m"); webr::mount("m", ${notes})`, "error"],
  ["r", 'x <- webr::eval_js("1")', "machine"],
  ["r", `system(paste0("echo > ", ${quoted}, "/new.txt"))`, "machine"],
  ["r", `x <- readLines(${notes})`, "file"],
  ["r", 'x <- readLines("/psetgen/jobs.R")', "file"],
])("%s is refused, and the next run works: %s", async (language, code, kind) => {
  expect(await run(language, code)).toMatchObject({ ok: false, kind });
  expect(await run(language, "x = 1")).toMatchObject({ variables: { x: 1 } });
});

const inJavaScript = (body) =>
  run("python", `from pyodide.ffi import to_js\nx = to_js([]).constructor.constructor("${body}")()`);

test("code that finds its way to JavaScript still reaches nothing", async () => {
  expect(await run("python", throughJavaScript(folder))).toMatchObject({ variables: { x: ALL_DENIED } });
  expect(await inJavaScript("return String(process.env.TEACHERS_TOKEN)")).toMatchObject({
    variables: { x: "undefined" },
  });
});

test("a process that ends fails its job, and is replaced", async () => {
  expect(await inJavaScript("process.exit(3)")).toMatchObject({
    kind: "crash",
    message: "it ended with code 3",
  });
  expect(await run("python", "x = 1")).toMatchObject({ variables: { x: 1 } });
});

test("a TikZ picture reads and writes no file of the machine", async () => {
  const path = folder.replaceAll("\\", "/");
  const draw = (tex) =>
    runner.draw({ tex: String.raw`\begin{tikzpicture}${tex}\end{tikzpicture}`, timeLimit: 60 });
  const reading = await draw(String.raw`\node {\input{${path}/notes.txt}};`);
  expect(reading.ok).toBe(false);
  expect(JSON.stringify(reading)).not.toContain(SECRET);
  const writing = String.raw`\immediate\openout5=${path}/new.txt \immediate\write5{1}\immediate\closeout5
    \immediate\write18{echo > ${path}/new.txt}\draw (0,0) -- (1,1);`;
  expect(await draw(writing)).toMatchObject({ ok: true });
});

test.each([
  ["python", `import os\nos.symlink(${quoted}, "link")`],
  ["r", `file.symlink(${quoted}, c("link", file.path(tempdir(), "link")))`],
])("on the native engine, cleaning up after %s does not delete through a link", async (language, code) => {
  expect(await run(language, code, "native")).toMatchObject({ ok: true });
  expect(await run(language, "x = 1", "native")).toMatchObject({ ok: true });
});

test("messages arrive whole, however the pipe cuts them", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.string()), fc.integer({ min: 1, max: 40 }), async (messages, size) => {
      const bytes = Buffer.concat(messages.map(encodeMessage));
      const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      const received = [];
      for await (const message of messagesFrom(Readable.from(pieces))) received.push(message);
      expect(received).toEqual(messages);
    }),
    { seed: 1 },
  ));
