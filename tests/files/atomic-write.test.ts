import { expect, test, vi } from "vitest";
import { renamePatiently } from "../../src/hosts/node/disk.ts";

const refuse = () => {
  throw Object.assign(new Error("operation not permitted"), { code: "EPERM" });
};

test("on Windows, a file that is open for a moment is waited for, and one that stays open is named", () => {
  const rename = vi.fn().mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  renamePatiently("new", "grades.csv", "win32", rename);
  expect(rename).toHaveBeenCalledTimes(3);
  expect(() => renamePatiently("new", "grades.csv", "win32", refuse)).toThrow("another program has it open");
  expect(() => renamePatiently("new", "grades.csv", "linux", refuse)).toThrow("not permitted");
});
