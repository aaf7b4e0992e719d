import type { ScreenProps } from "../app/route.ts";
import { Builder } from "./Builder.tsx";
import { Overview } from "./Overview.tsx";

export function Screen({ steps: [kind, name] }: ScreenProps) {
  return (kind === "exam" || kind === "set") && name ? (
    <Builder key={`${kind}/${name}`} kind={kind} name={name} />
  ) : (
    <Overview />
  );
}
