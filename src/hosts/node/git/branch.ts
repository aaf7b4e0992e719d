// The branch that holds a site. It has one commit, so that what is taken off the site leaves the repository too.
import { readFileSync } from "node:fs";
import { join } from "pathe";
import * as z from "zod/mini";
import { Fault } from "../../../model/fault.ts";
import { withoutCredentials } from "../../../site/publishing.ts";
import { GitError, git } from "./run.ts";

/** Shows that `publish` made the branch, and lists what it may remove there. */
const MARKER = ".psetgen-site.json";
const markerSchema = z.object({ version: z.literal(1), course: z.string(), files: z.array(z.string()) });
const [THEIRS, OURS] = ["refs/psetgen/published", "refs/psetgen/next"];

export interface Target {
  remote: string;
  branch: string;
}

export interface Published {
  commit: string;
  course: string;
  /** What others added, such as the CNAME that GitHub writes: each path with its mode and object. */
  added: Map<string, string>;
  domain?: string;
}

export interface SiteFiles {
  course: string;
  folder: string;
  names: string[];
}

/** A commit as `git fast-import` reads it. No setting of the user's can change a byte of it. */
function* commitStream({ course, folder, names }: SiteFiles, added: Published["added"] = new Map()) {
  const data = (bytes: Buffer) => [`data ${bytes.length}\n`, bytes, "\n"];
  const file = (name: string, bytes: Buffer) => [`M 100644 inline ${JSON.stringify(name)}\n`, ...data(bytes)];
  yield `reset ${OURS}\ncommit ${OURS}\ncommitter psetgen <psetgen@localhost> now\n`;
  yield* data(Buffer.from("Publish the site\n"));
  for (const [name, object] of added) yield `M ${object} ${JSON.stringify(name)}\n`;
  for (const name of names) yield* file(name, readFileSync(join(folder, name)));
  yield* file(MARKER, Buffer.from(JSON.stringify({ version: 1, course, files: names })));
  yield "done\n";
}

export class SiteBranch {
  readonly #repository: string;
  readonly #target: Target;

  /** `repository` is a folder for git to work in. Kept between runs, it spares downloading the site again. */
  constructor(repository: string, target: Target) {
    this.#repository = repository;
    this.#target = target;
  }

  /** Undefined where there is no such branch yet. One that `publish` did not make is a fault. */
  async read(): Promise<Published | undefined> {
    const { remote, branch } = this.#target;
    const ref = `refs/heads/${branch}`;
    await git(["check-ref-format", ref]).catch((error) => {
      throw error instanceof GitError ? new Fault(`"${branch}" cannot be the name of a branch`) : error;
    });
    await git(["init", "--quiet", "--bare", this.#repository]);
    if (!(await this.#contact("read", ["ls-remote", "--", remote, ref]))) return undefined;
    await this.#contact("read", ["fetch", "--depth=1", "--no-tags", "--", remote, `+${ref}:${THEIRS}`]);
    const marker = await this.#textOf(MARKER)
      .then((json) => markerSchema.parse(JSON.parse(json)))
      .catch(() => {
        throw new Fault(`has a branch "${branch}" that psetgen did not make`, {
          file: withoutCredentials(remote),
          hint: "Choose another with --branch, or delete that one if you no longer need it. Nothing was changed.",
        });
      });
    const own = new Set([...marker.files, MARKER]);
    const entries = (await this.#git(["ls-tree", "-rz", THEIRS])).matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
    const added = [...entries].filter(([, , , name = ""]) => !own.has(name));
    return {
      commit: await this.#git(["rev-parse", THEIRS]),
      course: marker.course,
      added: new Map(added.map(([, mode, object, name = ""]) => [name, `${mode} ${object}`])),
      domain: added.some(([, , , name]) => name === "CNAME") ? await this.#textOf("CNAME") : undefined,
    };
  }

  /** Makes the commit on this machine. Gives whether it differs from what is published. */
  async prepare(site: SiteFiles, published?: Published): Promise<boolean> {
    const importing = ["fast-import", "--quiet", "--force", "--done", "--date-format=now"];
    // On macOS and Windows, git would keep the spelling of a name whose case has changed.
    await this.#git(["-c", "core.ignoreCase=false", ...importing], commitStream(site, published?.added));
    const treeOf = (ref: string) => this.#git(["rev-parse", `${ref}^{tree}`]);
    return !published || (await treeOf(OURS)) !== (await treeOf(THEIRS));
  }

  /** Fails where the branch has changed since it was read. */
  async push(published?: Published): Promise<void> {
    const ref = `refs/heads/${this.#target.branch}`;
    const lease = `--force-with-lease=${ref}:${published?.commit ?? ""}`;
    await this.#contact("push to", ["push", "--quiet", lease, "--", this.#target.remote, `${OURS}:${ref}`]);
  }

  #git(args: string[], input?: Iterable<string | Uint8Array>): Promise<string> {
    return git([`--git-dir=${this.#repository}`, ...args], input);
  }

  #textOf(name: string): Promise<string> {
    return this.#git(["cat-file", "blob", `${THEIRS}:${name}`]);
  }

  #contact(doing: string, args: string[]): Promise<string> {
    return this.#git(args).catch((error) => {
      if (!(error instanceof GitError)) throw error;
      const said = error.message.replace(/\s*\n\s*/g, "\n    ");
      throw new Fault(withoutCredentials(`git cannot ${doing} ${this.#target.remote}:\n    ${said}`), {
        hint: "Check that the repository exists, and that you may push to it. Nothing was published.",
      });
    });
  }
}
