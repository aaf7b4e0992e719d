import { Download as Arrow } from "lucide";
import { useEffect, useRef } from "preact/hooks";
import { sizeText } from "../../model/size-text.ts";
import { fileAddress } from "../app/api.ts";
import type { Task } from "../backend/tasks.ts";
import { Icon } from "./Icon.tsx";

const awaited = new Set<string>();

/** For a task that this tab has just started. Other tabs, and this one after a reload, only offer the link. */
export function downloadWhenDone({ id }: Task): void {
  awaited.add(id);
}

/** The file that a task has made. */
export function Download({
  task,
  file,
  size,
  label,
}: {
  task: Task;
  file: string;
  size: number;
  label: string;
}) {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (awaited.delete(task.id)) link.current?.click();
  }, [task.id]);
  return (
    <a ref={link} class="button" href={fileAddress(file)} download="">
      <Icon of={Arrow} />
      {label} <span class="quiet">{sizeText(size)}</span>
    </a>
  );
}
