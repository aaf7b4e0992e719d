import type { ScreenProps } from "../app/route.ts";
import { Editor } from "../editor/Editor.tsx";

export function Screen({ steps }: ScreenProps) {
  return steps.length > 0 ? <Editor file={steps.join("/")} /> : null;
}
