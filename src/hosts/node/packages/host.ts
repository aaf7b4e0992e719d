import type { PackageHost } from "../../../runtime/packages/host.ts";
import { disk } from "../disk.ts";
import { pip } from "./pip.ts";

const announce = (line: string) => console.error(line);

export const nodePackageHost: PackageHost = {
  fs: disk,
  download: async (base, file) => (await import("./download.ts")).download(base, file, announce),
  pip,
  announce,
};
