import { Upload } from "lucide";
import { useRef, useState } from "preact/hooks";
import { say } from "../../wording/studio/app.ts";
import { Icon } from "./Icon.tsx";

interface Props {
  /** What to drop, as a sentence. */
  text: string;
  accept?: string;
  multiple?: boolean;
  disabled?: boolean;
  onFiles(files: File[]): unknown;
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile)
    return [await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return files;
    files.push(...(await Promise.all(some.map(filesUnder))).flat());
  }
}

/** A folder that is dropped gives the files in it. */
export function DropZone({ text, accept, multiple, disabled, onFiles }: Props) {
  const [isOver, setOver] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const take = (files: File[]) =>
    files.length > 0 && !disabled && onFiles(multiple ? files : files.slice(0, 1));
  const onDrop = async (event: DragEvent) => {
    event.preventDefault();
    setOver(false);
    const found = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesUnder(entry) : (item.getAsFile() ?? []);
    });
    take((await Promise.all(found)).flat());
  };
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    take([...(currentTarget.files ?? [])]);
    currentTarget.value = "";
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button does the same by keyboard
    <div
      class={isOver ? "drop-zone over" : "drop-zone"}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <Icon of={Upload} />
      <p class="quiet">{text}</p>
      <button type="button" disabled={disabled} onClick={() => input.current?.click()}>
        {say(multiple ? "chooseFiles" : "chooseFile")}
      </button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={onChange} />
    </div>
  );
}
