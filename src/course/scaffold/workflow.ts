import { join } from "pathe";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { template } from "../../files/templates.ts";
import { readText } from "../../files/text.ts";
import { withTerminalHint } from "../../model/note.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { Scaffolded } from "./git-files.ts";

const WORKFLOW = ".github/workflows/pages.yml";
const OWN_COPY = ".github/psetgen.tgz";
/** GitHub runs only the files that end in .yml. */
const OFFERED = `${WORKFLOW}.new`;

/** The workflows of earlier releases. When the template changes, add the hash of its trimmed text here. */
const EARLIER = ["c497d3b823bafd0f23c5e01b186d5634b023edcfc0fbae415f18395bc4d44b23"];

export function hasWorkflow(fs: FileSystem, folder: string): boolean {
  return [WORKFLOW, OWN_COPY].some((name) => fs.exists(join(folder, name)));
}

function actionsIn(workflow: string): Map<string, number> {
  const uses = [...workflow.matchAll(/\b(actions\/[\w-]+)@(?:v(\d+))?/g)];
  return new Map(uses.map(([, name = "", major]) => [name, Number(major ?? 0)]));
}

/** Writes the workflow, unless the teacher has edited theirs. If that one is behind, the new one goes beside it. */
function writeWorkflow(fs: FileSystem, folder: string): Scaffolded {
  const current = template("pages.yml");
  const path = join(folder, WORKFLOW);
  const present = fs.exists(path) ? readText(fs, path) : undefined;
  if (present === undefined || EARLIER.includes(hashOf(present.trim()))) {
    writeAtomically(fs, path, current);
    return { written: [WORKFLOW], notes: [] };
  }
  const theirs = actionsIn(present);
  const behind = [...actionsIn(current)].filter(([name, major]) => (theirs.get(name) ?? major) < major);
  if (behind.length === 0) return { written: [], notes: [] };
  writeAtomically(fs, join(folder, OFFERED), current);
  const note = `${WORKFLOW} has your own changes, and was kept. GitHub may stop running its older actions.
  The new workflow is in ${OFFERED}. It uses ${behind.map(([name, major]) => `${name}@v${major}`).join(", ")}.`;
  return { written: [OFFERED], notes: [note] };
}

const PRIVATE_ONLY = withTerminalHint(
  "The workflow builds the site from your sources, so keep this repository private.",
  'For a public one, use "psetgen publish", which pushes only the site.',
);

/** The workflow, and the copy of psetgen that it installs. */
export function renewWorkflow(fs: FileSystem, folder: string, ownPackage: Uint8Array): Scaffolded {
  const isNew = !hasWorkflow(fs, folder);
  writeAtomically(fs, join(folder, OWN_COPY), ownPackage);
  const { written, notes } = writeWorkflow(fs, folder);
  return { written: [...written, OWN_COPY], notes: isNew ? [PRIVATE_ONLY] : notes };
}
