// Node's own channel to a child sends only while the child is idle, and R answers many jobs in one go.
import type { Readable } from "node:stream";
import { deserialize, serialize } from "node:v8";

/** The child's end of the pipe for its messages. */
export const REPLY_DESCRIPTOR = 3;
const HEADER_BYTES = 4;

export function encodeMessage(message: unknown): Buffer {
  const body = serialize(message);
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32BE(body.length);
  return Buffer.concat([header, body]);
}

export async function* messagesFrom<T>(stream: Readable): AsyncGenerator<T> {
  let chunks: Buffer[] = [];
  let [size, wanted] = [0, HEADER_BYTES];
  let isHeader = true;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    while (size >= wanted) {
      const bytes = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      const part = bytes.subarray(0, wanted);
      chunks = [bytes.subarray(wanted)];
      size -= wanted;
      wanted = isHeader ? part.readUInt32BE() : HEADER_BYTES;
      if (!isHeader) yield deserialize(part);
      isHeader = !isHeader;
    }
  }
}
