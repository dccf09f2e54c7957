import { FAR, type RangeValue } from "./range";
import { emptyNode, type RangeNode, type RangeTree } from "./tree";

/** Steps through ranges in order. Unlike a JavaScript iterator, it starts out on the first one. */
export interface RangeCursor<T> {
  /** Moves to the next range. */
  next(): void;
  /** Starts again, with the ranges that end at or after `pos`. */
  goto(pos: number): void;
  /** The current range's value, or null after the last. */
  value: T | null;
  /** Where the current range starts. */
  from: number;
  /** Where it ends. */
  to: number;
  /** The index of its set among those being iterated over. */
  rank: number;
}

/** The place of a cursor in one node. */
interface Frame {
  node: RangeNode;
  offset: number;
  index: number;
}

/** A cursor over one tree. It never enters a subtree that ends too early, or has no point that is long enough. */
export class TreeCursor<T extends RangeValue> implements RangeCursor<T> {
  value: T | null = null;
  from = FAR;
  to = FAR;
  private node: RangeNode = emptyNode;
  private offset = 0;
  private index = 0;
  private ancestors: Frame[] = [];
  // Ranges that end before this position and side are passed over.
  private floor = 0;
  private floorSide = -FAR;

  constructor(
    readonly tree: RangeTree,
    public rank: number,
    /** Unless negative, only points of at least this length are given. */
    private readonly minPoint: number,
  ) {}

  get startSide(): number {
    return this.value ? this.value.startSide : 0;
  }

  get endSide(): number {
    return this.value ? this.value.endSide : 0;
  }

  goto(pos: number): this {
    this.node = this.tree.root;
    this.offset = this.tree.offset;
    this.index = -1;
    if (this.ancestors.length > 0) this.ancestors = [];
    this.floor = pos;
    this.floorSide = -Infinity;
    this.next();
    return this;
  }

  /** From now on, passes over the ranges that end before `pos` and `side`. */
  skipEndingBefore(pos: number, side: number): void {
    if (pos > this.floor || (pos === this.floor && side > this.floorSide)) {
      this.floor = pos;
      this.floorSide = side;
    }
    if (this.value && (this.to - pos || this.value.endSide - side) < 0) this.next();
  }

  next(): void {
    const { floor, minPoint } = this;
    let { node, offset, index } = this;
    for (;;) {
      if (++index >= node.items.length) {
        const frame = this.ancestors.pop();
        if (!frame) break;
        ({ node, offset, index } = frame);
        continue;
      }
      const to = offset + node.to[index];
      if (to < floor) continue;
      const from = offset + node.from[index];
      if (node.isLeaf) {
        const value: T = node.items[index];
        if (minPoint >= 0 && !(to - from >= minPoint && value.point)) continue;
        if (to === floor && value.endSide < this.floorSide) continue;
        this.node = node;
        this.offset = offset;
        this.index = index;
        this.from = from;
        this.to = to;
        this.value = value;
        return;
      }
      const child: RangeNode = node.items[index];
      if (child.maxPoint < minPoint) continue;
      this.ancestors.push({ node, offset, index });
      node = child;
      offset = from;
      index = -1;
    }
    this.node = emptyNode;
    this.from = this.to = FAR;
    this.value = null;
  }

  /** A cursor at the same place that moves on its own. */
  clone(): TreeCursor<T> {
    const copy = Object.assign(new TreeCursor<T>(this.tree, this.rank, this.minPoint), this);
    copy.ancestors = this.ancestors.slice();
    return copy;
  }

  /**
   * Moves both cursors past the current range, which they agree on, and past the rest of the largest subtree
   * that they are at the same place in and that ends before `limit`.
   */
  advanceWith(other: TreeCursor<T>, limit: number): void {
    let mine: Frame | undefined = { node: this.node, offset: this.offset, index: this.index };
    let theirs: Frame | undefined = { node: other.node, offset: other.offset, index: other.index };
    while (
      mine &&
      mine.node === theirs?.node &&
      mine.index === theirs.index &&
      mine.offset + mine.node.end < limit
    ) {
      mine = this.leaveNode();
      theirs = other.leaveNode();
    }
    this.next();
    other.next();
  }

  private leaveNode(): Frame | undefined {
    const frame = this.ancestors.pop();
    if (frame) ({ node: this.node, offset: this.offset, index: this.index } = frame);
    else this.node = emptyNode;
    return frame;
  }
}

function precedes(a: TreeCursor<RangeValue>, b: TreeCursor<RangeValue>): boolean {
  return (a.from - b.from || a.startSide - b.startSide || a.rank - b.rank) < 0;
}

/** A cursor over several trees. Of ranges that start together, that of the earlier tree comes first. */
export class MergedCursor<T extends RangeValue> implements RangeCursor<T> {
  value: T | null = null;
  from = FAR;
  to = FAR;
  rank = 0;
  /** A cursor for each tree that has anything to give, in the order of their current ranges. */
  readonly sources: TreeCursor<T>[] = [];

  constructor(trees: readonly RangeTree[], minPoint: number) {
    for (let rank = 0; rank < trees.length; rank++) {
      const { root } = trees[rank];
      if (root.size > 0 && root.maxPoint >= minPoint)
        this.sources.push(new TreeCursor(trees[rank], rank, minPoint));
    }
  }

  goto(pos: number): this {
    for (let index = this.sources.length - 1; index >= 0; index--) {
      this.sources[index].goto(pos);
      this.sink(index);
    }
    this.readFirst();
    return this;
  }

  /** From now on, passes over the ranges that end before `pos` and `side`. */
  skipEndingBefore(pos: number, side: number): void {
    for (let index = this.sources.length - 1; index >= 0; index--) {
      this.sources[index].skipEndingBefore(pos, side);
      this.sink(index);
    }
    this.readFirst();
  }

  next(): void {
    if (!this.value) return;
    this.sources[0].next();
    this.sink(0);
    this.readFirst();
  }

  /** Moves the source at `index` to its place among the later ones, which are in order. */
  private sink(index: number): void {
    const { sources } = this;
    const source = sources[index];
    for (; index + 1 < sources.length && precedes(sources[index + 1], source); index++)
      sources[index] = sources[index + 1];
    sources[index] = source;
  }

  private readFirst(): void {
    if (this.sources.length === 0) return;
    const first = this.sources[0];
    this.value = first.value;
    this.from = first.from;
    this.to = first.to;
    this.rank = first.rank;
  }
}
