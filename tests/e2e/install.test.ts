import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { folderWith, ROOT, writeFiles } from "../support/cli.ts";
import { visit } from "../support/site.ts";

// npm's own variables would point these installs at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_)?prefix|package|lifecycle)/i.test(name),
  ),
);
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
const SLOW = 600_000;

/** A git repository of the files as they are now, committed or not. */
const repository = folderWith();
beforeAll(async () => {
  const files = (
    await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
  ).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  await run(repository, "git", "init", "-q");
  await run(repository, "git", "add", ".");
  await run(
    repository,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "Copy",
  );
});

async function tarball() {
  symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"), "junction");
  return join(repository, (await run(repository, "npm", "pack", "--silent")).trim().split("\n").at(-1));
}

const stateOf = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);

const PROGRAM = `import { type Instance, openCourse } from "psetgen";
const course = await openCourse("mon cours");
const instance: Instance = await course.instance("circle", { seed: 7 });
const { points } = await course.mark(instance, { area: instance.answers[0]?.shown?.text ?? "" });
// @ts-expect-error The types are real ones.
points.length;
console.log(points);
await course.close();
`;

const install = (home, source, ...flags) =>
  run(home, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...flags, source);

/** Installs psetgen in a folder with spaces and accents, and takes a course through every command. */
async function useFrom(source, language) {
  const home = join(folderWith(), "Mes matières");
  mkdirSync(home);
  writeFiles(home, { "package.json": '{"type": "module"}' });
  await install(home, source);
  const installed = stateOf(join(home, "node_modules"));
  const bin = join(home, "node_modules", ".bin", "psetgen");
  const course = join(home, "mon cours");
  await run(home, bin, "init", "mon cours");

  // One interpreter for each way of installing keeps this quick.
  const [id, other] = language === "python" ? ["circle", "mean"] : ["mean", "circle"];
  for (const unused of [`exercises/${other}.md`, "content/sets"])
    rmSync(join(course, unused), { recursive: true });
  writeFiles(course, { "content/exams/quiz.md": `---\nexercises: [${id}]\n---\n` });
  expect(await run(course, bin, "check", "--seeds", "5")).toContain("1 passed");
  await run(course, bin, "build");
  expect(readFileSync(join(course, `dist/en/exercises/${id}/index.html`), "utf8")).toContain('class="blank"');
  await run(course, bin, "exam", "quiz", "--copies", "1");
  expect(readFileSync(join(course, "out/quiz/keys.pdf"), "latin1")).toMatch(/^%PDF/);

  const dev = spawn(bin, ["dev", "--port", "0"], { cwd: course });
  onTestFinished(() => void dev.kill());
  const page = await visit(`${/http:\S+/.exec(await once(dev.stdout, "data"))[0]}en/exercises/${id}/`);
  const file = `exercises/${id}.md`;
  const text = readFileSync(join(course, file), "utf8");
  writeFiles(course, { [file]: `${text}$\\nosuch$` });
  await page
    .getByRole("alert")
    .getByText(`${file}:${text.split("\n").length}: TeX`)
    .waitFor();
  writeFiles(course, { [file]: text.replace("## Hint", "Mended.\n\n## Hint") });
  await page.getByText("Mended.").waitFor();
  await page.close();
  expect(stateOf(join(home, "node_modules"))).toEqual(installed);
  return { home, bin, course };
}

test(
  "installed from a git URL, it does its whole job, and has a typed API",
  async () => {
    const { home } = await useFrom(`git+${pathToFileURL(repository)}`, "python");
    writeFiles(home, { "program.ts": PROGRAM });
    const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
    await run(
      home,
      process.execPath,
      tsc,
      ..."program.ts --strict --skipLibCheck --module nodenext".split(" "),
    );
    expect(await run(home, process.execPath, "program.js")).toBe("1\n");
  },
  SLOW,
);

test(
  "installed from a tarball, it does its whole job, and so does the copy that a course's workflow installs",
  async () => {
    const { home, bin, course } = await useFrom(await tarball(), "r");
    await install(home, join(course, ".github/psetgen.tgz"), "--ignore-scripts");
    expect(await run(course, bin, "build")).toContain("1 exercise");
  },
  SLOW,
);
