import { LeafFinger } from "./read-rope";
import type { Rope } from "./rope";

/** Walks over a document, giving the text of a line or a line break at each step. */
export interface TextIterator extends Iterator<string>, Iterable<string> {
  /** Moves to the next string, after passing over `skip` positions. Returns the iterator itself. */
  next(skip?: number): this;
  /** The string that the last step gave. It is empty before the first step and after the last. */
  value: string;
  /** Whether the last step found nothing more. */
  done: boolean;
  /** Whether `value` is a line break. */
  lineBreak: boolean;
}

/** What both iterators share: a position in a stretch of a rope, and the line break that follows it. */
abstract class RopeIterator implements TextIterator {
  value = "";
  done = false;
  lineBreak = false;
  protected readonly finger = new LeafFinger();
  protected pos = 0;
  /** The number of the first line break at or after `pos`. */
  protected nextBreak = 0;

  constructor(
    protected readonly rope: Rope,
    protected readonly from: number,
    protected readonly to: number,
    start: number,
  ) {
    this.moveTo(start);
  }

  protected moveTo(pos: number): void {
    this.pos = Math.max(this.from, Math.min(this.to, pos));
    const { leaf, start, breaksBefore } = this.finger.seek(this.rope, this.pos);
    this.nextBreak = breaksBefore + leaf.breaksBefore(this.pos - start);
  }

  /** Reads from `pos` up to the next line break or the end of the stretch, and moves there. */
  protected readToBreak(): string {
    const { finger, to } = this;
    let text = "";
    for (;;) {
      const { leaf, start } = finger;
      const index = this.nextBreak - finger.breaksBefore;
      const hasBreak = index < leaf.lineBreaks;
      const end = Math.min(to, start + (hasBreak ? leaf.breaks[index] : leaf.length));
      text += leaf.chunk.slice(this.pos - start, end - start);
      this.pos = end;
      if (hasBreak || end === to) return text;
      finger.seek(this.rope, end);
    }
  }

  abstract next(skip?: number): this;

  [Symbol.iterator](): this {
    return this;
  }
}

/** Gives lines and line breaks in turn, clipped to a stretch. Empty lines give nothing. */
export class PieceIterator extends RopeIterator {
  private readonly forward: boolean;

  /** Runs backward if `start` is greater than `end`. */
  constructor(rope: Rope, start: number, end: number) {
    super(rope, Math.min(start, end), Math.max(start, end), start);
    this.forward = start <= end;
  }

  next(skip = 0): this {
    if (skip) this.moveTo(this.pos + (this.forward ? skip : -skip));
    this.done = this.pos === (this.forward ? this.to : this.from);
    const text = this.done ? "" : this.forward ? this.readToBreak() : this.readBackToBreak();
    this.lineBreak = text === "" && !this.done;
    this.value = this.lineBreak ? "\n" : text;
    if (this.lineBreak) {
      const step = this.forward ? 1 : -1;
      this.pos += step;
      this.nextBreak += step;
    }
    return this;
  }

  private readBackToBreak(): string {
    const { finger, rope, pos } = this;
    if (pos <= finger.start) finger.seek(rope, pos - 1);
    this.pos = Math.max(this.from, finger.breakPosition(rope, this.nextBreak - 1) + 1);
    return finger.read(rope, this.pos, pos);
  }
}

/** Gives the text of each line in a stretch, empty lines too, and no line breaks. */
export class LineIterator extends RopeIterator {
  /** Whether the line that ends at `pos` has been given. */
  private lineGiven = false;

  constructor(rope: Rope, from: number, to: number) {
    super(rope, from, to, from);
  }

  next(skip = 0): this {
    if (skip) {
      this.moveTo(this.pos + skip);
      if (this.finger.breakPosition(this.rope, this.nextBreak) > this.pos && this.pos < this.to)
        this.lineGiven = false;
    }
    if (this.lineGiven) {
      if (this.pos === this.to) {
        this.done = true;
        this.value = "";
        return this;
      }
      this.passBreak();
    }
    this.value = this.readToBreak();
    // An empty line takes its line break with it, so a `skip` after it counts from the next line.
    this.lineGiven = this.value !== "" || this.pos === this.to;
    if (!this.lineGiven) this.passBreak();
    return this;
  }

  private passBreak(): void {
    this.pos++;
    this.nextBreak++;
  }
}
