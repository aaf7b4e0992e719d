// One self-contained page with each exercise's problems, sample instances and histograms.
import type { FileSystem } from "../../files/file-system.ts";
import type { Answer } from "../../model/answer.ts";
import { Fault } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { optionLetter } from "../answers/letters.ts";
import { isRuled, isTicked, keyOnPage } from "../answers/traits.ts";
import { escapeHtml } from "../render/escape.ts";
import { type PhraseRenderer, type RenderedHelp, renderInstance } from "../render/instance.ts";
import { nestedHtml } from "../render/parts.ts";
import { histogram } from "./histogram.ts";
import type { Proof } from "./prove.ts";
import style from "./report.css?raw";
import { extentText, problemLabel, totalText } from "./summary.ts";
import type { Trial } from "./trial.ts";
import { keysByName } from "./warnings.ts";

const OPENING =
  '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="generator" content="psetgen check">';

/** A slip such as `--report exercises/a.md` must not cost a file. */
export function requireReplaceable(fs: FileSystem, file: string): void {
  const found = fs.stat(file);
  if (!found) return;
  if (!found.isFolder && ["", OPENING].includes(new TextDecoder().decode(fs.read(file, OPENING.length))))
    return;
  throw new Fault("exists, and is not an earlier report", {
    file,
    hint: "Give the report a new file's name.",
    inTerminal: "Give --report a new file's name.",
  });
}

function filledBlank(answer: Answer, phrase: PhraseRenderer): string {
  const label = answer.label ? `${phrase(answer.label)} ` : "";
  if ("options" in answer && isTicked(answer)) {
    const items = answer.options.map((option, index) => {
      const tag = [answer.key].flat().includes(option.value) ? "mark" : "span";
      return `<div><${tag}>(${optionLetter(index)}) ${phrase(option.label)}</${tag}></div>`;
    });
    return label + items.join("");
  }
  const key = keyOnPage(answer, phrase) || `(${answer.type}, with no key)`;
  return isRuled(answer) ? label + key : `${label}<mark>${key}</mark>`;
}

function sample(instance: Instance): string {
  const help = ({ hints, solution }: RenderedHelp) =>
    [...hints.map((hint) => ["Hint", hint]), ...(solution ? [["Solution", solution]] : [])]
      .map(([title, html]) => `<details><summary>${title}</summary>${html}</details>`)
      .join("");
  const rendered = renderInstance(instance, { blank: filledBlank });
  const parts = nestedHtml(
    rendered.parts,
    (part, { label }, subparts) => `${label && `<h4>${label}</h4>`}${part.question}${subparts}${help(part)}`,
  );
  const body = rendered.context + parts + help(rendered);
  return `<article lang="${escapeHtml(instance.lang)}"><h3>Seed ${instance.seed}</h3>${body}<p></p></article>`;
}

const standing = ({ ok }: Proof) => (ok ? "passed" : "failed");

export function reportSection(proof: Proof, trials: Trial[], index: number): string {
  const problems = proof.problems.map(
    (problem) =>
      `<p class="${problem.severity}"><b>${problemLabel(problem)}:</b> ${escapeHtml(problem.message)}</p>`,
  );
  const histograms = [...keysByName(trials)].map(([name, keys]) => histogram(name, keys));
  const samples = trials.flatMap(({ instance }) => (instance ? [sample(instance)] : []));
  return `<section id="e${index}">
<h2>${escapeHtml(proof.id)} <span class="${standing(proof)}">${standing(proof)}</span> <small>${extentText(proof)}</small></h2>
${problems.join("")}<div class="row">${histograms.join("")}</div><div class="row">${samples.join("")}</div></section>`;
}

export function reportPage(title: string, proofs: Proof[], sections: string[]): string {
  const links = proofs.map(
    (proof, index) => `<a class="${standing(proof)}" href="#e${index}">${escapeHtml(proof.id)}</a>`,
  );
  return `${OPENING}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Check of ${escapeHtml(title)}</title><style>${style}</style>
<main><h1>Check of ${escapeHtml(title)}</h1><p>${totalText(proofs)}</p><nav>${links.join(" ")}</nav>
${sections.join("\n")}</main></html>
`;
}
