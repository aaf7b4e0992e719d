import { join, resolve } from "pathe";
import { checkCourseFolder } from "../course/course.ts";
import { readKept, writeKept } from "../files/kept.ts";
import { OutputFolder } from "../files/output-folder.ts";
import type { Engine } from "../model/exercise.ts";
import { Faults } from "../model/fault.ts";
import { MemoryOutput, type SiteFiles, zipOf } from "../site/build/in-memory.ts";
import { type BuildRecord, IncrementalBuild } from "../site/build/incremental.ts";
import { type SiteOptions, type WrittenSite, writeSite } from "../site/build/site.ts";
import { disclosureNow } from "../site/disclosure/disclosure.ts";
import { type SiteSummary, summaryOf } from "../site/disclosure/summary.ts";
import type { Host } from "./host.ts";
import { type Control, type CourseRequest, progressOf, withCourse, withRuntime } from "./job.ts";

export interface SiteRequest extends CourseRequest {
  /** The path that the site is served under, with a slash at each end. */
  base?: string;
  engine?: Engine;
}

export interface BuildRequest extends SiteRequest {
  /** The default is `dist` in the course. */
  out?: string;
}

export interface BuildResult extends SiteSummary {
  folder: string;
  /** From the site's root. */
  files: string[];
}

export type MemoryRequest = SiteRequest & Pick<SiteOptions, "isPreview" | "offline" | "mayUseService">;

function write(
  host: Host,
  request: MemoryRequest,
  incremental: IncrementalBuild,
  control: Control,
): Promise<WrittenSite> {
  const { engine, base, isPreview, offline, mayUseService } = request;
  const options = { engine, base, isPreview, offline, mayUseService, isWorkflow: host.isWorkflow };
  return withCourse(host, request, (course) =>
    withRuntime(host, course, { engine, signal: control.signal }, (runtime) =>
      writeSite(course, incremental, { ...options, runtime, progress: progressOf(control) }),
    ),
  );
}

/** Builds the site into a folder, which stays as it was unless all went well. */
export async function build(host: Host, request: BuildRequest, control: Control = {}): Promise<BuildResult> {
  const { fs } = host;
  const root = resolve(request.course);
  checkCourseFolder(fs, root);
  const folder = request.out ?? join(request.course, "dist");
  const output = new OutputFolder(fs, folder, "site");
  try {
    const cache = host.cacheFolder?.(root);
    const recordFile = cache && join(cache, "site.json");
    const earlier = recordFile ? readKept<BuildRecord>(fs, recordFile) : undefined;
    const incremental = new IncrementalBuild(output, earlier);
    const { course, base, engine } = request;
    const keeping = { ...host, loadCourse: () => host.loadCourse(course, { cache: true }) };
    const { faults, summary } = await write(keeping, { course, base, engine }, incremental, control);
    if (faults.length > 0) throw new Faults(faults);
    const record = incremental.close();
    const { files } = output;
    output.commit();
    if (recordFile && incremental.hasChanged) writeKept(fs, recordFile, record);
    return { ...summary, folder, files };
  } finally {
    output.discard();
  }
}

export interface SiteInMemory extends WrittenSite {
  files: SiteFiles;
  record: BuildRecord;
}

/** For a server, or a zip. It takes over from `earlier` what has not changed. Only a preview has both files and faults. */
export async function buildInMemory(
  host: Host,
  { earlier, ...request }: MemoryRequest & { earlier?: SiteInMemory },
  control: Control = {},
): Promise<SiteInMemory> {
  const output = new MemoryOutput(earlier?.files);
  const incremental = new IncrementalBuild(output, earlier?.record);
  const site = await write(host, request, incremental, control);
  if (site.faults.length > 0 && !request.isPreview) throw new Faults(site.faults);
  return { ...site, files: output.files, record: incremental.close() };
}

/** The site as one file, for any web server. */
export async function zipSite(
  host: Host,
  { course, base, engine }: SiteRequest,
  control: Control = {},
): Promise<SiteSummary & { zip: Uint8Array }> {
  const { summary, files } = await buildInMemory(host, { course, base, engine }, control);
  return { ...summary, zip: await zipOf(host.fs, files, progressOf(control)) };
}

/** What a build would make public now, and what it would keep back. It builds nothing. */
export function planSite(host: Host, request: SiteRequest, { signal }: Control = {}): Promise<SiteSummary> {
  return withCourse(host, request, (course) =>
    withRuntime(host, course, { engine: request.engine, signal }, async ({ runner }) =>
      summaryOf(course, await disclosureNow(course, runner, host.isWorkflow)),
    ),
  );
}
