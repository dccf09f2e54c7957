import { cmpPos, earlier, later, type Position, sameCursor } from "./pos";

/** One selected range; its `head` is the end that moves. */
export class Range {
  /** The horizontal position that vertical motion keeps to. */
  declare goalColumn?: number;

  constructor(
    public anchor: Position,
    public head: Position,
  ) {}

  from(): Position {
    return earlier(this.anchor, this.head);
  }

  to(): Position {
    return later(this.anchor, this.head);
  }

  empty(): boolean {
    return cmpPos(this.anchor, this.head) === 0;
  }
}

/** Ranges in document order that do not overlap. */
export class Selection {
  constructor(
    readonly ranges: Range[],
    readonly primIndex: number,
  ) {}

  static single(anchor: Position, head?: Position | null): Selection {
    return new Selection([new Range(anchor, head ?? anchor)], 0);
  }

  /** Sorts `ranges`, and joins those that overlap or, unless they `mayTouch`, meet. */
  static of(ranges: readonly Range[], primary: number, mayTouch = false): Selection {
    const joined: Range[] = [];
    let primIndex = -1;
    for (const range of ranges.toSorted((a, b) => cmpPos(a.from(), b.from()))) {
      const last = joined.at(-1);
      const gap = last ? cmpPos(range.from(), last.to()) : 1;
      if (gap > 0 || (gap === 0 && mayTouch && !range.empty())) joined.push(range);
      else joined[joined.length - 1] = union(last!, range);
      if (range === ranges[primary] && primIndex < 0) primIndex = joined.length - 1;
    }
    return new Selection(joined, primIndex < 0 ? joined.length - 1 : primIndex);
  }

  primary(): Range {
    return this.ranges[this.primIndex];
  }

  equals(other: Selection): boolean {
    return (
      this.primIndex === other.primIndex &&
      this.ranges.length === other.ranges.length &&
      this.ranges.every(
        ({ anchor, head }, index) =>
          sameCursor(anchor, other.ranges[index].anchor) && sameCursor(head, other.ranges[index].head),
      )
    );
  }

  somethingSelected(): boolean {
    return this.ranges.some((range) => !range.empty());
  }

  /** The index of the first range that touches `from`–`to`, or -1. */
  contains(from: Position, to: Position = from): number {
    return this.ranges.findIndex((range) => cmpPos(range.from(), to) <= 0 && cmpPos(from, range.to()) <= 0);
  }
}

/** It points the way of the first of the two that has a direction. */
function union(first: Range, second: Range): Range {
  const leader = first.empty() ? second : first;
  const [from, to] = [earlier(first.from(), second.from()), later(first.to(), second.to())];
  return cmpPos(leader.head, leader.anchor) <= 0 ? new Range(to, from) : new Range(from, to);
}

/** `range` with its head moved, so that it takes in `other` too. Without `extend`, a new range. */
export function extendRange(
  range: Range,
  head: Position,
  other: Position | null | undefined,
  extend: boolean,
): Range {
  if (!extend) return new Range(other ?? head, head);
  const { anchor } = range;
  if (!other) return new Range(anchor, head);
  const backward = cmpPos(head, anchor) < 0;
  if (backward !== cmpPos(other, anchor) < 0) return new Range(head, other);
  return new Range(anchor, backward === cmpPos(head, other) < 0 ? head : other);
}
