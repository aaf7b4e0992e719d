// The inside of a confined process. It first gives up what Node's permissions do not cover.
import dgram from "node:dgram";
import { constants, writeFileSync } from "node:fs";
import net from "node:net";
import { encodeMessage, messagesFrom, REPLY_DESCRIPTOR } from "./messages.ts";

function refuse(): never {
  throw new Error("a generator cannot reach outside its exercise");
}

export function joinParent<Message>(onMessage: (message: Message) => void) {
  for (const name of Object.keys(process.env)) if (name !== "TZ") delete process.env[name];
  // Emscripten asks for the constants this way, which the permissions forbid.
  Object.assign(process, { binding: () => ({ fs: constants }) });
  Object.assign(process, { kill: refuse, _kill: refuse, _debugProcess: refuse });
  Object.assign(net.Socket.prototype, { connect: refuse });
  Object.assign(net.Server.prototype, { listen: refuse });
  Object.assign(dgram.Socket.prototype, { bind: refuse });

  void (async () => {
    for await (const message of messagesFrom<Message>(process.stdin)) onMessage(message);
    process.exit();
  })();
  return {
    runtimeFolder: process.argv[2] as string,
    post: (message: unknown) => writeFileSync(REPLY_DESCRIPTOR, encodeMessage(message)),
  };
}
