// Compiles src/ into lib/: the command line, the browser's code and styles, and the Astro pages.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const LIB = join(ROOT, "lib");

function sourceFiles() {
  return fs.readdirSync(join(ROOT, "src"), { recursive: true }).map((name) => join("src", name));
}

function stamp() {
  const inputs = [...sourceFiles(), "package.json", "scripts/bundle.mjs"].filter(
    (name) => !/__pycache__/.test(name),
  );
  const stats = inputs.map((name) => fs.statSync(join(ROOT, name))).filter((stat) => stat.isFile());
  return String([stats.length, stats.reduce((sum, stat) => sum + stat.size + (stat.mtimeMs % 1e9), 0)]);
}

/** Unlike the stamp, this is the same on every machine, so caches that depend on it can travel. */
function version() {
  const files = [...sourceFiles(), "package.json"]
    .filter((name) => /\.(tsx?|js|html|astro|css|py|R|json|tex)$/.test(name))
    .sort();
  return files
    .reduce((hash, name) => hash.update(fs.readFileSync(join(ROOT, name))), createHash("sha256"))
    .digest("hex");
}

function isCurrent(wanted) {
  const path = join(LIB, "stamp");
  return fs.existsSync(path) && fs.readFileSync(path, "utf8") === wanted;
}

export async function compileIfStale() {
  const wanted = stamp();
  if (isCurrent(wanted)) return;
  const staging = `${LIB}.${process.pid}`;
  try {
    await (await import("./bundle.mjs")).bundle(ROOT, sourceFiles(), staging);
    fs.writeFileSync(join(staging, "version"), version());
    fs.writeFileSync(join(staging, "stamp"), wanted);
    // Another process may have finished first, and be running from there.
    if (isCurrent(wanted)) return;
    fs.rmSync(LIB, { recursive: true, force: true });
    fs.renameSync(staging, LIB);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await compileIfStale();
