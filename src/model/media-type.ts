import { lookup } from "mrmime";

export function mediaType(name: string): string {
  const type = lookup(name);
  if (typeof type !== "string") return "application/octet-stream";
  return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}
