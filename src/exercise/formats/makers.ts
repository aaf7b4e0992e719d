import type { Exercise } from "../../model/exercise.ts";
import type { Maker } from "./format.ts";

const MAKERS: Record<string, () => Promise<{ maker: Maker }>> = {
  chcko: () => import("./chcko/maker.ts"),
  markdown: () => import("./markdown/maker.ts"),
  rexams: () => import("./rexams/maker.ts"),
  testbank: () => import("./testbank/maker.ts"),
};

export async function makerOf({ format }: Exercise): Promise<Maker> {
  const load = MAKERS[format];
  if (!load) throw new Error(`There is no format "${format}".`);
  return (await load()).maker;
}
