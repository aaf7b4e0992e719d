import { onGrowth } from "./disk.ts";
import type { FileSystem, Stream } from "./emscripten.ts";
import type { Process } from "./process.ts";

const STANDARD_STREAMS = { "/dev/stdin": "r", "/dev/stdout": "w", "/dev/stderr": "w" };
const DEVICE_CLASS = 90;

/** Connects the interpreter's terminal, clock and randomness to whichever process is running. */
export function connectDevices(fs: FileSystem, current: () => Process | undefined): void {
  const [terminal, clock] = [fs.makedev(DEVICE_CLASS, 0), fs.makedev(DEVICE_CLASS, 1)];
  fs.registerDevice(terminal, {
    open: (stream: Stream) => Object.assign(stream, { tty: { ops: {} }, seekable: false }),
    read(_, buffer, offset, length) {
      const bytes = length > 0 ? (current()?.read(length) ?? []) : [];
      buffer.set(bytes, offset);
      return bytes.length;
    },
    write(_, buffer, offset, length) {
      current()?.write(buffer.subarray(offset, offset + length));
      return length;
    },
  });
  fs.registerDevice(clock, {
    write(_, buffer, offset, length) {
      current()?.sleep(Number(new TextDecoder().decode(buffer.slice(offset, offset + length))));
      return length;
    },
  });
  fs.mkdev("/dev/clock", clock);
  for (const path of [...Object.keys(STANDARD_STREAMS), "/dev/tty"]) {
    fs.unlink(path);
    fs.mkdev(path, terminal);
  }
  onGrowth(fs, (bytes) => current()?.grow(bytes));

  for (const source of [Date, performance]) {
    const now = source.now.bind(source);
    source.now = () => now() + Math.round((current()?.slept ?? 0) * 1000);
  }
  const realRandom = crypto.getRandomValues.bind(crypto);
  crypto.getRandomValues = (view) => {
    const running = current();
    if (!running || !view) return realRandom(view);
    running.fillRandomly(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    return view;
  };
}

/** Closes every file, and opens the three standard streams. */
export function resetStreams(fs: FileSystem): void {
  for (const stream of fs.streams) if (stream) fs.close(stream);
  for (const [path, flags] of Object.entries(STANDARD_STREAMS)) fs.open(path, flags);
}
