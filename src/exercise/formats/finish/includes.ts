import { type Exercise, withIncludes } from "../../../model/exercise.ts";
import type { Instance } from "../../../model/instance.ts";
import { firstName } from "../../../model/renaming.ts";
import { deriveSeed } from "../../../model/seeds/derived-seed.ts";
import type { Draw } from "../../../runtime/generator.ts";
import { EXERCISE_SCHEME, fileNameIn } from "../../render/addresses.ts";
import { BLANK, mapProse } from "../../render/segments.ts";
import { jsonOf, mapPassages } from "../body.ts";

export const LINK = /(!?)\[((?:[^[\]\n]|\[[^[\]\n]*\])*)\]\(\s*(?:<([^>\n]{1,300})>|([^\s)]{1,300}))\s*\)/g;

export function includedDraw(host: Draw, guest: Exercise): Draw {
  return { ...host, given: {}, seed: deriveSeed("include", host.seed, firstName(guest.id, guest)) };
}

/** An exercise that is included by two routes draws twice, so its `check` functions are named with the route. */
function withRoutes(guest: Instance, host: Exercise): Instance {
  const ids = withIncludes(host).map(({ id }) => id);
  const answers = guest.answers.map((answer) => {
    const { check } = answer;
    if (!check || check.of === guest.id) return answer;
    const owner = check.of.split("/").at(-1);
    const isAmbiguous = ids.filter((id) => id === owner).length > 1;
    return isAmbiguous ? { ...answer, check: { ...check, of: `${guest.id}/${check.of}` } } : answer;
  });
  return { ...guest, answers };
}

/** Puts the exercise's id before the names of its blanks and files, which could clash with its host's. */
function prefixed(instance: Instance, { includes }: Exercise): Instance {
  const { id } = instance;
  const prefix = firstName(id, includes.find((each) => each.id === id) ?? {}).replace(
    /^(?=\p{N})|[^\p{L}\p{N}_.-]/gu,
    "_",
  );
  const names = new Set(instance.answers.map(({ name }) => name));
  const renamed = (text: string) =>
    mapProse(text, (prose) =>
      prose.replace(BLANK, (blank, name) => (names.has(name) ? `[[${prefix}.${name}]]` : blank)),
    ).replace(/(?<=\]\(<?|(?:src|href)=["']|^\[[^\]\n]+\]: )[^)>"'\n]+?(?=[)>"']| "|$)/gm, (url) =>
      Object.hasOwn(instance.files, fileNameIn(url)) ? `${prefix}/${url.replace(/^(\.?\/)+/, "")}` : url,
    );
  return {
    ...mapPassages(instance, renamed),
    answers: instance.answers.map((answer) => ({
      ...answer,
      name: `${prefix}.${answer.name}`,
      ...("options" in answer && {
        options: answer.options.map((option) => ({ ...option, label: renamed(option.label) })),
      }),
      ...("prompts" in answer && {
        prompts: answer.prompts.map((prompt) => ({ ...prompt, label: renamed(prompt.label) })),
      }),
    })),
    files: Object.fromEntries(
      Object.entries(instance.files).map(([name, data]) => [`${prefix}/${name}`, data]),
    ),
  };
}

/** An included exercise's opening text takes the place of its mark, and its questions follow the host's. */
export function withReferences(exercise: Exercise, host: Instance, included: Instance[]): Instance {
  if (Object.keys(exercise.links).length === 0) return host;
  const guests: Instance[] = [];
  const resolve = (link: string, bang: string, label: string, bracketed?: string, bare?: string) => {
    const target = bracketed ?? bare ?? "";
    const id = Object.hasOwn(exercise.links, target) ? exercise.links[target] : undefined;
    if (id === undefined) return link;
    const found = bang ? included.find((instance) => instance.id === id) : undefined;
    if (!found) return `[${label || id}](<${EXERCISE_SCHEME}${id}>)`;
    const guest = prefixed(withRoutes(found, exercise), exercise);
    const isRepeat = guests.some((known) => known.id === id);
    if (!isRepeat) guests.push(guest);
    return isRepeat && guest.answers.length > 0 ? "" : guest.context.text;
  };
  const merged = mapPassages(host, (text) => mapProse(text, (prose) => prose.replace(LINK, resolve)));
  const all = [merged, ...guests];
  const solutions = all.flatMap(({ solution }) => (solution ? [solution.text] : []));
  const whole = {
    ...merged,
    parts: all.flatMap(({ parts }) => parts),
    hints: all.flatMap(({ hints }) => hints),
    solution: solutions.length > 0 ? { ...merged.solution, text: solutions.join("\n\n") } : undefined,
    answers: all.flatMap(({ answers }) => answers),
    files: Object.assign({}, ...all.map(({ files }) => files)),
  };
  return { ...whole, json: jsonOf(whole, host.json.exercise.random, host.json.solution.random) };
}
