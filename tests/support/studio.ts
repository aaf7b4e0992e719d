import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, expect } from "vitest";
import { BIN } from "./cli.ts";
import { accessibilityProblems, visit } from "./site.ts";

const children = [];
afterAll(() => {
  for (const child of children) child.kill();
});

/** Runs `psetgen studio` in this folder until the test file ends. */
export async function startStudio(folder: string, port = 0) {
  const args = [BIN, "studio", "--no-open", "--port", String(port)];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  children.push(child);
  const [line] = await once(createInterface(child.stdout), "line");
  const [url] = /http\S+/.exec(line);
  return {
    url,
    port: Number(new URL(url).port),
    /** A new browser profile, at an address such as `#/write`. */
    open: (address = "", options = {}) =>
      visit(url + address, { viewport: { width: 1280, height: 800 }, ...options }),
    async call(folder: string, name: string, ...args) {
      return (
        await fetch(`${url}call`, { method: "POST", body: JSON.stringify({ folder, name, args }) })
      ).json();
    },
    kill: () => child.kill("SIGKILL") && once(child, "exit"),
  };
}

export const press = (scope, name: string | RegExp) =>
  scope.getByRole("button", { name, exact: true }).click();

/** In light and dark, axe finds nothing, no script has failed, and no message names a flag or a command. */
export async function expectSound(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityProblems(page)).toEqual([]);
  }
  expect(await page.locator("body").innerText()).not.toMatch(/\s--[a-z]|"psetgen [a-z]/);
  expect(page.errors).toEqual([]);
}
