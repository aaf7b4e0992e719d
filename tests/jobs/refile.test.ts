import { expect, test } from "vitest";
import { exercisesNamedBy, findAssessment } from "../../src/course/assessments/files.ts";
import { restoreFromBin } from "../../src/course/bin.ts";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { deleteExercise, refile } from "../../src/jobs/refile.ts";
import { planAssessment } from "../../src/model/assessment.ts";
import { COURSE, hostWith, textsOf } from "../support/memory.ts";

const RMD =
  "Question\n========\nVisibility: 10 km?\n\nMeta-information\n================\nextype: num\nexsolution: 1\n";
const FILES = {
  "exercises/maths/area.md":
    "---\r\ntitle: Area   # shown\r\nanswers:\r\n  a: {type: number, value: 1}\r\n---\r\n![](pics/own.svg) ![](shared.svg) ![](../top.svg) [[a]] It's [here](notes.md), isn't it?\r\n",
  "exercises/maths/area.de.md": "Fläche [[a]]",
  "exercises/maths/notes.md": "![](shared.svg)",
  "exercises/maths/pics/own.svg": "<svg>own</svg>",
  "exercises/maths/shared.svg": "<svg>shared</svg>",
  "exercises/top.svg": "<svg>top</svg>",
  "exercises/private/overview.md": "![](../maths/area.md) [again](exercise:area)",
  "content/exams/quiz.md": "---\nexercises: [area]\n---\n",
};
const AREA = "exercises/maths/area.md";

function open(files = FILES) {
  const host = hostWith(files);
  const { fs } = host;
  const load = () => loadCourse(fs, COURSE);
  return {
    fs,
    load,
    texts: () => textsOf(fs, "{exercises/**,content/**,.gitignore}"),
    change: async (wanted) => refile(host, { course: COURSE, ...wanted }),
    remove: async (file) => deleteExercise(host, { course: COURSE, file }),
  };
}

