// The query of `LANG/contents/`, as chcko has it: `?a&b=2`, `&&` for one at a time, `&&&` before the current one.

import { LIMITS } from "../../model/limits.ts";
import { ROLE_PARAMETERS } from "../responses/role.ts";

export interface LinkEntry {
  id: string;
  count: number;
  given?: Record<string, string>;
}

export interface ContentsLink {
  entries: LinkEntry[];
  /** The index of the entry shown. Absent when all are. */
  step?: number;
  heading?: string;
  seed?: string;
  /** The parts that are meant for others, such as `bare`, as they were written. */
  others: string[];
}

export interface LinkProblem {
  kind: "unknownItem" | "badItem" | "tooMany";
  name: string;
}

/** A role, what the pages read themselves, and what social sites add to a link. */
const OTHERS = new RegExp(`^(${Object.values(ROLE_PARAMETERS).join("|")}|bare|due|fbclid|gclid|utm_\\w+)$`);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text).normalize("NFC");
  } catch {
    return text;
  }
}

/** Ids may hold dots themselves, so the longest one that fits is meant. */
function ownerOf(name: string, isId: (id: string) => boolean): string | undefined {
  for (let end = name.lastIndexOf("."); end > 0; end = name.lastIndexOf(".", end - 1)) {
    if (isId(name.slice(0, end))) return name.slice(0, end);
  }
  return undefined;
}

export function parseContentsLink(
  query: string,
  isId: (id: string) => boolean,
): ContentsLink & { problems: LinkProblem[] } {
  const link: ContentsLink = { entries: [], others: [], step: query.includes("&&") ? 0 : undefined };
  const problems: LinkProblem[] = [];
  const givens = new Map<string, Record<string, string>>();
  for (const [, separator = "", part = "", rawName = "", rawValue] of query
    .replace(/^\?/, "")
    .matchAll(/(&*)(([^&=]+)(?:=([^&]*))?)/g)) {
    const name = decoded(rawName);
    const value =
      rawValue === undefined
        ? undefined
        : decoded(name === "cheader" ? rawValue.replaceAll("+", " ") : rawValue);
    const owner = value === undefined ? undefined : ownerOf(name, isId);
    if (name === "cheader") link.heading = value;
    else if (name === "seed" && value) link.seed = value;
    else if (OTHERS.test(name) && (name === "bare" || value !== undefined)) link.others.push(part);
    else if (part === "embed" && !isId(name)) link.others.push(part);
    else if (isId(name)) {
      if (separator.length > 2) link.step = link.entries.length;
      if (!value || /^\d+$/.test(value)) link.entries.push({ id: name, count: Number(value || 1) });
      else problems.push({ kind: "badItem", name: decoded(part) });
    } else if (owner)
      givens.set(owner, { ...givens.get(owner), [name.slice(owner.length + 1)]: value ?? "" });
    else problems.push({ kind: "unknownItem", name });
  }
  for (const id of givens.keys())
    if (!link.entries.some((entry) => entry.id === id)) link.entries.push({ id, count: 1 });
  if (link.entries.reduce((sum, { count }) => sum + count, 0) > LIMITS.exercisesPerLink) {
    return { ...link, entries: [], problems: [{ kind: "tooMany", name: "" }] };
  }
  return {
    ...link,
    entries: link.entries.map((entry) => ({ ...entry, given: givens.get(entry.id) })),
    problems,
  };
}

/** Without the question mark. */
export function formatContentsLink({ entries, step, heading, seed, others }: ContentsLink): string {
  const encode = encodeURIComponent;
  const separator = (index: number) => (step === undefined ? "&" : index === step ? "&&&" : "&&");
  const listed = entries.map(
    ({ id, count }, index) =>
      `${index > 0 ? separator(index) : ""}${encode(id)}${count === 1 ? "" : `=${count}`}`,
  );
  const givens = entries.flatMap(({ id, given = {} }) =>
    Object.entries(given).map(([name, value]) => `${encode(`${id}.${name}`)}=${encode(value)}`),
  );
  const rest = [
    ...new Set(givens),
    heading && `cheader=${encode(heading)}`,
    seed && `seed=${encode(seed)}`,
    ...others,
  ];
  return [listed.join(""), ...rest].filter(Boolean).join("&");
}
