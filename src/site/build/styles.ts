import { extname } from "pathe";
import type { Course } from "../../course/course.ts";
import { type AddressOf, readCourseStyles } from "../../course/styles.ts";
import { type Fault, faultsIn } from "../../model/fault.ts";
import type { SiteContext } from "../page-context.ts";
import type { Store } from "./store.ts";

const SURFACES = { paper: 0.21, raised: 0.25, sunken: 0.27, tint: 0.29, rule: 0.35, "on-accent": 0.24 };
const INKS = { ink: 0.9, quiet: 0.73, accent: 0.78, right: 0.78, wrong: 0.78, unsure: 0.78 };
const FOLLOWS_ACCENT = ":root{--tint:color-mix(in srgb,var(--accent) 10%,var(--paper))}";

/** Colours that were chosen for a white page keep their hue on a dark one, at a lightness that can be read. */
function darkMode(): string {
  const limits = [
    ...Object.entries(SURFACES).map(([name, most]) => [name, `min(l,${most}) min(c,.04)`]),
    ...Object.entries(INKS).map(([name, least]) => [name, `max(l,${least}) min(c,.13)`]),
  ];
  const chosen = limits.map(([name]) => `--chosen-${name}:var(--${name})`).join(";");
  const shown = limits
    .map(([name, limit]) => `--${name}:oklch(from var(--chosen-${name}) ${limit} h)`)
    .join(";");
  const rules = `@supports (color:oklch(from red min(l,1) c h)){:root{${chosen}}body{${shown}}}`;
  return `@media screen and (prefers-color-scheme:dark){${rules}}`;
}

/** content/site.css as pages get it. One that sees to dark mode itself is left to it. */
export function siteStyles(course: Pick<Course, "fs" | "root">, addressOf?: AddressOf): string {
  const own = readCourseStyles(course, "site", addressOf);
  return own && `${FOLLOWS_ACCENT}${own.includes("prefers-color-scheme") ? "" : darkMode()}\n${own}`;
}

/** Gives the paths of the two style sheets, and of all that was written. What is wrong goes into `faults`. */
export function writeStyles(course: Course, store: Store, faults: Fault[]) {
  const paths: string[] = [];
  const add = (content: string | Uint8Array, extension: string) => {
    paths.push(store.add(content, extension));
    return paths.at(-1) as string;
  };
  // The style sheets lie in the same folder as their files.
  const addressOf: AddressOf = (bytes, path) =>
    add(bytes, extname(path).slice(1).toLowerCase()).replace(/.*\//, "");
  const write = (read: () => string) => {
    try {
      const text = read();
      return text ? add(text, "css") : undefined;
    } catch (error) {
      faults.push(...faultsIn(error));
      return undefined;
    }
  };
  const styles: SiteContext["styles"] = {
    site: write(() => siteStyles(course, addressOf)),
    paper: write(() => readCourseStyles(course, "paper", addressOf)),
  };
  return { styles, paths };
}
