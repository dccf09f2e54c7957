import { MergedCursor } from "./cursor";
import { FAR, type RangeValue } from "./range";
import type { RangeTree } from "./tree";

/** What `RangeSet.spans` reports to. Its calls cover the whole stretch, in order. */
export interface SpanIterator<T extends RangeValue> {
  /**
   * A stretch that no point covers. `active` holds the marks on it, innermost first, and is valid only during
   * the call. The last `openStart` of them continue from before the stretch.
   */
  span(from: number, to: number, active: readonly T[], openStart: number): void;
  /**
   * A point, from the set at `index`. `active` holds the marks that go round it. `openStart` counts those that
   * continue from before it, or is `active.length + 1` if the point itself starts before the iterated stretch.
   */
  point(from: number, to: number, value: T, active: readonly T[], openStart: number, index: number): void;
}

/** A range that is not a point, while a walker is inside it. */
export interface Mark {
  from: number;
  to: number;
  endSide: number;
  rank: number;
}

/** Cuts the document into segments: points, and stretches over which the same marks apply. */
export class SegmentWalker<T extends RangeValue> {
  /** Where the current segment ends. It starts where the previous one ended. */
  to = 0;
  endSide = 0;
  /** The point that the segment is, if it is one. */
  point: T | null = null;
  pointFrom = 0;
  pointRank = 0;
  /** The values of the marks on the segment, innermost first: by the rank of their set, then by their end. */
  active: T[] = [];
  /** The extents of those in `active`. */
  marks: Mark[] = [];
  /** The index of the mark that ends first, or -1. */
  private firstToEnd = -1;
  readonly upcoming: MergedCursor<T>;

  constructor(trees: readonly RangeTree[], minPoint: number) {
    this.upcoming = new MergedCursor(trees, minPoint);
  }

  /** Moves to the segment that starts at `pos`. With `resume`, that counts as following the current one. */
  goto(pos: number, resume = false): this {
    this.upcoming.goto(pos);
    if (this.marks.length > 0) {
      this.active = [];
      this.marks = [];
    }
    this.firstToEnd = -1;
    if (!resume) this.point = null;
    this.to = pos;
    this.next();
    return this;
  }

  next(): void {
    const { upcoming } = this;
    const start = this.to;
    const followsPoint = this.point !== null;
    this.point = null;
    for (;;) {
      const { value, from, to } = upcoming;
      const ending = this.firstToEnd < 0 ? null : this.marks[this.firstToEnd];
      if (ending && (!value || (ending.to - from || ending.endSide - value.startSide) < 0)) {
        if (ending.to > start) return this.endAt(ending.to, ending.endSide);
        this.closeMark();
      } else if (!value) {
        return this.endAt(FAR, FAR);
      } else if (from > start) {
        return this.endAt(from, value.startSide);
      } else if (!value.point) {
        this.openMark(value, { from, to, endSide: value.endSide, rank: upcoming.rank });
        upcoming.next();
      } else if (followsPoint && to === start && from < to) {
        // Nothing of this point shows beyond the previous one.
        upcoming.next();
      } else {
        return this.enterPoint(value);
      }
    }
  }

  private endAt(pos: number, side: number): void {
    this.to = pos;
    this.endSide = side;
  }

  private enterPoint(point: T): void {
    const { upcoming, marks } = this;
    const { to } = upcoming;
    const { endSide } = point;
    this.point = point;
    this.pointFrom = upcoming.from;
    this.pointRank = upcoming.rank;
    this.endAt(to, endSide);
    upcoming.next();
    upcoming.skipEndingBefore(to, endSide);
    while (
      this.firstToEnd >= 0 &&
      (marks[this.firstToEnd].to - to || marks[this.firstToEnd].endSide - endSide) < 0
    )
      this.closeMark();
  }

  private openMark(value: T, mark: Mark): void {
    const { active, marks } = this;
    let index = marks.length;
    for (; index > 0 && (marks[index - 1].rank - mark.rank || marks[index - 1].to - mark.to) >= 0; index--) {
      marks[index] = marks[index - 1];
      active[index] = active[index - 1];
    }
    marks[index] = mark;
    active[index] = value;
    this.findFirstToEnd();
  }

  private closeMark(): void {
    const { active, marks } = this;
    for (let index = this.firstToEnd + 1; index < marks.length; index++) {
      marks[index - 1] = marks[index];
      active[index - 1] = active[index];
    }
    marks.pop();
    active.pop();
    this.findFirstToEnd();
  }

  private findFirstToEnd(): void {
    const { marks } = this;
    let first = marks.length > 0 ? 0 : -1;
    for (let index = 1; index < marks.length; index++)
      if ((marks[index].to - marks[first].to || marks[index].endSide - marks[first].endSide) < 0)
        first = index;
    this.firstToEnd = first;
  }

  /** The marks that go round the current point: those of its own set and of later ones. */
  aroundPoint(): T[] {
    const { marks } = this;
    let index = marks.length;
    while (index > 0 && marks[index - 1].rank >= this.pointRank) index--;
    return this.active.slice(index);
  }

  /** How many marks, from the outermost inward, start before `pos`. */
  openBefore(pos: number): number {
    const { marks } = this;
    let index = marks.length;
    while (index > 0 && marks[index - 1].from < pos) index--;
    return marks.length - index;
  }

  /** How many marks, from the outermost inward, go on after `pos`. */
  openAfter(pos: number): number {
    const { marks } = this;
    let index = marks.length;
    while (index > 0 && marks[index - 1].to > pos) index--;
    return marks.length - index;
  }
}

/** Reports the segments of `from`–`to`. Returns how many marks, and points, go on after it. */
export function walkSpans<T extends RangeValue>(
  walker: SegmentWalker<T>,
  from: number,
  to: number,
  iterator: SpanIterator<T>,
): number {
  let open = walker.goto(from).openBefore(from);
  for (let pos = from; ; walker.next()) {
    const { point } = walker;
    const end = Math.min(walker.to, to);
    if (point) {
      const around = walker.aroundPoint();
      const depth = around.length;
      if (walker.pointFrom < from) open = depth + 1;
      else if (point.startSide < 0 || open > depth) open = depth;
      iterator.point(pos, end, point, around, open, walker.pointRank);
      open = Math.min(depth, walker.openAfter(end));
    } else if (pos < end) {
      iterator.span(pos, end, walker.active, open);
      open = walker.openAfter(end);
    }
    if (walker.to > to || walker.to === FAR) return point ? open + 1 : open;
    pos = walker.to;
  }
}
