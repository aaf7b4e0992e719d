import { join, resolve } from "pathe";
import { readCourseSettings } from "../../../course/course-settings.ts";
import { readText } from "../../../files/text.ts";
import type { Engine } from "../../../model/exercise.ts";
import { hashOf } from "../../../model/versions/hash.ts";
import { LOCK_FILE } from "../../../runtime/packages/lock.ts";
import { lazyFinder } from "../course-runner.ts";
import { disk } from "../disk.ts";
import { userCacheFolder } from "../user-cache.ts";
import { openChecker } from "./checker.ts";

/**
 * The folder's wheels, mirrors and locked versions hold, as in a course. But it may be a student's, so downloads,
 * and a lock file for these checks, go to the user's cache.
 */
export function folderChecker(folder: string, checks: string, engine?: Engine) {
  const root = resolve(folder);
  const { mirrors } = readCourseSettings(disk, root);
  const lock = join(root, LOCK_FILE);
  const key = hashOf([resolve(checks), mirrors, disk.exists(lock) && readText(disk, lock, LOCK_FILE)]);
  const ownStore = join(root, ".psetgen", "packages");
  const storeFolder =
    disk.exists(ownStore) && !process.env.PSETGEN_CACHE ? ownStore : join(userCacheFolder(), "packages");
  const lockFolder = join(userCacheFolder(), "checks", key.slice(0, 16));
  return openChecker({
    engine,
    archivesFor: lazyFinder(() => ({ root, exercises: [], mirrors, storeFolder, lockFolder })),
  });
}
