import { Char, nextTabStop, skipSpaceBack } from "../characters";
import { LONG_LINE, LONG_LINE_HEAD, SEGMENT_LENGTH } from "../limits";

export interface Line {
  readonly start: number;
  /** Where its indentation ends. */
  readonly first: number;
  /** Where its trailing white space starts. In a long line, where the part searched for markers ends. */
  readonly end: number;
  /** Where the next line starts. In a long line, where the part that has been read ends. */
  readonly next: number;
  /** In columns. */
  readonly indent: number;
  readonly blank: boolean;
  /** Whether it is too long to read at once. No line can be seen past a long one. */
  readonly long: boolean;
}

/** Text that can be read in parts. */
export interface Readable {
  readonly length: number;
  read(from: number, to: number): string;
}

/**
 * The lines of a segment and those after it, read as they are asked for. Offsets count from `base`. What has
 * been asked for is what the segment's tree depends on.
 */
export class Lines {
  text = "";
  /** Whether anything depends on where the source ends. */
  sawEnd = false;
  private readonly lines: Line[] = [];
  private readonly length: number;

  constructor(
    private readonly source: Readable,
    private readonly base: number,
    /** Where the first line starts. */
    public start: number,
    /** Whether the first line is the rest of one that started earlier. */
    readonly startsInLine: boolean,
  ) {
    this.length = source.length - base;
    this.readMore();
  }

  /** Leaves the first character out of the first line. Call this before reading any line. */
  skipByteOrderMark(): void {
    this.start++;
  }

  /** The end of what has been looked at. */
  get reach(): number {
    return this.startOf(this.lines.length);
  }

  /** Where a line starts, given that the one before it has been read. Does not look at the line itself. */
  startOf(index: number): number {
    return index === 0 ? this.start : this.lines[index - 1].next;
  }

  /** The line, or null if it lies past the end or past a long line. */
  get(index: number): Line | null {
    const { lines } = this;
    while (index >= lines.length) {
      if (lines.length > 0 && lines[lines.length - 1].long) return null;
      const start = this.reach;
      if (start >= this.length) {
        this.sawEnd = true;
        return null;
      }
      lines.push(this.readLine(start));
    }
    return lines[index];
  }

  private readMore(): void {
    const to = Math.min(this.length, Math.max(this.text.length * 2, SEGMENT_LENGTH * 1.5));
    // Reading afresh gives a flat string, where appending would give a slower, joined one.
    const text = this.source.read(this.base, this.base + to);
    // Form feeds and vertical tabs count as spaces.
    this.text = text.includes("\f") || text.includes("\v") ? text.replace(/[\f\v]/g, " ") : text;
  }

  private readLine(start: number): Line {
    let lineBreak = this.text.indexOf("\n", start);
    while (lineBreak < 0 && this.text.length < Math.min(this.length, start + LONG_LINE * 2)) {
      this.readMore();
      lineBreak = this.text.indexOf("\n", start);
    }
    const { text } = this;
    const stop = lineBreak < 0 ? text.length : lineBreak;

    let first = start;
    let indent = 0;
    const indentLimit = this.startsInLine && start === this.start ? start : Math.min(stop, start + LONG_LINE);
    for (; first < indentLimit; first++) {
      const code = text.charCodeAt(first);
      if (code === Char.Space) indent++;
      else if (code === Char.Tab) indent = nextTabStop(indent);
      else break;
    }

    if (stop - first >= LONG_LINE) {
      const end = first + LONG_LINE_HEAD;
      return { start, first, end, next: first + LONG_LINE, indent, blank: false, long: true };
    }
    if (lineBreak < 0) this.sawEnd = true;
    const end = skipSpaceBack(text, stop, first);
    return {
      start,
      first,
      end,
      next: lineBreak < 0 ? stop : stop + 1,
      indent,
      blank: end === first,
      long: false,
    };
  }
}
