import getPort, { portNumbers } from "get-port";
import { join } from "pathe";
import { Session } from "../../../studio/backend/session.ts";
import { warmHost } from "../host.ts";
import { stateOf, watchCourse } from "../watch.ts";
import { serveStudio } from "./server.ts";

/** An open tab, and what it could not save, belong to one port. So a restart tries the same ones first. */
const USUAL_PORTS = [4330, 4349] as const;
const DAY_MILLISECONDS = 86_400_000;

function removeOldUploads({ host: { fs }, root }: Session): void {
  const folder = join(root, ".psetgen/uploads");
  for (const path of fs.list(folder).map((name) => join(folder, name)))
    if (Date.now() - (fs.stat(path)?.modified ?? 0) > DAY_MILLISECONDS) fs.remove(path);
}

interface Start {
  /** The secret in its address. Default: the one of the course's studio. */
  secret?: string;
  /** Runs before anything is served. */
  prepare?(session: Session): Promise<void>;
}

/** It runs until the process ends. Gives its address. */
export async function startStudio(
  folder: string,
  port?: number,
  { secret, prepare }: Start = {},
): Promise<{ url: string; session: Session }> {
  const session = new Session(warmHost(), folder);
  const state = stateOf(session.root);
  await prepare?.(session);
  removeOldUploads(session);
  const chosen = port ?? (await getPort({ port: portNumbers(...USUAL_PORTS), host: "127.0.0.1" }));
  const { url } = await serveStudio(session, chosen, secret);
  void watchCourse(session.root, state, async () => session.changed());
  return { url, session };
}
