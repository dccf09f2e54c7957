/** The direction of text. */
export enum Direction {
  /** Left to right. */
  LTR = 0,
  /** Right to left. */
  RTL = 1,
}

/** A stretch of a line that runs in one direction. */
export class BidiSpan {
  /** Its start, counted from the start of the line. */
  readonly from: number;
  /** Its end. */
  readonly to: number;
  /** Its Unicode embedding level: even runs left to right, odd right to left. */
  readonly level: number;

  /** @internal */
  constructor(from: number, to: number, level: number) {
    this.from = from;
    this.to = to;
    this.level = level;
  }

  /** Its direction. */
  get dir(): Direction {
    return this.level % 2 === 0 ? Direction.LTR : Direction.RTL;
  }
}
