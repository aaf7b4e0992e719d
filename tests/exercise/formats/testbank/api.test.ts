import { afterAll, expect, test } from "vitest";
import { loadCourse } from "../../../../src/course/course.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { startServer } from "../../../../src/hosts/node/file-server.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";
import { testBankApi } from "../../../../src/hosts/node/site/testbank-api.ts";
import { folderWith } from "../../../support/cli.ts";

const script = `import json
#< #exercise >#
print(json.dumps({"context": "Double #< SEED >#.", "questions": [], "random": {}}))
#< /exercise >#
#< #solution >#
print(json.dumps({"solutions": 2 * #< SEED >#, "random": {}}))
#< /solution >#`;
const fixed = (visibility, text = "") =>
  `---\nvisibility: ${visibility}\n---\nWhy?\n${text}\n## Question\nSay.\n## Solution\nThe secret.`;

const course = await loadCourse(
  disk,
  folderWith({
    "exercises/0Y7x.py": script,
    "exercises/0Y7x.json": '{"code": "0Y7x.py"}',
    "exercises/exam.md": fixed("private"),
    "exercises/kept.md": fixed("no-solution"),
    "exercises/outer.md": fixed("public", "\n![](kept.md)\n"),
    "exercises/fails.md": '```python generate\nraise ValueError("the secret")\n```',
  }),
);
const runner = new NodeRunner({ engine: "native" });
const logged = [];
const serve = (key) => startServer(testBankApi({ course, runner, key, log: (line) => logged.push(line) }));
const [server, keyless] = [await serve("s3"), await serve(undefined)];
afterAll(() => {
  for (const each of [server, keyless, runner]) each.close();
});

async function get(path, from = server) {
  const response = await fetch(from.url + path);
  return { status: response.status, ...(await response.json()) };
}
const REFUSED = { status: 200, solutions: "unauthorized" };

test("gives an exercise, and an odd seed's solution", async () => {
  const common = { status: 200, id: "0Y7x", seed: 3, random: {} };
  expect(await get("0Y7x?seed=3")).toEqual({ ...common, context: "Double 3.", questions: [] });
  expect(await get("0Y7x?seed=3&solution")).toEqual({ ...common, solutions: 6 });
});

test("draws a seed where none is given, and says which", async () => {
  const { seed, solutions } = await get("0Y7x?solution=True");
  expect(solutions).toBe(2 * seed);
});

test("takes the larger seeds that check50 clients draw", async () => {
  expect(await get("0Y7x?seed=4294967295&solution")).toMatchObject({ solutions: 8589934590 });
});

test("gives an even seed's solution only for the key", async () => {
  expect(await get("0Y7x?seed=4&solution&auth=s3")).toMatchObject({ solutions: 8 });
  for (const auth of ["", "&auth=", "&auth=s", "&auth=undefined"]) {
    expect(await get(`0Y7x?seed=4&solution${auth}`)).toEqual(REFUSED);
    expect(await get(`0Y7x?seed=4&solution${auth}`, keyless)).toEqual(REFUSED);
  }
});

test.each(["kept", "outer"])("keeps back the solution of %s for every seed", async (id) => {
  expect(JSON.stringify(await get(`${id}?seed=1`))).toMatch(/^(?!.*secret).*Why/);
  expect(await get(`${id}?seed=1&solution`)).toEqual(REFUSED);
  expect(JSON.stringify(await get(`${id}?seed=1&solution&auth=s3`))).toContain("The secret");
});

test("does not let on that a private exercise exists", async () => {
  for (const id of ["exam", "none"]) {
    expect(await get(`${id}?seed=1`)).toEqual({ status: 404, error: `No exercise matching ID ${id}` });
  }
  expect(await get("exam?auth=s3")).toMatchObject({ status: 200, context: "Why?" });
});

test.each(["seed=0", "seed=-1", "seed=1.5", "seed=x", "seed=4294967296", "lang=../x"])(
  "refuses %s",
  async (query) => {
    expect(await get(`0Y7x?${query}`)).toEqual({ status: 400, error: expect.stringContaining("must be") });
  },
);

test("tells only the log and the teacher why an exercise fails", async () => {
  expect(await get("fails?seed=1")).toEqual({ status: 500, error: expect.not.stringContaining("secret") });
  expect(logged.join()).toContain("the secret");
  expect((await get("fails?seed=1&auth=s3")).error).toContain("fails.md:2");
});
