import type { Text } from "@quoin/state";
import { wholeCharacter } from "./span";

interface RegExpCursorOptions {
  /** Matches letters in either case. */
  ignoreCase?: boolean;
  /** Can refuse matches. */
  test?: (from: number, to: number, match: RegExpExecArray) => boolean;
}

/** The least text that is read at a time, unless the line or the range ends sooner. */
const WINDOW = 8192;
/** How much text a pattern is sure to see before the place where matching starts, and after its match. */
const CONTEXT = 2048;

export const compile = (pattern: string, ignoreCase?: boolean): RegExp =>
  new RegExp(pattern, ignoreCase ? "gimu" : "gmu");

/** Whether a pattern is run over several lines at once. Others see one line at a time. */
const spansLines = (pattern: string) => /[\n\r]|\\[nrsDW]|\[\^/.test(pattern);

const noMatch = Object.assign([""], { index: 0, input: "" }) as RegExpExecArray;

/** Steps through the matches of a regular expression in a document. */
export class RegExpCursor implements Iterator<{
  from: number;
  to: number;
  precise: boolean;
  match: RegExpExecArray;
}> {
  /** Whether the last step found nothing more. */
  done = false;
  /** The match that the last step found. `precise` is always true; it is there to match `SearchCursor`. */
  value = { from: -1, to: -1, match: noMatch, precise: true };

  private readonly pattern: RegExp;
  private readonly test: RegExpCursorOptions["test"];
  private readonly multiline: boolean;
  private readonly to: number;
  /** Where the next match may start. */
  private pos: number;
  /** The line that is being searched or, for a multi-line pattern, all of the range. */
  private unitFrom = 0;
  private unitTo = 0;
  /** The part of the unit that has been read. */
  private window = "";
  private windowFrom = 0;
  /** Text from which the next lines are cut, which is quicker than looking each one up. */
  private ahead = "";
  private aheadFrom = 0;
  private lastStart = Infinity;
  private horizon = Infinity;

  /** Searches `from`–`to`. `query` is the source of a pattern, which gets the flags `m` and `u`. */
  constructor(
    private readonly text: Text,
    query: string,
    options?: RegExpCursorOptions,
    from: number = 0,
    to: number = text.length,
  ) {
    this.pattern = compile(query, options?.ignoreCase);
    this.test = options?.test;
    this.multiline = spansLines(query);
    this.to = Math.min(to, text.length);
    this.pos = wholeCharacter(text, Math.max(0, from));
    if (this.pos <= this.to) this.enterLine();
  }

  /**
   * @internal Bounds the work: only matches that start by `lastStart` are wanted, and one that cannot be recognised
   * from the `reach` characters after that may be missed.
   */
  bounded(lastStart: number, reach: number): this {
    this.lastStart = lastStart;
    this.horizon = lastStart + reach;
    return this;
  }

  /** Moves to the next match. */
  next(): this {
    while (this.pos <= Math.min(this.to, this.lastStart)) {
      if (this.pos > this.unitTo) this.nextLine();
      const { window, windowFrom, pattern } = this;
      const end = windowFrom + window.length;
      pattern.lastIndex = this.pos - windowFrom;
      const match = pattern.exec(window);
      const from = match ? windowFrom + match.index : end;
      const to = match ? from + match[0].length : end;
      if (end < this.unitTo && to > end - CONTEXT) {
        // More text could change the outcome.
        if (end >= this.horizon && (!match || from > this.lastStart)) break;
        this.read(Math.max(WINDOW, 2 * (end - this.pos)));
        continue;
      }
      if (from > this.lastStart) break;
      if (!match) {
        this.pos = end + 1;
        continue;
      }
      const step = window.codePointAt(to - windowFrom)! > 0xffff ? 2 : 1;
      this.pos = from < to ? to : to + step;
      const touchesLast = from === to && from <= this.value.to;
      if (!touchesLast && (!this.test || this.test(from, to, match))) {
        this.value = { from, to, match, precise: true };
        return this;
      }
    }
    this.done = true;
    return this;
  }

  /** Iterates over the matches. */
  [Symbol.iterator](): Iterator<{ from: number; to: number; match: RegExpExecArray }> {
    return this;
  }

  private nextLine(): void {
    const { pos } = this;
    let end = this.ahead.indexOf("\n", pos - this.aheadFrom);
    if (end < 0) {
      this.ahead = this.text.sliceString((this.aheadFrom = pos), Math.min(this.to, pos + WINDOW));
      end = this.ahead.indexOf("\n");
      if (end < 0) return this.enterLine();
    }
    this.window = this.ahead.slice(pos - this.aheadFrom, end);
    this.unitFrom = this.windowFrom = pos;
    this.unitTo = this.aheadFrom + end;
  }

  private enterLine(): void {
    const line = this.text.lineAt(this.pos);
    this.unitFrom = line.from;
    this.unitTo = this.multiline ? this.to : Math.min(this.to, line.to);
    if (this.unitTo === line.to && line.length <= WINDOW) {
      this.window = line.text;
      this.windowFrom = line.from;
    } else this.read(WINDOW);
  }

  private read(size: number): void {
    this.windowFrom = Math.max(this.unitFrom, this.pos - CONTEXT);
    this.window = this.text.sliceString(this.windowFrom, Math.min(this.unitTo, this.pos + size));
  }
}
