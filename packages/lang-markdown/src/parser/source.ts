import type { Input } from "@lezer/common";
import { CARRIAGE_RETURN, LINE_FEED } from "./characters";

export interface Range {
  readonly from: number;
  readonly to: number;
}

const WINDOW_LENGTH = 8192;
/** The most that one step reads of a very long line or paragraph. */
export const LOAD_STEP = 1 << 18;
const LINE_BREAK = /[\n\r]/g;

/**
 * The text to parse: the input's ranges with the gaps between them closed. Parsers work in these positions,
 * which equal the input's own ("real" ones) up to the first gap.
 */
export class Source implements Input {
  readonly start: number;
  /** The position of the end. */
  readonly length: number;
  readonly lineChunks = false;
  /** The end of what has been read since this was last set; past `length` if the end itself was seen. */
  horizon = 0;
  /** Where the line after the one last read starts; past `length` if there is none. */
  nextLineStart = 0;

  /** Where each range starts once the gaps are closed. */
  private readonly starts: number[] = [];
  private window = "";
  private windowStart = 0;
  private windowHasReturn = false;
  /** The lines that start in the window up to this position also end in it. */
  private wholeUntil = -1;

  constructor(
    readonly input: Input,
    readonly ranges: readonly Range[],
  ) {
    let pos = (this.start = ranges[0].from);
    for (const range of ranges) {
      this.starts.push(pos);
      pos += range.to - range.from;
    }
    this.length = pos;
  }

  /** Whether the line at `from` can be had without reading any input. */
  hasLine(from: number): boolean {
    return from >= this.windowStart && from <= this.wholeUntil;
  }

  /** Reads a bounded amount more of the line at `from`. Returns whether all of it is there. */
  loadLine(from: number): boolean {
    if (from > this.length || this.hasLine(from)) return true;
    if (from !== this.windowStart) {
      this.window = "";
      this.windowStart = from;
      this.windowHasReturn = false;
    }
    const start = from + this.window.length;
    const text = this.fetch(start, start + Math.min(LOAD_STEP, WINDOW_LENGTH + this.window.length));
    const hasReturn = text.includes("\r");
    // A return at the very end may be the first half of a CRLF.
    const lastBreak = Math.max(
      text.includes("\n") ? text.lastIndexOf("\n") : -1,
      hasReturn ? text.lastIndexOf("\r", text.length - 2) : -1,
    );
    this.window += text;
    this.windowHasReturn ||= hasReturn;
    this.wholeUntil =
      start + text.length === this.length ? this.length : lastBreak < 0 ? -1 : start + lastBreak;
    return this.hasLine(from);
  }

  /** The text from `from` to the end of its line. */
  line(from: number): string {
    while (!this.loadLine(from));
    const { window, windowStart } = this;
    const offset = from - windowStart;
    let end: number;
    if (this.windowHasReturn) {
      LINE_BREAK.lastIndex = offset;
      end = LINE_BREAK.test(window) ? LINE_BREAK.lastIndex - 1 : -1;
    } else {
      end = window.indexOf("\n", offset);
    }
    if (end < 0) end = window.length;
    const isReturn = this.windowHasReturn && window.charCodeAt(end) === CARRIAGE_RETURN;
    const isPair = isReturn && window.charCodeAt(end + 1) === LINE_FEED;
    this.nextLineStart = windowStart + end + (isPair ? 2 : 1);
    this.horizon = Math.max(this.horizon, windowStart + end + (isReturn ? 2 : 1));
    return window.slice(offset, end);
  }

  /** The end of the line at `from`, if the input is an editor's document, which knows it without reading; or -1. */
  knownLineEnd(from: number): number {
    const { doc } = this.input as { doc?: { lineAt?(pos: number): Range } };
    return doc?.lineAt && this.ranges.length === 1 ? Math.min(this.length, doc.lineAt(from).to) : -1;
  }

  /** Text as the inline parsers expect it: a return is always half of a CRLF. */
  inlineText(from: number, to: number): string {
    const text = this.peek(from, to);
    if (!text.includes("\r")) return text;
    return (text + this.peek(to, to + 1)).replace(/\r(?!\n)/g, "\n").slice(0, text.length);
  }

  chunk(from: number): string {
    return this.read(from, from + 256);
  }

  read(from: number, to: number): string {
    this.horizon = Math.max(this.horizon, Math.min(to, this.length) + (to >= this.length ? 1 : 0));
    return this.peek(from, to);
  }

  /** Reads without moving the horizon. */
  peek(from: number, to: number): string {
    const { window, windowStart } = this;
    return this.wholeUntil >= 0 && from >= windowStart && to <= windowStart + window.length
      ? window.slice(from - windowStart, to - windowStart)
      : this.fetch(from, to);
  }

  private fetch(from: number, to: number): string {
    let text = "";
    for (const range of this.realRanges(from, to)) text += this.input.read(range.from, range.to);
    return text;
  }

  /** The index of the range that holds `pos`. On a gap, a negative `side` picks the range before it. */
  private rangeIndex(pos: number, side: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (side < 0 ? this.starts[middle] < pos : this.starts[middle] <= pos) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  toReal(pos: number, side: number): number {
    if (this.starts.length === 1) return pos;
    const index = this.rangeIndex(pos, side);
    return pos - this.starts[index] + this.ranges[index].from;
  }

  fromReal(real: number): number {
    const index = this.ranges.findIndex((range) => range.to >= real);
    return index < 0 ? this.length : this.starts[index] + Math.max(0, real - this.ranges[index].from);
  }

  /** The non-empty stretches of the input that lie between two positions. */
  realRanges(from: number, to: number): Range[] {
    const found: Range[] = [];
    const { starts, ranges } = this;
    for (let i = this.rangeIndex(from, 1); i < starts.length && starts[i] < to; i++) {
      const shift = ranges[i].from - starts[i];
      const range = { from: Math.max(ranges[i].from, from + shift), to: Math.min(ranges[i].to, to + shift) };
      if (range.from < range.to) found.push(range);
    }
    return found;
  }

  /** Whether all of `from`–`to` is inside the source, with no gap in it. */
  isUnbroken(from: number, to: number): boolean {
    return to <= this.length && this.toReal(to, -1) - this.toReal(from, 1) <= to - from;
  }
}
