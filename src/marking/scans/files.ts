import { join, resolve } from "pathe";
import { naturalOrder } from "../../course/course.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { Fault } from "../../model/fault.ts";

export function isScanName(name: string): boolean {
  return /\.(pdf|jpe?g|jfif|png|tiff?|webp|hei[cf]|zip)$/i.test(name);
}

/** What systems leave in folders and zips. `name` has forward slashes. */
export function isClutter(name: string): boolean {
  return /(^|\/)(__MACOSX(\/|$)|\.[^./]|Thumbs\.db$|desktop\.ini$)/.test(name);
}

/** The files that `paths` name. In a folder, what is no scan is `skipped`, and `own` subfolders are passed over. */
export function listFiles(
  fs: FileSystem,
  paths: string[],
  own: string[],
): { files: string[]; skipped: string[] } {
  const [files, skipped]: [string[], string[]] = [[], []];
  for (const path of paths) {
    if (!fs.exists(path))
      throw new Fault("does not exist", { file: path, hint: "Name the scanner's files, or their folder." });
    if (!fs.stat(path)?.isFolder) {
      files.push(path);
      continue;
    }
    const isIn = (file: string, folder: string) => `${resolve(file)}/`.startsWith(`${resolve(folder)}/`);
    const passedOver = own.filter((folder) => !isIn(path, folder));
    const options = {
      cwd: path,
      ignore: ["**/node_modules/**"],
      followSymbolicLinks: false,
      onlyFiles: false,
    };
    for (const name of fs.find("**", options).sort(naturalOrder)) {
      const file = join(path, name);
      const isFile = fs.stat(file)?.isFolder === false;
      if (isFile && !isClutter(name) && !passedOver.some((folder) => isIn(file, folder)))
        (isScanName(name) ? files : skipped).push(file);
    }
  }
  if (files.length > 0) return { files, skipped };
  throw new Fault("holds no scans", {
    file: paths.join(", "),
    hint: "Scans are PDF, JPEG, PNG or TIFF files, or zips of them.",
  });
}
