import type { Input } from "@lezer/common";
import type { Text } from "@quoin/state";

/** Lets a Lezer parser read a document, line by line. */
export class DocInput implements Input {
  constructor(
    /** The document that is read. */
    readonly doc: Text,
  ) {}

  /** The length of the document. */
  get length(): number {
    return this.doc.length;
  }

  /** The rest of the line at `pos`, or the line break if `pos` is at its end. */
  chunk(pos: number): string {
    const { doc } = this;
    return pos < doc.length ? doc.sliceString(pos, Math.max(doc.lineAt(pos).to, pos + 1)) : "";
  }

  /** Whether a chunk is always part of one line, or a line break alone. */
  get lineChunks(): boolean {
    return true;
  }

  /** The text between two positions. */
  read(from: number, to: number): string {
    return this.doc.sliceString(from, to);
  }
}

const CHUNK_LENGTH = 2048;
/** Some parsers take the end of a chunk for the end of a line, so only a line longer than this is ever cut. */
const LONGEST_WHOLE_LINE = 131_072;

/** What the editor gives its parsers: chunks of many short lines, or of part of a huge one. */
export class ChunkedInput extends DocInput {
  /** How many characters before `mark` have been fetched. */
  fetchedBeforeMark = 0;
  private cached = "";
  private cachedFrom = 0;

  constructor(
    doc: Text,
    private readonly mark = 0,
  ) {
    super(doc);
  }

  chunk(pos: number): string {
    const offset = pos - this.cachedFrom;
    if (offset >= 0 && offset < this.cached.length) return this.cached.slice(offset);
    const { doc } = this;
    const target = Math.min(doc.length, pos + CHUNK_LENGTH);
    const { from, to } = doc.lineAt(target);
    const end = to - from <= LONGEST_WHOLE_LINE ? Math.min(doc.length, to + 1) : from > pos ? from : target;
    this.cachedFrom = pos;
    return (this.cached = this.fetch(pos, end));
  }

  get lineChunks(): boolean {
    return false;
  }

  read(from: number, to: number): string {
    const start = this.cachedFrom;
    return from >= start && to <= start + this.cached.length
      ? this.cached.slice(from - start, Math.max(from, to) - start)
      : this.fetch(from, to);
  }

  private fetch(from: number, to: number): string {
    this.fetchedBeforeMark += Math.max(0, Math.min(to, this.mark) - from);
    return super.read(from, to);
  }
}
