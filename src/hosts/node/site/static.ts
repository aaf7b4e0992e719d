import { statSync } from "node:fs";
import { join, sep } from "pathe";
import type { Reply } from "../file-server.ts";

/** Finds a file by its path from the site's root. */
type FindFile = (path: string) => Reply | undefined;

export function filesIn(folder: string): FindFile {
  return (path) => {
    const file = join(folder, path);
    const isPublic = file.startsWith(folder + sep) && !/(^|\/)\.|\0/.test(path);
    try {
      return isPublic && statSync(file).isFile() ? { file } : undefined;
    } catch {
      return undefined;
    }
  };
}

/** Answers as GitHub Pages does. */
export function asPagesHost(files: FindFile, base = "/"): (path: string, url: URL) => Reply | undefined {
  const redirect = (location: string): Reply => ({
    status: 302,
    headers: { location },
    name: ".txt",
    content: "",
  });
  return (path, url) => {
    if (path === "/" && base !== "/") return redirect(encodeURI(base));
    if (!`${path}/`.startsWith(base)) return undefined;
    const inner = path.slice(base.length);
    const found = files(path.endsWith("/") ? `${inner}index.html` : inner);
    if (found) return found;
    if (files(inner ? `${inner}/index.html` : "index.html")) return redirect(`${url.pathname}/${url.search}`);
    const missing = files("404.html");
    return missing && { ...missing, status: 404 };
  };
}
