import type { ChangeDesc, Text } from "@quoin/state";
import { Change, type DiffConfig } from "../diff/change";
import { ChunkList } from "./chunk-list";
import { updateChunks } from "./update";

/**
 * A run of whole lines in which two documents differ. Each side ends one past its last line, as if the document
 * ended in a line break, or is empty. The text between chunks is the same in both documents.
 */
export class Chunk {
  /** Makes a chunk from its parts. */
  constructor(
    /** What differs within it, with positions counted from `fromA` and `fromB`. */
    readonly changes: readonly Change[],
    /** The start of its first line in A. */
    readonly fromA: number,
    /** One past the end of its last line in A, which can be outside the document; `fromA` if it has no lines there. */
    readonly toA: number,
    /** The start of its first line in B. */
    readonly fromB: number,
    /** As `toA`, in B. */
    readonly toB: number,
    /** False if a limit stopped the diff, so that the changes may include equal text. */
    readonly precise: boolean = true,
  ) {}

  /** The end of its last line in A, or `fromA` if it has none. Always within the document. */
  get endA(): number {
    return Math.max(this.fromA, this.toA - 1);
  }

  /** As `endA`, in B. */
  get endB(): number {
    return Math.max(this.fromB, this.toB - 1);
  }

  /** @internal The copy shares `changes`, by which a chunk that only moved is recognised. */
  offset(byA: number, byB: number): Chunk {
    if (byA === 0 && byB === 0) return this;
    return new Chunk(
      this.changes,
      this.fromA + byA,
      this.toA + byA,
      this.fromB + byB,
      this.toB + byB,
      this.precise,
    );
  }

  /** Compares two documents. */
  static build(a: Text, b: Text, conf?: DiffConfig): readonly Chunk[] {
    const list = new ChunkList(Chunk, a, b);
    list.addDiff(new Change(0, a.length, 0, b.length), conf);
    return list.finish();
  }

  /** The chunks after `changes` to document A, which is now `a`. Only the text round the changes is compared. */
  static updateA(
    chunks: readonly Chunk[],
    a: Text,
    b: Text,
    changes: ChangeDesc,
    conf?: DiffConfig,
  ): readonly Chunk[] {
    return updateChunks(chunks, "a", changes, new ChunkList(Chunk, a, b), conf);
  }

  /** As `updateA`, for changes to document B. */
  static updateB(
    chunks: readonly Chunk[],
    a: Text,
    b: Text,
    changes: ChangeDesc,
    conf?: DiffConfig,
  ): readonly Chunk[] {
    return updateChunks(chunks, "b", changes, new ChunkList(Chunk, a, b), conf);
  }
}
