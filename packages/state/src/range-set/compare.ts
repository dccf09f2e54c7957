import { limits } from "../limits";
import type { TreeCursor } from "./cursor";
import { FAR, type RangeValue, sameValue } from "./range";
import { SegmentWalker } from "./spans";
import type { RangeTree } from "./tree";

/** What `RangeSet.compare` reports to. Positions refer to the new document. */
export interface RangeComparator<T extends RangeValue> {
  /** A stretch whose marks differ: `activeA` are the old ones, `activeB` the new. */
  compareRange(from: number, to: number, activeA: T[], activeB: T[]): void;
  /** A stretch where a point was added, removed or changed, or the marks round one were. */
  comparePoint(from: number, to: number, pointA: T | null, pointB: T | null): void;
  /** A position where marks begin or end on one side only, as when two equal marks became one. */
  boundChange?(pos: number): void;
}

/** The most ranges and subtrees that are looked at in one pair of sets to find how far to jump. */
const LOOKAHEAD = 256;

function sameValues(a: readonly RangeValue[], b: readonly RangeValue[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!sameValue(a[index], b[index])) return false;
  return true;
}

type Pair<T extends RangeValue> = [TreeCursor<T> | null, TreeCursor<T> | null];

function sizeOf(cursor: TreeCursor<RangeValue> | null): number {
  return cursor ? cursor.tree.root.size : 0;
}

function indexOfLargest(cursors: readonly TreeCursor<RangeValue>[]): number {
  return cursors.reduce((best, cursor, index) => (sizeOf(cursor) > sizeOf(cursors[best]) ? index : best), 0);
}

/** Guesses which new set comes from which old one, keeping their order. A wrong guess only costs time. */
function pairUp<T extends RangeValue>(olds: TreeCursor<T>[], news: TreeCursor<T>[]): Pair<T>[] {
  if (olds.length === 0) return news.map((cursor) => [null, cursor]);
  if (news.length === 0) return olds.map((cursor) => [cursor, null]);
  const [oldIndex, newIndex] = [indexOfLargest(olds), indexOfLargest(news)];
  return [
    ...pairUp(olds.slice(0, oldIndex), news.slice(0, newIndex)),
    [olds[oldIndex], news[newIndex]],
    ...pairUp(olds.slice(oldIndex + 1), news.slice(newIndex + 1)),
  ];
}

/**
 * Walks the segments of two groups of sets side by side. After a run of equal segments it looks ahead through the
 * subtrees that the groups share, and jumps to just before the next place where they might differ. So what it
 * reports does not depend on what is shared.
 */
export class Comparison<T extends RangeValue> {
  private readonly before: SegmentWalker<T>;
  private readonly after: SegmentWalker<T>;
  private pairs: Pair<T>[] | null = null;
  /** How many equal segments in a row have been walked. */
  private quietSteps = 0;

  constructor(oldTrees: readonly RangeTree[], newTrees: readonly RangeTree[], minPoint: number) {
    this.before = new SegmentWalker(oldTrees, minPoint);
    this.after = new SegmentWalker(newTrees, minPoint);
  }

  /** Reports the differences over text that moved, unchanged, from `oldStart` to `start`. */
  report(oldStart: number, start: number, length: number, comparator: RangeComparator<T>): void {
    const before = this.before.goto(oldStart, true);
    const after = this.after.goto(start, true);
    const shift = start - oldStart;
    const end = start + length;
    let boundMoved = false;
    for (let pos = start; ;) {
      const lead = before.to + shift - after.to;
      const order = lead || before.endSide - after.endSide;
      const stop = order < 0 ? before.to + shift : after.to;
      const clipped = Math.min(stop, end);
      let isSame: boolean;
      if (before.point || after.point) {
        isSame = this.atSamePoint();
        if (!isSame) comparator.comparePoint(pos, clipped, before.point, after.point);
        boundMoved = false;
      } else {
        if (boundMoved) comparator.boundChange!(pos);
        isSame = clipped <= pos || sameValues(before.active, after.active);
        if (!isSame) comparator.compareRange(pos, clipped, before.active, after.active);
        boundMoved =
          comparator.boundChange !== undefined &&
          clipped < end &&
          (lead !== 0 || before.openAfter(stop - shift) !== after.openAfter(stop));
      }
      if (stop > end || (after.to === FAR && order >= 0)) return;
      pos = stop;
      const target = this.jumpTarget(isSame && order === 0 && !boundMoved, shift, end);
      if (target > pos) {
        pos = target;
        before.goto(pos - shift);
        after.goto(pos);
      } else {
        if (order <= 0) before.next();
        if (order >= 0) after.next();
      }
    }
  }

  /** Whether both groups have the same segments from `from` to `to`. */
  isEqual(from: number, to: number): boolean {
    const before = this.before.goto(from);
    const after = this.after.goto(from);
    for (;;) {
      if (before.to !== after.to || !sameValues(before.active, after.active)) return false;
      if ((before.point || after.point) && !this.atSamePoint()) return false;
      if (after.to > to || after.to === FAR) return true;
      const target = this.jumpTarget(true, 0, to);
      if (target > after.to) {
        before.goto(target);
        after.goto(target);
      } else {
        before.next();
        after.next();
      }
    }
  }

  private atSamePoint(): boolean {
    const { before, after } = this;
    if (!before.point || !after.point || !sameValue(before.point, after.point)) return false;
    return (
      before.marks.length + after.marks.length === 0 || sameValues(before.aroundPoint(), after.aroundPoint())
    );
  }

  /** Notes a step. Gives a position, up to `end`, before which nothing more differs, or -1 if it did not look. */
  private jumpTarget(isQuiet: boolean, shift: number, end: number): number {
    this.quietSteps = isQuiet ? this.quietSteps + 1 : 0;
    if (this.quietSteps < limits.stepsBeforeJump) return -1;
    this.quietSteps = 0;
    const { before, after } = this;
    if (!sameValues(before.active, after.active)) return -1;
    const pairs = this.pairSets();

    // A range that reaches `limit` might nest differently with an open mark whose end has moved.
    let limit = end;
    for (const [index, mark] of after.marks.entries()) {
      const old = before.marks[index];
      if (!pairs.some(([a, b]) => a?.rank === old.rank && b?.rank === mark.rank)) return -1;
      if (old.to + shift !== mark.to || old.endSide !== mark.endSide)
        limit = Math.min(limit, old.to + shift, mark.to);
    }

    let horizon = limit;
    for (const [oldSource, newSource] of pairs) {
      let [old, current] = [oldSource, newSource];
      if (old && current && current.from < horizon) {
        [old, current] = [old.clone(), current.clone()];
        for (let steps = 0; steps < LOOKAHEAD && current.from < horizon && current.to < limit; steps++) {
          if (
            old.value !== current.value ||
            old.from + shift !== current.from ||
            old.to + shift !== current.to
          )
            break;
          current.advanceWith(old, limit);
        }
      }
      horizon = Math.min(horizon, old ? old.from + shift : FAR, current ? current.from : FAR);
    }
    return horizon - 1;
  }

  /** The pairs of sets, smallest first, as those are the cheapest to find a near difference in. */
  private pairSets(): Pair<T>[] {
    const byRank = (walker: SegmentWalker<T>) =>
      walker.upcoming.sources.slice().sort((a, b) => a.rank - b.rank);
    return (this.pairs ??= pairUp(byRank(this.before), byRank(this.after)).sort(
      (a, b) => Math.min(sizeOf(a[0]), sizeOf(a[1])) - Math.min(sizeOf(b[0]), sizeOf(b[1])),
    ));
  }
}
