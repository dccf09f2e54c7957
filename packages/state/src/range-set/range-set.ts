import type { ChangeDesc } from "../change/change-desc";
import { describe, hasMember, secondCopyError } from "../errors";
import { Comparison, type RangeComparator } from "./compare";
import { MergedCursor, type RangeCursor, TreeCursor } from "./cursor";
import { mapTree } from "./map-tree";
import { byStart, FAR, Range, type RangeValue } from "./range";
import { SortedRanges } from "./sorted-ranges";
import { SegmentWalker, type SpanIterator, walkSpans } from "./spans";
import { emptyNode, Entries, type RangeNode, type RangeTree, visitBetween } from "./tree";
import { updateTree } from "./update-tree";

/** The options of `RangeSet.update`. */
export type RangeSetUpdate<T extends RangeValue> = {
  /** Ranges to add, sorted by `from` and then `startSide`, unless `sort` is true. */
  add?: readonly Range<T>[];
  /** Whether `add` still needs sorting. */
  sort?: boolean;
  /** Says which of the ranges already in the set to keep. */
  filter?: (from: number, to: number, value: T) => boolean;
  /** Ranges that end before this position are kept without asking `filter`, which saves time. */
  filterFrom?: number;
  /** Ranges that start after this position are kept without asking `filter`. */
  filterTo?: number;
};

/**
 * An immutable collection of ranges, which may overlap. Reading, updating or mapping a small part takes time
 * logarithmic in the size of the set.
 */
export class RangeSet<T extends RangeValue> {
  /** @internal */
  readonly root: RangeNode;
  /** @internal Where the first range starts. */
  readonly offset: number;

  private constructor(root: RangeNode, offset: number) {
    this.root = root;
    this.offset = offset;
  }

  /** @internal */
  static fromTree<T extends RangeValue>(tree: RangeTree): RangeSet<T> {
    if (tree instanceof RangeSet) return tree;
    return tree.root.size === 0 ? RangeSet.empty : new RangeSet(tree.root, tree.offset);
  }

  /** How many ranges the set has. */
  get size(): number {
    return this.root.size;
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.root.size === 0;
  }

  /** @internal The furthest end of a range. */
  get length(): number {
    return this.offset + this.root.end;
  }

  /** @internal The length of the longest point, or -1. */
  get maxPoint(): number {
    return this.root.maxPoint;
  }

  /** A set with ranges added, removed or both. (`U` only lets a set of a subtype pass for one of its supertype.) */
  update<U extends T>(updateSpec: RangeSetUpdate<U>): RangeSet<T> {
    const { add = [], sort = false, filter, filterFrom = 0, filterTo = FAR } = updateSpec;
    if (add.length === 0 && !filter) return this;
    const bounded = filter ? { from: filterFrom, to: filterTo, keeps: filter } : undefined;
    return RangeSet.fromTree(updateTree(this, entriesOf(add, sort), "as-if-given-first", bounded));
  }

  /** The set after `changes`. Ranges whose text is gone are dropped. */
  map(changes: ChangeDesc): RangeSet<T> {
    return changes.empty || this.isEmpty ? this : RangeSet.fromTree(mapTree(this, changes));
  }

  /** Calls `f` for each range that overlaps or touches `from`–`to`, until it returns false. */
  between(from: number, to: number, f: (from: number, to: number, value: T) => void | false): void {
    visitBetween(this.root, this.offset, from, to, f);
  }

  /** A cursor over the ranges that end at or after `from`. */
  iter(from: number = 0): RangeCursor<T> {
    return new TreeCursor<T>(this, 0, -1).goto(from);
  }

  /** A cursor over the ranges of all `sets` that end at or after `from`. */
  static iter<T extends RangeValue>(sets: readonly RangeSet<T>[], from: number = 0): RangeCursor<T> {
    return new MergedCursor<T>(checkSets(sets), -1).goto(from);
  }

