import type { Text } from "@quoin/state";
import type { Change, DiffConfig } from "../diff/change";
import { diffInDetail } from "../diff/diff";
import { present } from "../diff/presentable";
import type { Chunk } from "./chunk";
import { firstWhere } from "./search";

/** Collects the chunks of two documents from start to end, joining those with at most a blank line between them. */
export class ChunkList {
  private readonly done: Chunk[] = [];
  /** The parts of the last chunk. */
  private parts: Chunk[] = [];

  constructor(
    /** Passed in because its file imports this one. */
    private readonly type: typeof Chunk,
    readonly a: Text,
    readonly b: Text,
  ) {}

  add(chunk: Chunk): void {
    const last = this.parts.at(-1);
    if (last && chunk.fromA > last.toA + 1 && chunk.fromB > last.toB + 1) this.close();
    this.parts.push(chunk);
  }

  /** Adds the lines from the first to the last of `changes`, whose positions count from `baseA` and `baseB`. */
  addChanges(changes: readonly Change[], baseA: number, baseB: number, precise: boolean): void {
    if (changes.length === 0) return;
    const { a, b } = this;
    const first = changes[0].offset(baseA, baseB);
    const last = changes.at(-1)!.offset(baseA, baseB);
    const [fromA, fromB] = [a.lineAt(first.fromA).from, b.lineAt(first.fromB).from];
    const [lineA, lineB] = [a.lineAt(last.toA), b.lineAt(last.toB)];
    const [toA, toB] =
      lineA.from === last.toA && lineB.from === last.toB
        ? [last.toA, last.toB]
        : [lineA.to + 1, lineB.to + 1];
    const relative = changes.map((change) => change.offset(baseA - fromA, baseB - fromB));
    this.add(new this.type(relative, fromA, toA, fromB, toB, precise));
  }

  /** Compares a stretch of the documents, and adds what differs. */
  addDiff({ fromA, toA, fromB, toB }: Change, config?: DiffConfig): void {
    const [a, b] = [this.a.sliceString(fromA, toA), this.b.sliceString(fromB, toB)];
    const { changes, rough } = diffInDetail(a, b, config);
    for (const change of present(a, b, changes)) {
      const near = rough[firstWhere(rough, (box) => box.toA > change.fromA)];
      this.addChanges([change], fromA, fromB, !near || near.fromA >= change.toA);
    }
  }

  finish(): readonly Chunk[] {
    if (this.parts.length > 0) this.close();
    return this.done;
  }

  private close(): void {
    const { parts } = this;
    if (parts.length === 1) return void this.done.push(parts.pop()!);
    const [{ fromA, fromB }, { toA, toB }] = [parts[0], parts.at(-1)!];
    const changes: Change[] = [];
    for (const part of parts) {
      const [byA, byB] = [part.fromA - fromA, part.fromB - fromB];
      for (const change of part.changes) changes.push(byA || byB ? change.offset(byA, byB) : change);
    }
    this.done.push(
      new this.type(
        changes,
        fromA,
        toA,
        fromB,
        toB,
        parts.every((part) => part.precise),
      ),
    );
    this.parts = [];
  }
}
