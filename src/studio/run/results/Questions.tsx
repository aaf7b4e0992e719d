// Each question's mean, with the ways to correct it: new keys, and voiding.
import { LoaderCircle, MoveRight } from "lucide";
import { useState } from "preact/hooks";
import type { Amendment } from "../../../exam/record/corrections.ts";
import { say } from "../../../wording/studio/run-work.ts";
import { addressOfFile } from "../../app/address.ts";
import { api } from "../../app/api.ts";
import { useData } from "../../app/data.ts";
import { FormDialog } from "../../parts/FormDialog.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { toast } from "../../parts/Toasts.tsx";
import type { Which } from "../work.ts";
import type { ClassResults } from "./calls.ts";
import { Points, StudentName } from "./StudentTable.tsx";

const OPPOSITES = { newKeys: "printedKeys", printedKeys: "newKeys", void: "unvoid", unvoid: "void" } as const;

interface Proposal {
  kind: keyof typeof OPPOSITES;
  exercise?: string;
  title?: string;
}

function amendmentOf({ kind, exercise }: Proposal): Amendment {
  return { [kind]: exercise === undefined ? true : [exercise] };
}

function AmendDialog({ which, proposal, onClose }: { which: Which; proposal: Proposal; onClose(): void }) {
  const { kind, title = "" } = proposal;
  const { data, problems } = useData(() => api.run.resultsIf(which, amendmentOf(proposal)));
  const agree = async () => {
    await api.run.resultsAmend(which, amendmentOf(proposal));
    const undo = () => api.run.resultsAmend(which, amendmentOf({ ...proposal, kind: OPPOSITES[kind] }));
    toast(say(`${kind}Done`, { title }), { undo });
  };
  return (
    <FormDialog
      title={say(`${kind}Title`, { title })}
      action={say(`${kind}Action`)}
      isDisabled={!data || Boolean(problems)}
      onSubmit={agree}
      onClose={onClose}
    >
      <p>{say(`${kind}Help`)}</p>
      <Problems problems={problems} />
      <Problems problems={data?.problems} isMild />
      {!problems && (
        <p class="actions" role="status">
          {!data && <Icon of={LoaderCircle} class="spinning" />}
          <b>
            {data
              ? data.moves.length > 0
                ? say("moves", { n: data.moves.length })
                : say("noMoves")
              : say("working")}
          </b>
        </p>
      )}
      {data && data.moves.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard
        <section class="results-moves" tabIndex={0} aria-label={say("students")}>
          <table class="table">
            <thead>
              <tr>
                <th scope="col">{say("student")}</th>
                <th scope="col" class="number">
                  {say("now")}
                </th>
                <td />
                <th scope="col" class="number">
                  {say("afterwards")}
                </th>
                <th scope="col" class="number">
                  {say("change")}
                </th>
              </tr>
            </thead>
            <tbody>
              {data.moves.map(({ key, from, to, by, ...who }) => (
                <tr key={key}>
                  <th scope="row">
                    <StudentName {...who} />
                  </th>
                  <td class="number">{from && <Points score={from} showsMost />}</td>
                  <td class="quiet">
                    <Icon of={MoveRight} />
                  </td>
                  <td class="number">{to && <Points score={to} showsMost />}</td>
                  <td class={`number ${by > 0 ? "right" : by < 0 ? "wrong" : "quiet"}`}>
                    {by > 0 ? `+${by}` : by < 0 ? `−${-by}` : "0"}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
    </FormDialog>
  );
}

export function Questions({ which, results }: { which: Which; results: ClassResults }) {
  const { questions, statistics, voided, newKeys, isOnPaper } = results;
  const [proposal, setProposal] = useState<Proposal>();
  const mended = [...new Set(questions.flatMap(({ hasOldKeys, title }) => (hasOldKeys ? `“${title}”` : [])))];
  const canVoid = new Set(questions.map(({ exercise }) => exercise)).size > 1;
  return (
    <>
      {(mended.length > 0 || newKeys) && (
        <div class={`actions apart results-keys ${newKeys ? "" : "mended"}`}>
          <p>
            {newKeys ? say("newKeysCount") : say("mended", { n: mended.length, titles: mended.join(", ") })}
          </p>
          <button
            type="button"
            class={newKeys ? "" : "primary"}
            onClick={() => setProposal({ kind: newKeys ? "printedKeys" : "newKeys" })}
          >
            {say(newKeys ? "printedKeys" : "newKeys")}
          </button>
        </div>
      )}
      <table class="table results-questions" aria-label={say("questions")}>
        <thead>
          <tr>
            <th scope="col">{say("question")}</th>
            <th scope="col" colSpan={2}>
              {say("mean")}
            </th>
            <th scope="col">
              <span class="spoken">{say("corrections")}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {questions.map(({ number, title, exercise, file }, index) => {
            const { mean, most = 0, waiting = 0 } = statistics.questions[index] ?? {};
            return (
              <tr>
                <th scope="row">
                  {number !== undefined && <span class="quiet">{number}. </span>}
                  {title}{" "}
                  {waiting > 0 && <span class="badge unsure">{say("waitingShort", { n: waiting })}</span>}
                </th>
                <td class="number">
                  <span class="results-points">
                    {mean ?? "–"} <small class="quiet">/ {most}</small>
                  </span>
                </td>
                <td>
                  <div class="results-bar">
                    <i style={{ width: `${most ? (100 * (mean ?? 0)) / most : 0}%` }} />
                  </div>
                </td>
                <td class="number">
                  {file && (
                    <a
                      class="button plain"
                      href={addressOfFile(file)}
                      onClick={() => toast(say(isOnPaper && !newKeys ? "mendHelp" : "mendHelpAtOnce"))}
                      aria-label={`${say("mend")}: ${title}`}
                    >
                      {say("mend")}
                    </a>
                  )}
                  {canVoid && (
                    <button
                      type="button"
                      class="plain"
                      aria-label={`${say("void")}: ${title}`}
                      onClick={() => setProposal({ kind: "void", exercise, title })}
                    >
                      {say("void")}
                    </button>
                  )}
                </td>
              </tr>
            );
          })}
          {voided.map(({ exercise, title }) => (
            <tr>
              <th scope="row" class="quiet">
                <s>{title}</s>
              </th>
              <td colSpan={2} class="quiet">
                {say("isVoid")}
              </td>
              <td class="number">
                <button
                  type="button"
                  class="plain"
                  aria-label={`${say("unvoid")}: ${title}`}
                  onClick={() => setProposal({ kind: "unvoid", exercise, title })}
                >
                  {say("unvoid")}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {proposal && <AmendDialog which={which} proposal={proposal} onClose={() => setProposal(undefined)} />}
    </>
  );
}
