import { FileImage, FileSpreadsheet, FileText, FolderOpen, Trash2 } from "lucide";
import { say } from "../../../wording/studio/run-work.ts";
import { api } from "../../app/api.ts";
import { useAction } from "../../app/data.ts";
import { Icon, IconButton } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { toast } from "../../parts/Toasts.tsx";
import type { Which } from "../work.ts";
import type { Collected } from "./calls.ts";

const ICONS = { scans: FileImage, sheets: FileSpreadsheet, "hand-ins": FileText, named: FolderOpen };
const MOST_UNFOLDED = 5;

interface Props extends Pick<Collected, "files"> {
  which: Which;
  isBusy: boolean;
  onRemoved(): unknown;
}

export function FileList({ which, files, isBusy, onRemoved }: Props) {
  const action = useAction();
  const disabled = isBusy || action.isBusy;
  const remove = (some: Collected["files"]) =>
    action.run(async () => {
      const id = await api.run.collectRemove(which, some);
      await onRemoved();
      toast(say("removed", { n: some.length, name: some[0]?.name ?? "" }), {
        undo: () => api.run.collectRestore(id),
      });
    });
  const list = (
    <ul class="collect-files" aria-label={say("files", { n: files.length })}>
      {files.map((file) => (
        <li key={`${file.kind} ${file.name}`}>
          <Icon of={ICONS[file.kind]} class="quiet" />
          <span>{file.name}</span>
          <span class="quiet small">
            {file.kind === "named" && say("namedFiles")}
            {file.pages !== undefined && (file.pages > 0 ? say("pages", { n: file.pages }) : say("notRead"))}
          </span>
          <IconButton
            icon={Trash2}
            label={say("remove", { name: file.name })}
            disabled={disabled}
            onClick={() => remove([file])}
          />
        </li>
      ))}
    </ul>
  );
  return (
    <>
      {files.length > MOST_UNFOLDED ? (
        <details>
          <summary>{say("files", { n: files.length })}</summary>
          {list}
          <button type="button" class="plain danger" disabled={disabled} onClick={() => remove(files)}>
            {say("removeAll")}
          </button>
        </details>
      ) : (
        files.length > 0 && list
      )}
      <Problems problems={action.problems} />
    </>
  );
}
