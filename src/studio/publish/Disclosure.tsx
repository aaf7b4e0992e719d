// What would be public now and what stays private, each with its reason.
import { ChevronRight, Globe, type IconNode, Lock } from "lucide";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../wording/studio/publish.ts";
import { address, addressOfFile } from "../app/address.ts";
import { Icon } from "../parts/Icon.tsx";
import { timeText } from "../parts/time-text.ts";
import type { Plan } from "./calls.ts";

const MOST_OPEN = 6;

interface Row {
  title: string;
  href: string;
  remark?: string;
}

type GroupName =
  | "onExam"
  | "sets"
  | "whole"
  | "held"
  | "bare"
  | "exams"
  | "classes"
  | `withheld${"Private" | "Exam" | "Sealed"}`;

const rowOf = ({ title, file }: { title: string; file: string }, remark?: string): Row => ({
  title,
  href: addressOfFile(file),
  remark,
});

function Group({ name, rows }: { name: GroupName; rows: Row[] }) {
  const [choice, choose] = useState<boolean>();
  const isOpen = choice ?? rows.length <= MOST_OPEN;
  if (rows.length === 0) return null;
  return (
    <div class="publish-group">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => choose(!isOpen)}>
          <Icon of={ChevronRight} />
          {say(name, { n: rows.length })}
        </button>
      </h3>
      <p class="quiet small">{say(`${name}Why`)}</p>
      {isOpen && (
        <ul>
          {rows.map(({ title, href, remark }) => (
            <li key={href}>
              <a href={href}>{title}</a>
              {remark && <span class="badge">{remark}</span>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Side({
  name,
  icon,
  children,
}: {
  name: "public" | "private";
  icon: IconNode;
  children: ComponentChildren;
}) {
  return (
    <section class={`card publish-${name}`} aria-label={say(name)}>
      <div>
        <h2>
          <Icon of={icon} />
          {say(name)}
        </h2>
        <p class="quiet small">{say(`${name}Lead`)}</p>
      </div>
      {children}
    </section>
  );
}

function solutionsOf({ isHeld, sealed, release }: Plan["sets"][number]): string {
  if (!isHeld) return say("setOpen");
  if (sealed) return release ? say("setSealedUntil", { time: timeText(release) }) : say("setSealed");
  return release ? say("setUntil", { time: timeText(release) }) : say("setNever");
}

/** An exercise waits for the last of its sets. */
function waitOf(holders: Plan["sets"]): string {
  const undated = holders.find(({ release }) => !release);
  if (undated) return say("untilReleased", { title: undated.title });
  return say("until", { time: timeText(Math.max(...holders.map(({ release = 0 }) => release))) });
}

export function Disclosure({ plan: { exercises, sets, withheld, exams, classes } }: { plan: Plan }) {
  const rowsOf = (some: { title: string; file: string }[]) => some.map((each) => rowOf(each));
  const because = (why: Plan["withheld"][number]["reason"]) =>
    rowsOf(withheld.filter(({ reason }) => reason === why));
  const held = exercises
    .filter(({ heldBy }) => heldBy.length > 0)
    .map((each) => rowOf(each, waitOf(sets.filter(({ name }) => each.heldBy.includes(name)))));
  return (
    <div class="publish-sides">
      <Side name="public" icon={Globe}>
        {exercises.length + sets.length === 0 && <p class="publish-group">{say("nothingPublic")}</p>}
        <Group name="onExam" rows={rowsOf(exercises.filter(({ isOnExam }) => isOnExam))} />
        <Group name="sets" rows={sets.map((set) => rowOf(set, solutionsOf(set)))} />
        <Group name="whole" rows={rowsOf(exercises.filter(({ showsSolution }) => showsSolution))} />
        <Group name="held" rows={held} />
        <Group
          name="bare"
          rows={rowsOf(
            exercises.filter(({ showsSolution, heldBy }) => !showsSolution && heldBy.length === 0),
          )}
        />
      </Side>
      <Side name="private" icon={Lock}>
        <Group name="exams" rows={rowsOf(exams)} />
        <Group name="withheldExam" rows={because("exam")} />
        <Group name="withheldPrivate" rows={because("private")} />
        <Group name="withheldSealed" rows={because("sealed")} />
        <Group name="classes" rows={classes.map((title) => ({ title, href: address("classes", title) }))} />
        <div class="publish-group">
          <h3>{say("records")}</h3>
          <p class="quiet small">{say("recordsWhy")}</p>
        </div>
      </Side>
    </div>
  );
}
