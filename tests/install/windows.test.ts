// Windows' own node.exe, under Wine, takes the tutorial's course from `init` to `grade`.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { afterAll, expect } from "vitest";
import { findAssessment } from "../../src/course/assessments/files.ts";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { usableInstance } from "../../src/exercise/formats/instance.ts";
import { published } from "../../src/exercise/formats/readers.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { withRuntime } from "../../src/jobs/job.ts";
import { planAssessment } from "../../src/model/assessment.ts";
import { hashOfBytes } from "../../src/model/versions/hash.ts";
import { rowsIn } from "../marking/course.ts";
import { folderWith, psetgen, ROOT, writeFiles } from "../support/cli.ts";
import { ALL_DENIED, outsideFolder, throughJavaScript } from "../support/confinement.ts";
import { testWith, tool, WINE_PREFIX } from "../support/tools.ts";

const home = folderWith();
const env = {
  ...process.env,
  WINEPREFIX: WINE_PREFIX,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  LC_ALL: "C.UTF-8",
  NODE_SKIP_PLATFORM_CHECK: "1",
};
afterAll(() => void spawnSync("wineserver", ["--kill"], { env }));

/** Under Wine, Node cannot write to a pipe. It runs `lib/` as it is, since the compiler's binary is Linux's. */
async function onWindows(cwd: string, ...args: string[]) {
  const path = join(home, "output.txt");
  const output = openSync(path, "w");
  const words = [tool("Windows' Node"), `Z:${join(ROOT, "lib/node/main.js")}`, ...args];
  const [code] = await once(
    spawn(tool("Wine"), words, { cwd, env, stdio: ["ignore", output, output] }),
    "exit",
  );
  closeSync(output);
  const text = readFileSync(path, "utf8");
  expect(code, text).toBe(0);
  return text;
}

const hashesIn = (cwd: string) =>
  Object.fromEntries(
    glob.sync("**", { cwd }).map((name) => [name, hashOfBytes(readFileSync(join(cwd, name)))]),
  );

/** The right answers to the homework, as Linux draws it for this student. */
async function handInOf(id: string, root: string) {
  const course = await loadCourse(disk, root);
  const slots = planAssessment(findAssessment(course, "homework"), "", id);
  const questions = await withRuntime(nodeHost(), course, {}, ({ runner }) =>
    Promise.all(
      slots.map(async ({ id, repeat, seed }) => {
        const exercise = published(findExercise(course, id));
        const { answers } = await usableInstance(exercise, { seed, lang: "en", runner });
        const typed = Object.fromEntries(answers.map(({ name, shown }) => [name, shown.text]));
        return { exercise: id, repeat, version: versionOf(exercise), lang: "en", typed };
      }),
    ),
  );
  const role = { school: "", field: "", teacher: "", class: "", id };
  const time = "2020-01-01T10:00:00Z";
  return JSON.stringify({ psetgen: "hand-in", version: 1, set: "homework", role, time, questions });
}

testWith("Wine", "Windows' Node")(
  "Windows builds the same site as Linux, and gives full marks for Linux's answers",
  async () => {
    mkdirSync(WINE_PREFIX, { recursive: true });
    await onWindows(home, "init", "Mes matières\\cours #1");
    const [windows, linux] = [join(home, "Mes matières", "cours #1"), join(home, "linux")];
    writeFiles(windows, { "content/course.yaml": "title: Cours\nprebuilt: 3\n" });
    cpSync(windows, linux, { recursive: true });
    for (const name of glob.sync("{content,exercises}/**", { cwd: windows })) {
      writeFiles(windows, { [name]: readFileSync(join(windows, name), "utf8").replaceAll("\n", "\r\n") });
    }

    expect(await onWindows(windows, "check", "--seeds", "3")).toContain("2 passed");
    await onWindows(windows, "build");
    expect((await psetgen(linux, ["build"])).code).toBe(0);
    const site = hashesIn(join(linux, "dist"));
    expect(site).toHaveProperty(["en/exercises/mean/index.html"]);
    expect(hashesIn(join(windows, "dist"))).toEqual(site);

    writeFiles(windows, { "inbox/ada.json": await handInOf("ada", linux) });
    await onWindows(windows, "grade", "homework", "inbox", "--out", "out\\graded");
    expect(rowsIn(join(windows, "out/graded/grades.csv")).ada).toMatchObject({ total: "3" });
  },
  600_000,
);

testWith("Wine", "Windows' Node")("on Windows too, a generator reaches no file of the machine", async () => {
  const { folder, expectUntouched } = outsideFolder();
  const code = throughJavaScript(`Z:${folder}`);
  const course = folderWith({
    "exercises/try.md": `\`\`\`python generate\n${code}\n\`\`\`\n\nIt gave #< x >#.\n`,
    "exercises/mount.md": `\`\`\`r generate\ndir.create("m")\nx <- try(webr::mount("m", "Z:${folder}", "NODEFS"))[1]\n\`\`\`\n\nIt gave #< x >#.\n`,
  });
  mkdirSync(WINE_PREFIX, { recursive: true });
  expect(await onWindows(course, "show", "try")).toContain(ALL_DENIED);
  expect(await onWindows(course, "show", "mount")).toContain("cannot mount a folder");
  expectUntouched();
});
