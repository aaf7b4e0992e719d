import { unzipSync } from "fflate";
import { fieldValues, paragraphsOf } from "../fields.ts";
import type { WheelTarget } from "../host.ts";
import type { ArchiveName } from "../own-folder.ts";
import { canonicalName } from "../requirement.ts";
import type { Contents } from "../source.ts";
import { markerHolds } from "./markers.ts";

const WHEEL_NAME = /^(\w[\w.]*)-([\w.!+]+)(?:-\d\w*)?-([\w.]+)-\w[\w.]*-([\w.]+)\.whl$/;
const MODULE = /^([\p{L}_][\p{L}\p{N}_]*)(?:\/.*)?(?:\.[\w-]+)?\.(?:py|so)$/u;

export function platformsOf({ abi_version }: WheelTarget): string[] {
  return ["pyemscripten", "pyodide"].map((name) => `${name}_${abi_version}_wasm32`);
}

export function readWheelName(file: string, target: WheelTarget): ArchiveName | undefined {
  const [, name, version = "", pythons = "", platforms = ""] = WHEEL_NAME.exec(file) ?? [];
  if (!name) return undefined;
  const fits =
    /(py|cp)3/.test(pythons) &&
    platforms.split(".").some((platform) => ["any", ...platformsOf(target)].includes(platform));
  const misfit = fits ? undefined : `is built neither for any Python 3 nor for ${platformsOf(target)[0]}`;
  return { name: canonicalName("python", name), version, misfit };
}

export function readWheel(bytes: Uint8Array, target: WheelTarget, extras: string[] = []): Contents {
  const modules = new Set<string>();
  const [metadata] = Object.values(
    unzipSync(bytes, {
      filter({ name }) {
        const module = MODULE.exec(name)?.[1];
        if (module) modules.add(module);
        return /^[^/]+\.dist-info\/METADATA$/.test(name);
      },
    }),
  );
  const requires = fieldValues(paragraphsOf(metadata ?? new Uint8Array())[0] ?? "", "Requires-Dist").flatMap(
    (line) => {
      const [requirement = "", marker] = line.split(";");
      const applies = !marker || ["", ...extras].some((extra) => markerHolds(marker, target.python, extra));
      return applies ? [requirement.replace(/@.*/, "").trim()] : [];
    },
  );
  return { modules: [...modules].sort(), requires };
}
