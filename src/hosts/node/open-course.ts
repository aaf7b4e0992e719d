import type { Host } from "../../jobs/host.ts";
import { type OpenCourse, openCourseOn } from "../../jobs/open-course.ts";
import type { RunChoices } from "../../runtime/runtime.ts";
import { nodeHost } from "./host.ts";

/** The API's way in, where this machine is the host unless another is named. */
export function openCourse(
  folder: string,
  { host = nodeHost(), ...choices }: RunChoices & { host?: Host } = {},
): Promise<OpenCourse> {
  return openCourseOn(host, folder, choices);
}
