import {
  PDFArray,
  type PDFContext,
  PDFDict,
  PDFInvalidObject,
  type PDFObject,
  PDFRef,
  PDFStream,
} from "@cantoo/pdf-lib";
import { hashOfBytes } from "../../model/versions/hash.ts";

function digestOf(object: PDFObject): string {
  const bytes = new Uint8Array(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return hashOfBytes(bytes);
}

/** Stores equal fonts and images once. Copies that were printed together have the same ones. */
export class SharedResources {
  readonly #context: PDFContext;
  readonly #byDigest = new Map<string, PDFRef>();
  readonly #kept = new Map<PDFRef, PDFRef>();

  constructor(context: PDFContext) {
    this.#context = context;
  }

  /** Gives what to use in the object's place, and deletes whatever below it the document had already. */
  share(object: PDFObject): PDFObject {
    if (object instanceof PDFRef) return this.#kept.get(object) ?? this.#keep(object);
    if (object instanceof PDFStream) this.share(object.dict);
    if (object instanceof PDFDict)
      for (const [key, value] of object.entries()) object.set(key, this.share(value));
    if (object instanceof PDFArray)
      for (const [index, value] of object.asArray().entries()) object.set(index, this.share(value));
    return object;
  }

  #keep(ref: PDFRef): PDFRef {
    // An object may lead back to itself.
    this.#kept.set(ref, ref);
    const object = this.#context.lookup(ref);
    if (!object || object instanceof PDFInvalidObject) throw new Error(`the object ${ref} is damaged`);
    const digest = digestOf(this.share(object));
    const first = this.#byDigest.get(digest) ?? ref;
    this.#byDigest.set(digest, first);
    this.#kept.set(ref, first);
    if (first !== ref) this.#context.delete(ref);
    return first;
  }
}
