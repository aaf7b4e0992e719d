import { resolve } from "node:path";
import envPaths from "env-paths";

/** For what belongs to no course: PSETGEN_CACHE, or else the place that the system has for caches. */
export function userCacheFolder(): string {
  return resolve(process.env.PSETGEN_CACHE || envPaths("psetgen", { suffix: "" }).cache);
}
