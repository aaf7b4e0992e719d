#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout compiles itself when its source has changed. An installed package comes compiled.
const compiler = new URL("../scripts/compile.mjs", import.meta.url);
if (existsSync(compiler)) await (await import(compiler.href)).compileIfStale();

await import("../lib/node/main.js");
