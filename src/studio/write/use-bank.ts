import { useEffect, useState } from "preact/hooks";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";

const PAUSE_MILLISECONDS = 300;
/** The preview shares its interpreters with the tries, and comes first. */
const AFTER_TYPING_MILLISECONDS = 1500;

let typedAt = Number.NEGATIVE_INFINITY;
addEventListener("keydown", () => (typedAt = performance.now()), true);

/** The list of exercises. Those that have not run since they changed are tried, a few at a time. */
export function useBank() {
  const [news, setNews] = useState(0);
  const { data, problems } = useData(api.write.bank, [news]);
  const [untried, setUntried] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    const work = async (left: number) => {
      setUntried(left);
      while (left > 0) {
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
        if (!isCurrent) return;
        if (performance.now() < typedAt + AFTER_TYPING_MILLISECONDS) continue;
        // The list shows why the course cannot be read.
        const round = await api.write.tryMore().catch(() => ({ untried: 0, hasNews: false }));
        if (round.hasNews) return setNews((count) => count + 1);
        left = round.untried;
        setUntried(left);
      }
    };
    void work(data?.untried ?? 0);
    return () => (isCurrent = false);
  }, [data]);
  return { bank: data, problems, untried };
}
