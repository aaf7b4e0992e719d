import { defineConfig } from "vitest/config";

/** Ends the log with a line that any tool can read. */
const plainTotals = {
  onTestRunEnd(modules) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    console.log(`${count("passed")} passed, ${count("failed")} failed, ${count("skipped")} skipped`);
  },
};

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/compile.ts",
    reporters: ["default", plainTotals],
    // No test may try the public download sites.
    env: { PSETGEN_PYODIDE_MIRROR: "off", PSETGEN_WEBR_MIRROR: "off" },
    maxWorkers: 2,
    // Real interpreters and browsers start slowly on a busy machine.
    testTimeout: 290_000,
    hookTimeout: 290_000,
    expect: { poll: { timeout: 90_000 } },
  },
});