test("a renamed exercise keeps its numbers, translation, links and layout, and all can be undone", async () => {
  const { load, change, texts } = open();
  const seeds = async () =>
    planAssessment(findAssessment(await load(), "quiz"), "secret", "ada").map(({ seed }) => seed);
  const [before, version] = [await seeds(), versionOf(findExercise(await load(), "area"))];
  const first = await change({ file: AREA, name: "Größe 1", title: "Size: $\\pi$" });
  const second = await change({ file: first.file, name: "size" });
  const course = await load();
  expect(course.broken).toEqual([]);
  expect(findExercise(course, "area")).toMatchObject({
    id: "size",
    title: "Size: $\\pi$",
    formerly: ["area", "Größe 1"],
  });
  expect(texts()[second.file]).toMatch(/# shown\r\nformerly: .*\r\nanswers:\r\n {2}a: \{type/);
  expect([await seeds(), versionOf(findExercise(course, "size"))]).toEqual([before, version]);
  expect(exercisesNamedBy(course, "content/exams/quiz.md")).toHaveLength(1);
  expect(Object.values(findExercise(course, "overview").links)).toEqual(["size", "size"]);
  await expect(change({ file: "exercises/maths/notes.md", name: "AREA" })).rejects.toThrow("had that name");
  expect(() => first.changes.undo()).toThrow("has changed since");
  second.changes.undo();
  first.changes.undo();
  expect(texts()).toEqual(FILES);
});

test("a move takes its own files along, and copies those that it shares", async () => {
  const { load, change, texts } = open();
  const { file, changes } = await change({ file: AREA, folder: "Private\\year 7" });
  expect(file).toBe("exercises/private/year 7/area.md");
  expect(Object.keys(texts()).filter((name) => name.includes("/maths/"))).toEqual([
    "exercises/maths/notes.md",
    "exercises/maths/shared.svg",
  ]);
  const moved = findExercise(await load(), "area");
  expect([moved.visibility, moved.formerly, Object.keys(moved.files).length]).toEqual([
    "private",
    undefined,
    3,
  ]);
  changes.undo();
  expect(texts()).toEqual(FILES);
});

test.each([
  [
    { folder: "private" },
    { "content/sets/week.md": "---\nexercises: [area]\n---\n" },
    "content/sets/week.md",
  ],
  [{ folder: "private" }, { "exercises/b.md": "[see](maths/area.md)" }, "exercises/b.md"],
  [{ folder: "other" }, { "exercises/other/shared.svg": "<svg/>" }, "another file called shared.svg"],
  [{ folder: "../content" }, {}, "cannot be a folder"],
  [{ folder: "_drafts" }, {}, "cannot be a folder"],
  [{ name: "notes" }, {}, "has that name"],
  [{ name: "notes.de" }, {}, "that would break"],
  [{ name: "a/b" }, {}, "cannot be an exercise's name"],
])("%j is refused beside %j, and nothing changes", async (wanted, more, cause) => {
  const { change, texts } = open({ ...FILES, ...more });
  await expect(change({ file: AREA, ...wanted })).rejects.toThrow(cause);
  expect(texts()).toEqual({ ...FILES, ...more });
});

test.each([
  ["x.md", { "x.md": "---\nid: old\nvisibility: private\n---\nText" }],
  ["old.Rmd", { "old.Rmd": `${RMD}exextra[visibility]: private\nexextra[ID]: 7\n` }],
  [
    "old.Rnw",
    {
      "old.Rnw":
        "\\begin{question}\nOne?\n\\end{question}\n%% \\extype{num}\n%% \\exsolution{1}\n%% \\exextra[visibility]{private}\n",
    },
  ],
  [
    "x.py",
    { "x.py": "print(1)", "x.json": '{\n\t"ID": "old",\n\t"code": "x.py",\n\t"visibility": "private"\n}' },
  ],
])(
  "%s is renamed twice, copied and made public, and stays out of git while it is private",
  async (name, own) => {
    const files = Object.entries(own).map(([each, text]) => [`exercises/${each}`, text]);
    const { load, change, texts } = open({
      ...Object.fromEntries(files),
      ".gitignore": "/exercises/private/\n",
    });
    const version = versionOf(findExercise(await load(), "old"));
    let { file } = await change({ file: `exercises/${name}`, name: "mid" });
    ({ file } = await change({ file, name: "new", title: "A title" }));
    expect(texts()[".gitignore"]).toContain("/exercises/new.*");
    await change({ file, name: "copy", title: "A copy", isCopy: true });
    await change({ file, folder: "open" });
    const { exercises, broken } = await load();
    expect([...broken, ...exercises]).toMatchObject([
      { id: "copy", title: "A copy", formerly: undefined, visibility: "private" },
      { id: "new", title: "A title", formerly: ["old", "mid"], visibility: "public" },
    ]);
    expect(exercises.map(versionOf)).toEqual([version, version]);
  },
);

test("a program's checks and solution move with it", async () => {
  const program = (name) => ({
    [`exercises/${name}.md`]: `---\nanswers:\n  p: { type: code, file: p.py, checks: ${name}/checks.py, solution: ${name}/solution.py }\n---\n[[p]]`,
    [`exercises/${name}/checks.py`]: "import check50",
    [`exercises/${name}/solution.py`]: "print(1)",
  });
  const { change, texts } = open({ ...program("a"), ...program("b") });
  await change({ file: "exercises/a.md", folder: "private" });
  expect(Object.keys(texts()).filter((name) => !name.startsWith("exercises/b"))).toEqual(
    ["a.md", "a/checks.py", "a/solution.py"].map((name) => `exercises/private/${name}`),
  );
});

test("ids that come from folders outlast a move and a deletion", async () => {
  const { load, change, remove } = open({ "exercises/w1/ex.Rmd": RMD, "exercises/w2/ex.Rmd": RMD });
  const ids = async () => (await load()).exercises.map(({ id }) => id);
  const { file, changes } = await change({ file: "exercises/w1/ex.Rmd", folder: "w3" });
  expect([file, await ids()]).toEqual(["exercises/w3/ex.Rmd", ["w1-ex", "w2-ex"]]);
  changes.undo();
  await remove("exercises/w1/ex.Rmd");
  expect(await ids()).toEqual(["w2-ex"]);
});

test("a copy that was made outside is mended by a new name, and takes no work from the original", async () => {
  const { load, change } = open({ "exercises/a/x.md": "One", "exercises/b/x.md": "Two" });
  await change({ file: "exercises/b/x.md", name: "y" });
  expect((await load()).exercises).toMatchObject([{ id: "x" }, { id: "y", formerly: undefined }]);
});

test("deleting leaves what others use, and the bin gives the rest back", async () => {
  const { fs, remove, texts } = open();
  const { id, paths } = await remove(AREA);
  expect(paths).toEqual([AREA, "exercises/maths/area.de.md", "exercises/maths/pics/own.svg"]);
  restoreFromBin({ fs, root: COURSE }, id);
  expect(texts()).toEqual(FILES);
});
