// The home page's view of a role's work. It is loaded only for someone who has some.

import { make } from "../../exercise/render/dom/make.ts";
import { formatContentsLink } from "../../marking/hand-ins/contents-link.ts";
import type { Assessment } from "../../model/assessment.ts";
import { historyWords } from "../../wording/topics.ts";
import { element, embedded, settings } from "../browser/page/page.ts";
import { topicText } from "../markup/catalog.ts";
import type { CatalogRow } from "../records.ts";
import { load } from "./history/database.ts";
import type { Role } from "./history/records.ts";
import { practiceFor, solvedIn, type TopicStanding, topicStandings } from "./history/topics.ts";
import { currentRole } from "./roles/roles.ts";
import { about, progressBar, setProgress } from "./row.ts";
import { taskOf } from "./work/task.ts";

const MOST_TOPICS = 8;
const { lang } = settings;
const say = historyWords(lang);

async function showSets(role: Role, rows: CatalogRow[]): Promise<void> {
  const blanks = await load("blanks", role.key);
  const exercises = new Map(rows.map((row) => [row.id, row]));
  const cards = document.querySelectorAll(".cards .set-progress");
  for (const [index, assessment] of embedded<Assessment[]>("set-data").entries()) {
    const { progress } = taskOf({ name: assessment.name, assessment }, role, blanks, exercises);
    cards[index]?.replaceChildren(...(progress.answered > 0 ? setProgress(progress, assessment) : []));
  }
}

function practiceLink({ topic, ids }: Pick<TopicStanding, "topic" | "ids">): string {
  const entries = ids.map((id) => ({ id, count: 1 }));
  return `contents/?${formatContentsLink({ entries, heading: topicText(topic), others: [] })}`;
}

function showTopics(standings: TopicStanding[]): void {
  const items = standings.slice(0, MOST_TOPICS).map(({ topic, share, solved, ids }) => {
    const recent = say("recentShare", { share: share.toLocaleString(lang, { style: "percent" }) });
    const name = make("span", { className: "topic" }, topicText(topic));
    return make(
      "li",
      {},
      name,
      progressBar(share),
      about(recent, say("solvedOf", { i: solved, n: ids.length })),
    );
  });
  element("#topics ul").replaceChildren(...items);
  element("#topics").hidden = items.length === 0;
  const [weakest] = standings;
  const ids = weakest ? practiceFor(weakest) : [];
  const link = element<HTMLAnchorElement>("#practise");
  link.hidden = ids.length === 0;
  if (!weakest) return;
  link.href = practiceLink({ ...weakest, ids });
  link.textContent = say("practise", { topic: topicText(weakest.topic) });
}

/** Gives the ids of the exercises that are solved. */
export async function showProgress(rows: CatalogRow[]): Promise<Set<string>> {
  const role = await currentRole();
  const attempts = (await load("attempts", role.key)).sort((a, b) => b.time - a.time);
  showTopics(topicStandings(attempts, rows));
  await showSets(role, rows);
  return solvedIn(attempts);
}
