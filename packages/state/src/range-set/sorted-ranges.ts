import { compareRanges, nestsWithTwin, type RangeValue } from "./range";
import { Entries } from "./tree";

/** Takes ranges in the order of their starts, and brings them into the order that they are stored in. */
export class SortedRanges {
  private readonly entries = new Entries(true);
  /** Whether ranges with the same start were given. */
  private hasTies = false;
  private isInOrder = true;

  add(from: number, to: number, value: RangeValue): void {
    // A range that ends before it starts is let through: extensions make them of empty markup, and rely on that.
    if (Number.isNaN(to - from))
      throw new RangeError(`Invalid range ${from}–${to}: its ends must be positions`);
    const { entries } = this;
    const last = entries.items.length - 1;
    if (last >= 0 && from <= entries.from[last]) {
      const lastSide = entries.items[last].startSide;
      const order = from - entries.from[last] || value.startSide - lastSide;
      // An inside-out range, such as an empty mark, holds no place in the order.
      if (order < 0 && (from - entries.to[last] || value.startSide - entries.items[last].endSide) <= 0)
        throw new RangeError(
          "Ranges must be added sorted by `from` position and `startSide`: " +
            `${from} (side ${value.startSide}) came after ${entries.from[last]} (side ${lastSide})`,
        );
      if (order === 0) this.hasTies = true;
      if (order < 0) this.isInOrder = false;
    }
    entries.add(from, to, value);
  }

  finish(): Entries {
    const { from, to, items } = this.entries;
    if (!this.isInOrder) {
      const sorted = new SortedRanges();
      const order = items.map((_, index) => index);
      for (const index of order.sort((a, b) => from[a] - from[b] || items[a].startSide - items[b].startSide))
        sorted.add(from[index], to[index], items[index]);
      return sorted.finish();
    }
    for (let start = 0, end = 1; this.hasTies && start < items.length; start = end++) {
      while (
        end < items.length &&
        from[end] === from[start] &&
        items[end].startSide === items[start].startSide
      )
        end++;
      if (end - start > 1) this.sortByEnd(start, end);
    }
    return this.entries;
  }

  private sortByEnd(start: number, end: number): void {
    const { from, to, items } = this.entries;
    const pos = from[start];
    const ends = to.slice(start, end);
    const values = items.slice(start, end);
    const order = ends
      .map((_, index) => index)
      .sort(
        (a, b) =>
          compareRanges(pos, ends[a], values[a], pos, ends[b], values[b]) ||
          (nestsWithTwin(pos, ends[a], values[a]) ? b - a : a - b),
      );
    order.forEach((source, index) => {
      to[start + index] = ends[source];
      items[start + index] = values[source];
    });
  }
}
