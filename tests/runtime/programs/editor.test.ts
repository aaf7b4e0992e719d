import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../../src/hosts/node/chromium/launch.ts";
import { startServer } from "../../../src/hosts/node/file-server.ts";
import { asPagesHost, filesIn } from "../../../src/hosts/node/site/static.ts";
import { folderWith, psetgen, ROOT } from "../../support/cli.ts";

const EXAMPLES = join(ROOT, "exercises", "programming");
const SOLUTION = readFileSync(join(EXAMPLES, "diamond", "solution.py"), "utf8");
const SECRET = `---
visibility: no-solution
answers:
  program: { type: code, file: secret.py, checks: secret, solution: secret/secret.py }
---
Write secret/secret.py. [[program]]`;

let dist: string;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: Awaited<ReturnType<typeof startServer>>;
let page: Awaited<ReturnType<typeof browser.newPage>>;

beforeAll(async () => {
  const folder = folderWith({
    "exercises/secret.md": SECRET,
    "exercises/secret/__init__.py": "import check50",
    "exercises/secret/secret.py": "print('xyzzy-xyzzy')",
  });
  for (const name of ["diamond", "diamond.md"]) {
    cpSync(join(EXAMPLES, name), join(folder, "exercises", name), { recursive: true });
  }
  expect(await psetgen(folder, ["build", "--base", "/cs/"])).toMatchObject({ code: 0 });
  dist = join(folder, "dist");
  server = await startServer(asPagesHost(filesIn(dist), "/cs/"));
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  page.setDefaultTimeout(180_000);
  await page.goto(`${server.url}cs/en/exercises/diamond/`);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

const editor = () => page.getByRole("textbox", { name: /^Code of/ });
const textOf = (selector: string) => expect.poll(() => page.locator(selector).first().textContent());
const typed = () => page.locator("textarea[name=program]").inputValue();

async function write(text: string) {
  await editor().focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function drop(name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([file, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], file));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await editor().dispatchEvent("drop", { dataTransfer });
}

test("Run shows the program's output, with the input where it was read", async () => {
  await page.getByLabel("Input for Run").fill("3");
  await editor().press("ControlOrMeta+Enter");
  await textOf(".code-status").toBe("The program finished.");
  await textOf(".code-output pre").toBe("Width: 3\n***\n");
});

test("an endless loop can be stopped, and the text survives that and a reload", async () => {
  await write("while True: pass");
  await page.getByRole("button", { name: "Run" }).click();
  await page.getByRole("button", { name: "Stop" }).click();
  await textOf(".code-status").toBe("Stopped.");
  await page.reload();
  await textOf(".cm-content").toBe("while True: pass");
});

test("Tab indents, and Escape lets it leave the editor", async () => {
  await write("x");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  expect(await typed()).toBe("    x");
  expect(await page.getByLabel("Input for Run").evaluate((field) => field.matches(":focus"))).toBe(true);
});

test("Check shows the first difference, accessibly and within a phone's width", async () => {
  await write(SOLUTION.replace("* stars)", '* stars + " ")'));
  await page.getByRole("button", { name: "Check" }).click();
  await textOf(".verdict .message").toBe("0 of 4 checks passed.");
  expect(await page.locator(".code-sides mark").allTextContents()).toEqual(["↵\n", "·"]);
  expect(await page.locator(".code-skipped").count()).toBe(3);
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate("axe.run('.blank').then(({ violations }) => violations)")).toEqual([]);
  }
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
});

test("dropped files replace or join the program, and are checked with it", async () => {
  await drop("photo.png", Uint8Array.of(137, 0, 0));
  await textOf(".code-status").toBe("photo.png is not a text file.");
  const program = `exec(open("drawing.txt").read()) # é`;
  await drop("diamond (1).py", Buffer.from(`\ufeff${program}\r\n`, "utf16le"));
  await expect.poll(typed).toBe(`${program}\n`);
  await drop("drawing.txt", Buffer.from(SOLUTION));
  await textOf(".code-status").toBe("drawing.txt was added.");
  await page.getByRole("button", { name: "Check" }).click();
  await textOf(".verdict .points").toMatch(/^4 of 4/);
  await page.getByRole("button", { name: "Remove drawing.txt" }).click();
  expect(await typed()).toBe(`${program}\n`);
});

test("with no-solution, the solution's file is nowhere in the site", () => {
  const secret = "print('xyzzy-xyzzy')";
  const forms = ["xyzzy", Buffer.from(secret).toString("base64")];
  const texts = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(html|json|py)$/.test(name))
    .map((name) => readFileSync(join(dist, name), "utf8"));
  expect(texts.some((text) => text.includes("secret.py"))).toBe(true);
  expect(texts.filter((text) => forms.some((form) => text.includes(form)))).toEqual([]);
});
