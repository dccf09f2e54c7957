import { compareRanges, nestsWithTwin, type RangeValue } from "./range";
import { Entries } from "./tree";

/** Takes ranges in the order of their starts, and brings them into the order that they are stored in. */
export class SortedRanges {
  private readonly entries = new Entries(true);
  /** Whether ranges with the same start were given. */
  private hasTies = false;

  add(from: number, to: number, value: RangeValue): void {
    if (!(from <= to)) throw new RangeError(`Invalid range ${from}–${to}: it cannot end before it starts`);
    const { entries } = this;
    const last = entries.items.length - 1;
    if (last >= 0 && from <= entries.from[last]) {
      const lastSide = entries.items[last].startSide;
      const order = from - entries.from[last] || value.startSide - lastSide;
      if (order < 0)
        throw new RangeError(
          "Ranges must be added sorted by `from` position and `startSide`: " +
            `${from} (side ${value.startSide}) came after ${entries.from[last]} (side ${lastSide})`,
        );
      if (order === 0) this.hasTies = true;
    }
    entries.add(from, to, value);
  }

  finish(): Entries {
    const { from, items } = this.entries;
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
