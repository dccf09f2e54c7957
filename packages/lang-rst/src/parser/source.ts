import type { Input } from "@lezer/common";

export interface Range {
  readonly from: number;
  readonly to: number;
}

/**
 * The ranges of an input that are being parsed, seen as one text. An *offset* counts characters of that
 * text; a *position* counts those of the input.
 */
export class Source {
  readonly length: number;
  /** The offset at which each range starts. */
  private readonly offsets: number[] = [];

  constructor(
    readonly input: Input,
    readonly ranges: readonly Range[],
  ) {
    let length = 0;
    for (const range of ranges) {
      this.offsets.push(length);
      length += range.to - range.from;
    }
    this.length = length;
  }

  /** The last range for which `startsInTime` holds, or the first. */
  private findRange(startsInTime: (index: number) => boolean): number {
    let low = 0;
    for (let high = this.ranges.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (startsInTime(middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** At a gap, `side` picks the position before it (-1) or after it (1). */
  positionAt(offset: number, side: -1 | 1): number {
    if (this.ranges.length === 1) return this.ranges[0].from + offset;
    const index = this.findRange((at) => this.offsets[at] < (side < 0 ? offset : offset + 1));
    return this.ranges[index].from + offset - this.offsets[index];
  }

  offsetAt(position: number): number {
    const index = this.findRange((at) => this.ranges[at].from <= position);
    const { from, to } = this.ranges[index];
    return this.offsets[index] + Math.max(0, Math.min(position, to) - from);
  }

  /** The parts of the input that lie between two offsets. */
  rangesBetween(from: number, to: number): Range[] {
    const found = [];
    const { ranges, offsets } = this;
    for (let at = this.findRange((at) => offsets[at] <= from); at < ranges.length && offsets[at] < to; at++) {
      const shift = ranges[at].from - offsets[at];
      const range = {
        from: Math.max(ranges[at].from, from + shift),
        to: Math.min(ranges[at].to, to + shift),
      };
      if (range.from < range.to) found.push(range);
    }
    return found;
  }

  read(from: number, to: number): string {
    let text = "";
    for (const range of this.rangesBetween(from, to)) text += this.input.read(range.from, range.to);
    return text;
  }

  /** Describes the gaps between two positions, relative to the first. Empty if there are none. */
  describeGaps(from: number, to: number): string {
    const { ranges } = this;
    let gaps = "";
    let index = this.findRange((at) => ranges[at].from <= from);
    for (; index + 1 < ranges.length && ranges[index].to < to; index++) {
      gaps += `${ranges[index].to - from}-${ranges[index + 1].from - from} `;
    }
    return gaps;
  }
}
