import { posix } from "pathe";
import { toBase64 } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import { packagesOf } from "../../../runtime/packages/needs.ts";
import { attachmentsOf, mentionsIn } from "../attachments.ts";
import type { BankFiles } from "../bank-files.ts";
import type { Reader, Reference } from "../format.ts";
import { describedBy } from "../header.ts";
import { memoized } from "../memoized.ts";
import { codeIn, importsIn, includesIn, linksIn, textsOf } from "./gather.ts";
import { headerOf, settingsIn, titleOf } from "./header.ts";
import { type ChckoItem, itemsAmong } from "./layout.ts";
import { type ChckoSource, folderOf, MODULE } from "./source.ts";

const NEEDS_SYMPY = /\b(norm_expr|equal_0|(chutil|Util)\.(TX|tx|Tx)|hlp import .{0,500}\b([SER]|sstr))\b/;
const LATE_SYMPY =
  "sympy.physics.units, sympy.tensor.tensor, sympy.integrals.manualintegrate, sympy.integrals.risch";
/** chcko has no limit, and items that integrate or plot take seconds on a phone. */
const SECONDS = 30;

const itemsOn = memoized((bank: BankFiles) => itemsAmong(bank.files));

/** Whether the includes of `from` lead to `goal`. chcko lets includes go round, and stops where they close. */
function leadsTo(from: string, goal: string, bank: BankFiles, seen = new Set<string>()): boolean {
  if (from === goal) return true;
  const item = itemsOn(bank).find(({ id }) => id === from);
  if (!item || seen.has(from)) return false;
  seen.add(from);
  try {
    return includesIn(Object.values(textsOf(item, bank)).join("\n")).some((id) =>
      leadsTo(id, goal, bank, seen),
    );
  } catch (error) {
    // That item reports its own faults.
    if (error instanceof Fault) return false;
    throw error;
  }
}

function referencesOf(item: ChckoItem, text: string, bank: BankFiles): Reference[] {
  const included = includesIn(text);
  return [...new Set([...included, ...linksIn(text)])]
    .filter((target) => itemsOn(bank).some(({ id }) => id === target))
    .map((id) => ({
      target: id,
      to: { id },
      isInclude: included.includes(id) && !leadsTo(id, item.id, bank),
    }));
}

/** The package's ready images that the text names. A TikZ picture's name is only known once docutils has run. */
function imagesOf({ root }: ChckoItem, text: string, bank: BankFiles): Files {
  const stems = new Set(mentionsIn(text).map((name) => posix.parse(name).name));
  const isUsed = (stem: string) => stems.has(stem) || (stem.startsWith("tikz-") && text.includes("tikz::"));
  const paths = bank.under(`${root}/_images`).filter((path) => isUsed(posix.parse(path).name));
  return Object.fromEntries(paths.map((path) => [posix.basename(path), toBase64(bank.bytes(path))]));
}

function importsOf(texts: Record<string, string>): { imports: string[]; code: string } {
  const all = Object.values(texts)
    .join("\n")
    .replace(/^[^\S\n]*#.*/gm, "");
  const isRst = Object.keys(texts).some((path) => path.endsWith(".rst"));
  const code = [
    "import bottle",
    isRst ? "import docutils.core, docutils.parsers.rst, docutils.writers.html5_polyglot" : "",
    NEEDS_SYMPY.test(all) ? "import sympy" : "",
    // SymPy would import these in the middle of the first run.
    /\bsympy\b/.test(all) && /\b(simplify|solve|integrate)\(/.test(all) ? `import ${LATE_SYMPY}` : "",
    ...Object.entries(texts).map(([path, text]) => codeIn(path, text)),
  ].join("\n");
  const isLibrary = (statement: string) => !/^(from|import) (chcko\b|\.|__future__)/.test(statement);
  return { imports: [...new Set(importsIn(code))].filter(isLibrary), code };
}

export const chckoReader: Reader<ChckoSource> = {
  providedModules: ["chcko"],

  find: (bank) =>
    itemsOn(bank).map(({ id, file, folder, templates }) => ({
      id,
      file,
      others: Object.values(templates).map((name) => `${folder}/${name}`),
    })),

  read(file, bank) {
    const item = itemsOn(bank).find((candidate) => candidate.file === file) as ChckoItem;
    const { id, root } = item;
    const texts = textsOf(item, bank);
    const all = Object.values(texts).join("\n");
    const paths = Object.entries(item.templates).map(
      ([lang, name]) => [lang, `${folderOf(id)}/${name}`] as const,
    );
    const module = texts[`${folderOf(id)}/${MODULE}`] ?? "";
    const settings = settingsIn(module, file);
    const header = { timeLimit: SECONDS, ...headerOf(texts[paths[0]?.[1] ?? ""] ?? ""), ...settings };
    const described = describedBy({ ...header, id }, file);
    const references = referencesOf(item, all, bank);
    const { imports, code } = importsOf(texts);
    const beside = Object.entries(attachmentsOf(file, all, header.files ?? [], bank));
    const exercise = {
      ...described,
      format: "chcko",
      translations: Object.fromEntries(
        paths.map(([lang, path]) => [lang, settings.title ?? titleOf(texts[path] ?? "") ?? described.title]),
      ),
      // Even a text is a template, which takes Python to fill.
      language: "python" as const,
      code: module,
      isFixed: !/^[^\S\n]*[^#\s]/m.test(module) && !/\b(random|chcko)\b/.test(code),
      packages: packagesOf({ ...described, language: "python", code, files: {} }, this.providedModules),
      files: {
        ...imagesOf(item, all, bank),
        ...Object.fromEntries(beside.filter(([name]) => !name.endsWith(".py"))),
      },
      source: {
        root,
        templates: Object.fromEntries(paths),
        texts: { [`${folderOf(id)}/${MODULE}`]: "", ...texts },
        imports,
        included: references.map(({ target }) => target).filter((target) => includesIn(all).includes(target)),
      },
    };
    // Templates need bottle, whatever the item imports.
    return { exercise, references, listedPackages: [...described.packages, "bottle"] };
  },

  meaning: ({ source: { templates, texts } }) => [
    templates,
    Object.entries(texts).map(([path, text]) => [path, text.replace(/^#\s*psetgen:? .*\n?/gm, "")]),
  ],

  // An item has keys, but no worked solution.
  withoutSolution: (exercise) => exercise,
};