  /**
   * Tells `comparator` where two groups of sets differ, in the text that `textDiff`, the change between their
   * documents, leaves alone. If `minPointSize` is zero or more, only points of at least that length count.
   */
  static compare<T extends RangeValue>(
    oldSets: readonly RangeSet<T>[],
    newSets: readonly RangeSet<T>[],
    textDiff: ChangeDesc,
    comparator: RangeComparator<T>,
    minPointSize: number = -1,
  ): void {
    const comparison = new Comparison<T>(checkSets(oldSets), checkSets(newSets), minPointSize);
    if (
      textDiff.empty &&
      oldSets.length === newSets.length &&
      oldSets.every((set, index) => set === newSets[index])
    )
      return;
    // An empty document has no unchanged text, but can have points.
    if (textDiff.empty) comparison.report(0, 0, textDiff.length, comparator);
    else
      textDiff.iterGaps((oldStart, start, length) => comparison.report(oldStart, start, length, comparator));
  }

  /**
   * Whether two groups have equally many non-empty sets, with equal points from `from` to `to` (by default,
   * everywhere). As in CodeMirror, marks do not count: use `compare` for those.
   */
  static eq<T extends RangeValue>(
    oldSets: readonly RangeSet<T>[],
    newSets: readonly RangeSet<T>[],
    from: number = 0,
    to?: number,
  ): boolean {
    const olds = checkSets(oldSets).filter((set) => !set.isEmpty && !newSets.includes(set));
    const news = checkSets(newSets).filter((set) => !set.isEmpty && !oldSets.includes(set));
    return olds.length === news.length && new Comparison(olds, news, 0).isEqual(from, to ?? FAR);
  }

  /**
   * Reports each piece of `from`–`to` to `iterator`, with the ranges of `sets` that cover it. Returns how many of
   * them go on after the end. If `minPointSize` is zero or more, only points of at least that length count.
   */
  static spans<T extends RangeValue>(
    sets: readonly RangeSet<T>[],
    from: number,
    to: number,
    iterator: SpanIterator<T>,
    minPointSize: number = -1,
  ): number {
    return walkSpans(new SegmentWalker<T>(checkSets(sets), minPointSize), from, to, iterator);
  }

  /** A set of `ranges`, which must be sorted by `from` and then `startSide`, unless `sort` is true. */
  static of<T extends RangeValue>(
    ranges: readonly Range<T>[] | Range<T>,
    sort: boolean = false,
  ): RangeSet<T> {
    const list = ranges instanceof Range || hasMember(ranges, "value") ? [ranges] : ranges;
    return RangeSet.fromTree(entriesOf(list as readonly Range<T>[], sort).toTree());
  }

  /** One set with the ranges of all `sets`. */
  static join<T extends RangeValue>(sets: readonly RangeSet<T>[]): RangeSet<T> {
    if (checkSets(sets).length < 2) return sets[0] ?? RangeSet.empty;
    const half = sets.length >> 1;
    const earlier = RangeSet.join(sets.slice(0, half));
    const later = RangeSet.join(sets.slice(half));
    const [small, large] = earlier.size < later.size ? [earlier, later] : [later, earlier];
    const additions = new Entries(true);
    small.between(-Infinity, Infinity, (from, to, value) => additions.add(from, to, value));
    return RangeSet.fromTree(updateTree(large, additions, small === later ? "before" : "after"));
  }

  /** The set with no ranges. */
  static empty: RangeSet<any> = new RangeSet(emptyNode, 0);
}

function entriesOf(ranges: readonly Range<RangeValue>[], sort: boolean): Entries {
  const sorted = new SortedRanges();
  for (const { from, to, value } of sort ? [...ranges].sort(byStart) : ranges) sorted.add(from, to, value);
  return sorted.finish();
}

function checkSets<T extends RangeValue>(sets: readonly RangeSet<T>[]): readonly RangeSet<T>[] {
  for (const set of sets) {
    if (set instanceof RangeSet) continue;
    if (hasMember(set, "between")) throw secondCopyError("This range set");
    throw new TypeError(`Expected a range set, but got ${describe(set)}`);
  }
  return sets;
}

/** Builds a range set from ranges that come in order, without a `Range` object for each. */
export class RangeSetBuilder<T extends RangeValue> {
  private readonly ranges: SortedRanges;

  /** Starts with no ranges. */
  constructor() {
    this.ranges = new SortedRanges();
  }

  /** Adds a range. Ranges must come sorted by `from`, and then by their value's `startSide`. */
  add(from: number, to: number, value: T): void {
    this.ranges.add(from, to, value);
  }

  /** The set of the ranges added. The builder is not to be used afterwards. */
  finish(): RangeSet<T> {
    return RangeSet.fromTree(this.ranges.finish().toTree());
  }
}
