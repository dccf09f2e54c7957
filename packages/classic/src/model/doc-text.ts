import { Text } from "@quoin/state";
import { Emitter } from "./events";
import { Pos, type Position } from "./pos";
import { splitLines } from "./text-tools";

/** The part of a document that reads its text, by line and character. */
export abstract class DocText extends Emitter {
  /** The text itself. While the document is in an editor, that editor's view follows it. */
  content: Text;

  constructor(
    text: string | readonly string[],
    /** The number of the first line. */
    public first: number,
    /** What lines are split at, if not at LF, CRLF and CR. */
    public lineSep: string | null | undefined,
  ) {
    super();
    this.content = Text.of(typeof text === "string" ? this.splitLines(text) : text.length > 0 ? text : [""]);
  }

  /** The number of lines. */
  get size(): number {
    return this.content.lines;
  }

  /** The whole text; with `false`, its lines. */
  getValue(separator: false): string[];
  /** The whole text, with `separator` between its lines. */
  getValue(separator?: string | null): string;
  getValue(separator?: string | false | null): string | string[] {
    if (separator === false) return this.content.toJSON();
    return this.content.sliceString(0, this.content.length, separator || this.lineSeparator());
  }

  /** The lines between two positions. */
  getRange(from: Position, to: Position, separator: false): string[];
  /** The text between two positions. */
  getRange(from: Position, to: Position, separator?: string | null): string;
  getRange(from: Position, to: Position, separator?: string | false | null): string | string[] {
    [from, to] = [this.clipPos(from), this.clipPos(to)];
    const [start, end] = [this.offsetOf(from), this.offsetOf(to)];
    if (separator === false)
      return from.line > to.line ? [] : this.content.slice(start, Math.max(start, end)).toJSON();
    return start >= end ? "" : this.content.sliceString(start, end, separator ?? this.lineSeparator());
  }

  /** The text of a line; undefined if there is no such line. */
  getLine(line: number): string | undefined {
    return this.hasLine(line) ? this.content.line(Math.floor(line - this.first) + 1).text : undefined;
  }

  /** The number of lines. */
  lineCount(): number {
    return this.size;
  }

  /** The number of the first line. */
  firstLine(): number {
    return this.first;
  }

  /** The number of the last line. */
  lastLine(): number {
    return this.first + this.size - 1;
  }

  /** The nearest position that is in the document. Without a `ch`, the end of the line. */
  clipPos(pos: Position): Position {
    if (!pos || Number.isNaN(Number(pos.line)))
      throw new TypeError(`A position needs a line number, but got ${JSON.stringify(pos)}`);
    const line = Math.floor(pos.line);
    if (line < this.first) return new Pos(this.first, 0);
    if (line > this.lastLine()) return new Pos(this.lastLine(), this.lengthOf(this.lastLine()));
    const length = this.lengthOf(line);
    const ch = pos.ch == null ? length : Math.min(Math.max(Math.floor(pos.ch) || 0, 0), length);
    return ch === pos.ch && line === pos.line ? pos : new Pos(line, ch);
  }

  /** The position at an offset into what `getValue` returns. */
  posFromIndex(index: number): Position {
    const extra = this.lineSeparator().length - 1;
    if (extra === 0) return this.posAt(Math.min(Math.max(Math.floor(index) || 0, 0), this.content.length));
    const startOf = (line: number): number => this.content.line(line + 1).from + line * extra;
    let [low, high] = [0, this.size - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (startOf(middle) <= index) low = middle;
      else high = middle - 1;
    }
    return this.clipPos(new Pos(this.first + low, index - startOf(low)));
  }

  /** The offset of a position in what `getValue` returns. */
  indexFromPos(pos: Position): number {
    pos = this.clipPos(pos);
    return this.offsetOf(pos) + (pos.line - this.first) * (this.lineSeparator().length - 1);
  }

  /** Splits a string into lines, as this document does. */
  splitLines(text: string): string[] {
    if (typeof text !== "string")
      throw new TypeError(`The text of a document must be a string, but got ${text}`);
    return this.lineSep ? text.split(this.lineSep) : splitLines(text);
  }

  /** What goes between lines in output. */
  lineSeparator(): string {
    return this.lineSep || "\n";
  }

  /** @internal */
  hasLine(line: number): boolean {
    return line >= this.first && line < this.first + this.size;
  }

  /** @internal */
  clipLine(line: number): number {
    return Math.min(Math.max(Math.floor(line) || 0, this.first), this.lastLine());
  }

  /** @internal */
  lengthOf(line: number): number {
    return this.content.line(line - this.first + 1).length;
  }

  /** The offset in `content` of a position on one of its lines. @internal */
  offsetOf({ line, ch }: Position): number {
    const { from, length } = this.content.line(line - this.first + 1);
    return from + Math.min(ch, length);
  }

  /** @internal */
  posAt(offset: number, sticky: string | null = null): Position {
    const { number, from } = this.content.lineAt(offset);
    return new Pos(this.first + number - 1, offset - from, sticky);
  }
}
