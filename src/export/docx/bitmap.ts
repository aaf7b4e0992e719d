export interface Bitmap {
  bytes: Uint8Array;
  format: "png" | "jpeg";
  /** At which a page would show it, in pixels. */
  width: number;
  height: number;
}

/** A host's means to turn any picture into one that every word processor shows, upright and fine enough to print. */
export type BitmapMaker = (picture: Uint8Array) => Promise<Bitmap>;
