// Builds the site, and pushes nothing else.

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "pathe";
import * as z from "zod/mini";
import { checkCourseFolder } from "../course/course.ts";
import { writeAtomically } from "../files/atomic-write.ts";
import { ignoreInGit } from "../files/git-ignore.ts";
import { readRecord } from "../files/record.ts";
import { readText } from "../files/text.ts";
import { cacheFolderOf } from "../hosts/node/course-runner.ts";
import { disk } from "../hosts/node/disk.ts";
import { SiteBranch, type Target } from "../hosts/node/git/branch.ts";
import { temporaryFolder } from "../hosts/node/temporary-folder.ts";
import { Fault } from "../model/fault.ts";
import type { SiteOptions } from "../site/build/site.ts";
import { fullAddress, pagesUrl, withoutCredentials } from "../site/publishing.ts";
import { type BuiltSite, buildSite } from "./build.ts";

export interface PublishOptions extends Partial<Target>, Pick<SiteOptions, "base" | "engine" | "progress"> {
  dryRun?: boolean;
}

export interface Publication extends BuiltSite, Target {
  /** Known where the remote is on GitHub, or the site has a domain. */
  url?: string;
  isFirst: boolean;
  hasChanged: boolean;
}

const targetSchema = z.object({ remote: z.string(), branch: z.string() });
/** Not in the course's settings, which may be committed: an address can hold a token. */
const targetFile = (root: string) => join(root, "records", ".publish.json");

function lastTarget(root: string): Target | undefined {
  const file = targetFile(root);
  return existsSync(file)
    ? readRecord(disk, file, targetSchema, "Delete it, and give the address again.")
    : undefined;
}

function remember(root: string, target: Target): void {
  ignoreInGit(disk, dirname(targetFile(root)));
  writeAtomically(disk, targetFile(root), JSON.stringify({ version: 1, ...target }));
}

export async function publishSite(courseFolder: string, options: PublishOptions): Promise<Publication> {
  const root = resolve(courseFolder);
  checkCourseFolder(disk, root);
  const last = lastTarget(root);
  const remote = options.remote ? await fullAddress(options.remote, root) : last?.remote;
  if (!remote) {
    throw new Fault("this course has not been published from here yet", {
      hint: "Make a repository on GitHub, and give its address: psetgen publish https://github.com/YOU/NAME.git",
    });
  }
  const known = remote === last?.remote ? last : undefined;
  const target = { remote, branch: options.branch ?? known?.branch ?? "gh-pages" };
  const work = cacheFolderOf({ root }) ?? temporaryFolder().path;
  const branch = new SiteBranch(join(work, "published.git"), target);
  const published = await branch.read();

  const folder = join(root, "dist");
  const domainFile = join(folder, "CNAME");
  const domain = existsSync(domainFile) ? readText(disk, domainFile).trim() : undefined;
  const url = pagesUrl(remote, domain ?? published?.domain);
  const site = await buildSite(root, folder, { ...options, base: options.base ?? url?.pathname });
  const { title } = site.course;
  if (published && published.course !== title && known?.branch !== target.branch) {
    throw new Fault(`holds the site of another course, "${published.course}"`, {
      file: withoutCredentials(remote),
      hint: `Use another repository. To replace that site, delete its branch "${target.branch}". Nothing was changed.`,
    });
  }
  const names = [...site.files, ...(domain ? ["CNAME"] : [])].sort();
  const hasChanged = await branch.prepare({ course: title, folder, names }, published);
  if (!options.dryRun) {
    if (hasChanged) await branch.push(published);
    remember(root, target);
  }
  return {
    ...site,
    ...target,
    remote: withoutCredentials(remote),
    url: url?.href,
    isFirst: !published,
    hasChanged,
  };
}
