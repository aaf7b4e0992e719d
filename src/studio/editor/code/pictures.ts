import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { say } from "../../../wording/studio/editor.ts";
import { api, problemsOf, upload } from "../../app/api.ts";
import { toast } from "../../parts/Toasts.tsx";
import { intoText } from "../forms/cursor.ts";
import { apply, type Edit } from "./changes.ts";
import { isMarkdown } from "./languages.ts";

function mention(file: string, name: string): Edit {
  const words = name.replace(/\.\w+$/, "").replace(/[-_]+/g, " ");
  if (isMarkdown(file)) return intoText(`![${words}](${name})`, "picture");
  const markup: Record<string, string> = { rmd: `![${words}](${name})`, rnw: `\\includegraphics{${name}}` };
  const insert = markup[file.replace(/^.*\./, "").toLowerCase()] ?? name;
  return (_, from) => ({ from, insert, takesCursor: true });
}

/** Saves them beside the file, and names them at the cursor. */
export async function addPictures(view: EditorView, file: string, pictures: File[]): Promise<void> {
  for (const picture of pictures) {
    try {
      apply(view, [mention(file, await api.editor.addPicture(file, await upload(picture)))]);
    } catch (error) {
      const [{ message = "", hint = "" } = {}] = problemsOf(error);
      toast(say("pictureRefused", { name: picture.name, cause: message.replace(/\.$/, ""), hint }));
    }
  }
}

export function takingPictures(file: string): Extension {
  return EditorView.domEventHandlers({
    paste({ clipboardData }, view) {
      const files = [...(clipboardData?.files ?? [])];
      const text = clipboardData?.getData("text/plain").trim() ?? "";
      // Word offers a picture of any text that is copied. A file manager offers a file's name as text.
      const isText =
        text !== "" && !/^https?:\S+$/.test(text) && !files.some(({ name }) => text.includes(name));
      if (files.length === 0 || isText) return false;
      void addPictures(view, file, files);
      return true;
    },
    drop(event, view) {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return false;
      view.dispatch({
        selection: { anchor: view.posAtCoords({ x: event.clientX, y: event.clientY }, false) },
      });
      void addPictures(view, file, files);
      return true;
    },
  });
}
