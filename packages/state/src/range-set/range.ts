import { MapMode } from "../change/change-desc";

/** The base class of what a range set holds. Subclasses may assign or override its members. */
export abstract class RangeValue {
  /** Orders ranges that start at one position, and is the `assoc` that the start is mapped with. Default 0. */
  declare startSide: number;
  /** The same for the end. Default 0. */
  declare endSide: number;
  /** Which deletions remove an empty range. The default is `MapMode.TrackDel`. */
  declare mapMode: MapMode;
  /**
   * Whether the range is a thing in itself, which hides the ranges inside it and may be empty, not a mark on the
   * text that it covers. Default false.
   */
  declare point: boolean;

  // On the prototype, so that a subclass's getter or prototype value is not hidden by an own property.
  static {
    Object.assign(this.prototype, { startSide: 0, endSide: 0, mapMode: MapMode.TrackDel, point: false });
  }

  /** Whether `other` means the same, when range sets are compared. By default only the value itself does. */
  eq(other: RangeValue): boolean {
    return this === other;
  }

  /** A range with this value. */
  range(from: number, to: number = from): Range<this> {
    return Range.create(from, to, this);
  }
}

/** A value with the stretch of the document that it applies to. */
export class Range<T extends RangeValue> {
  private constructor(
    /** Where the range starts. */
    readonly from: number,
    /** Where it ends. */
    readonly to: number,
    /** Its value. */
    readonly value: T,
  ) {}

  /** @internal */
  static create<T extends RangeValue>(from: number, to: number, value: T): Range<T> {
    return new Range(from, to, value);
  }
}

/** Beyond every position and every side, yet still a small integer to JavaScript engines. */
export const FAR = 1e9;

/** The order that ranges are given in. */
export function byStart(a: Range<RangeValue>, b: Range<RangeValue>): number {
  return a.from - b.from || a.value.startSide - b.value.startSide;
}

/** The order that ranges are stored in: by start, and then by end. */
export function compareRanges(
  from: number,
  to: number,
  value: RangeValue,
  otherFrom: number,
  otherTo: number,
  other: RangeValue,
): number {
  return (
    from - otherFrom || value.startSide - other.startSide || to - otherTo || value.endSide - other.endSide
  );
}

/**
 * Whether two ranges like this one would lie one inside the other, not side by side. Of such twins the one given
 * first is the inner one, and so starts last.
 */
export function nestsWithTwin(from: number, to: number, value: RangeValue): boolean {
  return from < to || value.startSide < value.endSide;
}

/** Whether two values mean the same. */
export function sameValue(a: RangeValue, b: RangeValue): boolean {
  return a === b || (a.constructor === b.constructor && a.eq(b));
}
