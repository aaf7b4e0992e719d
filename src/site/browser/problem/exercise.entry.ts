import { messageOf } from "../../../model/fault.ts";
import { parseSeed } from "../../../model/seeds/seed.ts";
import { problemWords } from "../../../wording/topics.ts";
import { keepWork } from "../../classroom/history/exercise-history.ts";
import { type Card, type Drawn, exercisePath, instancePath } from "../../records.ts";
import { element, embedded, ROOT, replaceQuery, settings } from "../page/page.ts";
import { reloadIfOutdated, startPage } from "../page/shell.ts";
import { Instances } from "./instances.ts";
import { Problem } from "./problem.ts";

const say = problemWords(settings.lang);
const { card, drawn, bundle } = embedded<{ card: Card; drawn: Drawn; bundle: string }>("first");
const query = new URLSearchParams(location.search);
const attempt = query.get("attempt");
const problem = new Problem(element("#exercise"), new Instances(card, bundle), drawn, { prefix: "p" });

async function showWhatTheLinkAsks(): Promise<void> {
  const overrides = [...query].flatMap(([name, value]) =>
    name.startsWith(`${card.id}.`) ? [[name.slice(card.id.length + 1), value]] : [],
  );
  const given = overrides.length > 0 ? Object.fromEntries(overrides) : undefined;
  const seed = query.has("seed") ? parseSeed(query.get("seed")) : drawn.instance.seed;
  if (seed === drawn.instance.seed && !given) return;
  problem.tell(say("drawing"));
  try {
    if (!seed) throw new Error(`seed=${query.get("seed")}`);
    await problem.show(await problem.instances.at(seed, given, query.has("seed")));
    problem.tell("");
  } catch (error) {
    reloadIfOutdated(error);
    problem.tell(`${say("otherNumbers")} (${messageOf(error)})`);
  }
}

function showSeed(): void {
  // Read anew, so that an id which was taken out of the address stays out.
  const current = new URLSearchParams(location.search);
  current.delete("attempt");
  current.set("seed", String(problem.drawn.instance.seed));
  replaceQuery(String(current).replace(/=(?=&|$)/g, ""));
}

async function share(): Promise<void> {
  (await import("../page/share.ts")).offerSharing((choices) => {
    const { instance, given } = problem.drawn;
    return (
      ROOT + (choices.has("same") ? instancePath(instance, given) : exercisePath(settings.lang, card.id))
    );
  });
  shareButton.click();
}

const shareButton = element("#share-button");
shareButton.addEventListener("click", share, { once: true });
problem.addEventListener("drawn", showSeed);
startPage();
problem.ready = showWhatTheLinkAsks()
  .finally(() => document.documentElement.classList.remove("awaits-seed"))
  .then(() => keepWork(problem, attempt))
  .then(() => attempt && showSeed());
