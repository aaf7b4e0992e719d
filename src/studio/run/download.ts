import { fileAddress } from "../app/api.ts";

/** Has the browser save a file of the course. */
export function download(path: string, name = ""): void {
  Object.assign(document.createElement("a"), { href: fileAddress(path), download: name }).click();
}
