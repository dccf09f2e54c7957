import { StringStream as LineStream } from "@quoin/language";
import type { Doc } from "../model/doc";
import { countColumn } from "../model/text-tools";

/** What a stream knows beyond its own line. */
export interface LineOracle {
  lookAhead(lines: number): string | null | undefined;
  baseToken(ch: number): { type: string | null; size: number } | null | undefined;
  /** Where the line comes from, if an editor reads it. */
  doc?: Doc;
  line?: number;
}

const DEFAULT_TAB_SIZE = 8;

/** The line from which a mode reads its tokens. */
export class StringStream extends LineStream {
  /** Where the line starts as far as a nested mode is concerned. */
  lineStart = 0;
  private readonly tabWidth: number;

  constructor(
    string: string,
    tabSize?: number | null,
    /** What it knows beyond its line. */
    public lineOracle?: LineOracle,
  ) {
    super(string, tabSize || DEFAULT_TAB_SIZE, 0);
    this.tabWidth = tabSize || DEFAULT_TAB_SIZE;
  }

  /** Whether nothing of the line has been read. */
  sol(): boolean {
    return this.pos === this.lineStart;
  }

  /** The column at which the current token starts. */
  column(): number {
    return super.column() - this.hiddenColumns();
  }

  /** The line's indentation, in columns. */
  indentation(): number {
    return super.indentation() - this.hiddenColumns();
  }

  /** Runs `read` as if the line started `count` characters later. */
  hideFirstChars<T>(count: number, read: () => T): T {
    this.lineStart += count;
    try {
      return read();
    } finally {
      this.lineStart -= count;
    }
  }

  /** The text of a later line. */
  lookAhead(lines: number): string | null | undefined {
    return this.lineOracle?.lookAhead(lines);
  }

  /** In an overlay: the mode's token at this place, and how much of it is left. */
  baseToken(): { type: string | null; size: number } | null | undefined {
    return this.lineOracle?.baseToken(this.pos);
  }

  private hiddenColumns(): number {
    return countColumn(this.string, this.lineStart, this.tabWidth);
  }
}
