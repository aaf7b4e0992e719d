// The branch that holds a site. It has one commit, so that what is taken off the site leaves the repository too.

import { readFileSync } from "node:fs";
import { join } from "pathe";
import * as z from "zod/mini";
import { Fault } from "../../../model/fault.ts";
import {
  type BuiltFiles,
  type Published,
  type SiteBranch,
  type Target,
  withoutCredentials,
} from "../../../site/publishing.ts";

/** Shows that `publish` made the branch, and lists what it may remove there. */
const MARKER = ".psetgen-site.json";
const markerSchema = z.object({ version: z.literal(1), course: z.string(), files: z.array(z.string()) });
const [THEIRS, OURS] = ["refs/psetgen/published", "refs/psetgen/next"];

const NOT_SIGNED_IN =
  /could not read (Username|Password)|Authentication failed|Permission denied \(|Permission to .* denied|error: 40[13]/;

const NO_CONNECTION = /Could not resolve|Failed to connect|Connection (refused|timed out)|Operation too slow/;

/** Git ran, and refused. The message is its own. */
export class GitError extends Error {}

/** Gives what git printed. */
export type RunGit = (args: string[], input?: Iterable<string | Uint8Array>) => Promise<string>;

/** A commit as `git fast-import` reads it. No setting of the user's can change a byte of it. */
function* commitStream({ course, folder, names }: BuiltFiles, added: Map<string, string>) {
  const data = (bytes: Buffer) => [`data ${bytes.length}\n`, bytes, "\n"];
  const file = (name: string, bytes: Buffer) => [`M 100644 inline ${JSON.stringify(name)}\n`, ...data(bytes)];
  yield `reset ${OURS}\ncommit ${OURS}\ncommitter psetgen <psetgen@localhost> now\n`;
  yield* data(Buffer.from("Publish the site\n"));
  for (const [name, object] of added) yield `M ${object} ${JSON.stringify(name)}\n`;
  for (const name of names) yield* file(name, readFileSync(join(folder, name)));
  yield* file(MARKER, Buffer.from(JSON.stringify({ version: 1, course, files: names })));
  yield "done\n";
}

export class GitBranch implements SiteBranch {
  readonly #run: RunGit;
  readonly #repository: string;
  readonly #target: Target;
  /** The branch's commit, as it was read. */
  #commit = "";
  /** What others added, such as the CNAME that GitHub writes: each path with its mode and object. */
  #added = new Map<string, string>();

  /** `repository` is a folder for git to work in. Kept between runs, it spares downloading the site again. */
  constructor(run: RunGit, repository: string, target: Target) {
    this.#run = run;
    this.#repository = repository;
    this.#target = target;
  }

  async read(): Promise<Published | undefined> {
    const { remote, branch } = this.#target;
    const ref = `refs/heads/${branch}`;
    await this.#run(["check-ref-format", ref]).catch((error) => {
      throw error instanceof GitError ? new Fault(`"${branch}" cannot be the name of a branch`) : error;
    });
    await this.#run(["init", "--quiet", "--bare", this.#repository]);
    if (!(await this.#contact("read", ["ls-remote", "--", remote, ref]))) return undefined;
    await this.#contact("read", ["fetch", "--depth=1", "--no-tags", "--", remote, `+${ref}:${THEIRS}`]);
    const marker = await this.#textOf(MARKER)
      .then((json) => markerSchema.parse(JSON.parse(json)))
      .catch((error) => {
        if (error.name === "AbortError") throw error;
        throw new Fault(`has a branch "${branch}" that psetgen did not make`, {
          file: withoutCredentials(remote),
          hint: "Choose another branch, or delete that one if you no longer need it. Nothing was changed.",
          inTerminal:
            "Choose another with --branch, or delete that one if you no longer need it. Nothing was changed.",
        });
      });
    const own = new Set([...marker.files, MARKER]);
    const entries = (await this.#git(["ls-tree", "-rz", THEIRS])).matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
    const added = [...entries].filter(([, , , name = ""]) => !own.has(name));
    this.#commit = await this.#git(["rev-parse", THEIRS]);
    this.#added = new Map(added.map(([, mode, object, name = ""]) => [name, `${mode} ${object}`]));
    return {
      course: marker.course,
      domain: this.#added.has("CNAME") ? await this.#textOf("CNAME") : undefined,
    };
  }

  async prepare(site: BuiltFiles): Promise<boolean> {
    const importing = ["fast-import", "--quiet", "--force", "--done", "--date-format=now"];
    // On macOS and Windows, git would keep the spelling of a name whose case has changed.
    await this.#git(["-c", "core.ignoreCase=false", ...importing], commitStream(site, this.#added));
    const treeOf = (ref: string) => this.#git(["rev-parse", `${ref}^{tree}`]);
    return !this.#commit || (await treeOf(OURS)) !== (await treeOf(THEIRS));
  }

  async push(): Promise<void> {
    const ref = `refs/heads/${this.#target.branch}`;
    const lease = `--force-with-lease=${ref}:${this.#commit}`;
    await this.#contact("push to", ["push", "--quiet", lease, "--", this.#target.remote, `${OURS}:${ref}`]);
  }

  #git(args: string[], input?: Iterable<string | Uint8Array>): Promise<string> {
    return this.#run([`--git-dir=${this.#repository}`, ...args], input);
  }

  #textOf(name: string): Promise<string> {
    return this.#git(["cat-file", "blob", `${THEIRS}:${name}`]);
  }

  #contact(doing: string, args: string[]): Promise<string> {
    return this.#git(args).catch((error) => {
      if (!(error instanceof GitError)) throw error;
      const said = error.message.replace(/\s*\n\s*/g, "\n    ");
      const hint = "Check that the repository exists, and that you may push to it. Nothing was published.";
      const kind = NOT_SIGNED_IN.test(said)
        ? "sign-in"
        : NO_CONNECTION.test(said)
          ? "no-connection"
          : undefined;
      throw new Fault(withoutCredentials(`git cannot ${doing} ${this.#target.remote}:\n    ${said}`), {
        hint,
        kind,
      });
    });
  }
}
