import type { Input } from "@lezer/common";
import type { Text } from "@quoin/state";

const CHUNK_LENGTH = 2048;

/** Lets a Lezer parser read a document. Chunks have a bounded size, however long the lines are. */
export class DocInput implements Input {
  private cached = "";
  private cachedFrom = 0;

  constructor(
    /** The document that is read. */
    readonly doc: Text,
  ) {}

  /** The length of the document. */
  get length(): number {
    return this.doc.length;
  }

  /** Some text starting at `pos`; empty only at the end of the document. */
  chunk(pos: number): string {
    const offset = pos - this.cachedFrom;
    if (offset >= 0 && offset < this.cached.length) return this.cached.slice(offset);
    this.cachedFrom = pos;
    return (this.cached = this.doc.sliceString(pos, Math.min(this.doc.length, pos + CHUNK_LENGTH)));
  }

  /** False: a chunk may hold several lines, or part of one. */
  get lineChunks(): boolean {
    return false;
  }

  /** The text between two positions. */
  read(from: number, to: number): string {
    const start = this.cachedFrom;
    return from >= start && to <= start + this.cached.length
      ? this.cached.slice(from - start, Math.max(from, to) - start)
      : this.doc.sliceString(from, to);
  }
}
