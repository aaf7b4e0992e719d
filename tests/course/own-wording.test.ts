import { expect, test } from "vitest";
import { withOwnWording } from "#wording";
import { readOwnWording } from "../../src/course/own-wording.ts";
import { faultsIn } from "../../src/model/fault.ts";
import { LANGUAGES } from "../../src/wording/all-languages.ts";
import { siteWords } from "../../src/wording/topics.ts";
import { folderWith, psetgen } from "../support/cli.ts";
import { COURSE, filesWith } from "../support/memory.ts";

const read = (name, content) => readOwnWording(filesWith({ [`content/wording/${name}`]: content }), COURSE);

function faultOf(name, content) {
  try {
    read(name, content);
  } catch (error) {
    return faultsIn(error).join("\n");
  }
}

test("a whole new language has its own plurals, and English where it has no word", () => {
  const own = read(
    "pl.yaml",
    "site:\n  count: { one: '{n} zadanie', few: '{n} zadania', other: '{n} zadań' }\n",
  );
  const say = siteWords("pl");
  withOwnWording(own, () => {
    expect([1, 22, 5].map((n) => say("count", { n }))).toEqual(["1 zadanie", "22 zadania", "5 zadań"]);
    expect(say("share")).toBe("Share");
  });
});

test.each([
  ["de.yaml", "\ufeffsite:\r\n  share: Veröffentlichen\r\n"],
  ["DE.YML", Buffer.from("\ufeffsite:\r\n  share: Veröffentlichen\r\n", "utf16le")],
  ["de.yaml", Buffer.from("site:\r\n  share: Veröffentlichen\r\n", "latin1")],
])("%s opens as Windows saves it", (name, content) => {
  expect(read(name, content)).toEqual({ de: { site: { share: "Veröffentlichen" } } });
});

test("a key that is left empty keeps psetgen's word", () => {
  withOwnWording(read("en.yaml", "site:\n  share:\nproblem:\n"), () =>
    expect(siteWords("en")("share")).toBe("Share"),
  );
});

test("a slip names the file, the line and the cure", () => {
  expect(faultOf("en.yaml", "site:\n  shar: Pass on\n")).toMatch(/wording\/en\.yaml:2.*shar.*share/s);
  expect(faultOf("en.yaml", "site:\n  open: Go\n  due: By {day}\n")).toMatch(
    /en\.yaml:3.*\{day\}.*\{date\}/s,
  );
  expect(faultOf("german.txt.yaml", "")).toMatch(/not named after a language/);
});

test("what `wording` prints is a file that a course can hold", async () => {
  const { stdout } = await psetgen(folderWith(), ["wording", "fr"]);
  expect(read("fr.yaml", stdout).fr).toEqual(LANGUAGES.fr);
});
