// The page's requests.
import type { Change } from "../../journal/entry.ts";
import type { Overview, View } from "../records.ts";

export class Unreachable extends Error {}

async function request<T>(path: string, body?: unknown): Promise<T> {
  const post = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(path, body ? post : {}).catch(() => {
    const outcome = body ? "Your last press was not saved." : "All earlier marks are saved.";
    throw new Unreachable(
      `psetgen does not answer. ${outcome} Start "psetgen review" again, and go on here.`,
    );
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const api = {
  overview: (pile: string) => request<Overview>(`overview?${new URLSearchParams({ pile })}`),
  view: (pile: string, id: string, showsNames: boolean) =>
    request<View>(`view?${new URLSearchParams({ pile, id, names: String(showsNames) })}`),
  decide: (changes: Change[]) => request("decisions", changes),
};
