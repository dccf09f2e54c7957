import { Char, nextTabStop, skipSpace } from "../characters";
import type { Dialect } from "../dialect";
import { LOOK_AHEAD } from "../limits";
import type { Content, TextMode } from "./content";
import { type BlockContext, Frame, Kind, type Settings } from "./context";
import type { Line, Lines } from "./lines";
import * as Term from "./rst.generated.terms";
import type { TokenStream } from "./tokens";

/** The length that the grammar is told its input has, since a segment's is not known until it ends. */
export const OPEN_ENDED = 2 ** 29;

/** Where a segment ended. */
export interface Cut {
  readonly offset: number;
  /** The context there, or null at the end of the source. */
  readonly context: BlockContext | null;
}

/**
 * Turns the lines of one segment into tokens, a construct at a time. This class keeps the place and the
 * queue of tokens; `step`, and the functions that it calls, know the syntax.
 */
export class Scanner implements TokenStream {
  term = 0;
  end = 0;
  cut: Cut | null = null;
  /** One for each `Content` token, in order. */
  readonly contents: Content[] = [];

  // The context, as the step in progress changes it.
  frame!: Frame;
  settings!: Settings;
  expectsLiteral = false;

  /** The index of the line that is read next. */
  index = 0;
  /** Where a block starts in that line, after a marker; -1 if the line is yet to be begun. */
  afterMarker = -1;
  /** The index of a line at which a directive's options interrupt its body, and that directive. */
  fence: { readonly index: number; readonly directive: Frame } | null = null;
  /** Whether the node opened last is still empty. Its start is not known yet, so no segment ends here. */
  justOpened = false;

  private readonly queue: number[] = [];
  private queued = 0;
  private shifted = 0;
  private lastEnd: number;
  private context: BlockContext;

  constructor(
    readonly lines: Lines,
    private readonly start: BlockContext,
    /** The segment ends at the first fitting place from this offset. */
    readonly cutFrom: number,
    readonly dialect: Dialect,
    private readonly step: (scanner: Scanner) => void,
  ) {
    this.context = start;
    this.lastEnd = lines.start;
    for (let frame = start.frame; frame.parent; frame = frame.parent) this.emit(Term.resume, lines.start);
  }

  peek(context: BlockContext | null): void {
    if (this.shifted === this.queued) {
      this.shifted = this.queued = 0;
      ({
        frame: this.frame,
        settings: this.settings,
        expectsLiteral: this.expectsLiteral,
      } = context ?? this.start);
      while (this.queued === 0) this.step(this);
      this.context = this.snapshot(false);
    }
    this.term = this.queue[this.shifted];
    this.end = this.queue[this.shifted + 1];
  }

  shift(): BlockContext {
    this.shifted += 2;
    return this.context;
  }

  private snapshot(afterBlank: boolean): BlockContext {
    const { frame, settings, expectsLiteral } = this;
    return { frame, settings, expectsLiteral, afterBlank, atStart: false };
  }

  get text(): string {
    return this.lines.text;
  }

  /** The line that is read next, which must exist. */
  get line(): Line {
    return this.lines.get(this.index)!;
  }

  /** Whether the line before the one that is read next is blank. */
  get afterBlank(): boolean {
    const known = this.index === 0 || (this.index === 1 && this.lines.startsInLine);
    return known ? this.start.afterBlank : this.lines.get(this.index - 1)!.blank;
  }

  /** Queues a token that runs from the one before it to `end`. */
  emit(term: number, end: number): void {
    this.queue[this.queued++] = term;
    this.queue[this.queued++] = end;
    if (end > this.lastEnd) this.justOpened = false;
    this.lastEnd = end;
  }

  /** Queues an empty token. */
  mark(term: number): void {
    this.emit(term, this.lastEnd);
  }

  emitContent(content: Content, end: number): void {
    this.contents.push(content);
    this.emit(Term.Content, end);
  }

  /** Queues text that holds inline markup. */
  emitInline(mode: TextMode, end: number): void {
    this.emitContent({ mode, language: this.settings.defaultRole }, end);
  }

  /** Opens a node with the empty token `term`, or with none if that is null. */
  open(term: number | null, frame: Frame): void {
    if (term !== null) {
      this.mark(term);
      this.justOpened = true;
    }
    this.frame = frame;
  }

  /** Opens a node whose lines are flush with the block that it is in. */
  openFlush(term: number, kind: Kind, detail = "", count = 0): void {
    const { frame } = this;
    this.open(term, new Frame(frame, kind, frame.indent, frame.indent, detail, count));
  }

  /** Ends the innermost node, and the wrappers that end with it. */
  close(): void {
    do {
      this.mark(Term.end);
      this.frame = this.frame.parent!;
    } while (this.frame.kind === Kind.Wrapper);
    this.justOpened = false;
  }

  /** Ends the segment. Nodes that are still open go on in the next, unless the source ends here. */
  finish(offset: number, afterBlank: boolean, atEnd: boolean): void {
    this.cut = { offset, context: atEnd ? null : this.snapshot(afterBlank) };
    for (let frame = this.frame; frame.parent; frame = frame.parent) this.mark(Term.end);
    this.emit(Term.rest, OPEN_ENDED);
  }

  /** Moves to the start of a line. */
  moveTo(index: number): void {
    this.index = index;
    this.afterMarker = -1;
  }

  /** A line that is blank or indented by at least `least`; null for any other. */
  lineWithin(index: number, least = this.frame.least): Line | null {
    if (this.fence && index >= this.fence.index) return null;
    const line = this.lines.get(index);
    return line && (line.blank || line.indent >= least) ? line : null;
  }

  /** As `lineWithin`, but null for a blank line too. */
  textWithin(index: number, least = this.frame.least): Line | null {
    const line = this.lineWithin(index, least);
    return line && !line.blank ? line : null;
  }

  /** The least indentation in the block of lines from `index` that have `least` or more; -1 if it is empty. */
  blockIndent(index: number, least: number): number {
    const horizon = this.line.start + LOOK_AHEAD;
    let indent = -1;
    for (let line; indent !== least && (line = this.lineWithin(index, least)); index++) {
      if (!line.blank && (indent < 0 || line.indent < indent)) indent = line.indent;
      if (line.next > horizon) break;
    }
    return indent;
  }

  /** Where text goes on in the current line after `pos`; -1 if there is none. */
  textAfter(pos: number): number {
    const { end, long } = this.line;
    const next = skipSpace(this.text, pos, end);
    return next < end || long ? next : -1;
  }

  /** The column of `pos` in the current line. */
  columnAt(pos: number): number {
    const { text, line } = this;
    let column = line.indent;
    for (let at = line.first; at < pos; at++) {
      column = text.charCodeAt(at) === Char.Tab ? nextTabStop(column) : column + 1;
    }
    return column;
  }

  /**
   * Opens a container of body elements that follow a marker ending at `pos`. The rest of the marker's line is
   * flush left in it, and so is the least indented of the lines below.
   */
  openHanging(term: number | null, pos: number): void {
    const least = this.frame.indent + 1;
    const indent = this.blockIndent(this.index + 1, least);
    this.open(term, new Frame(this.frame, Kind.Body, least, Math.max(least, indent)));
    this.afterMarker = this.textAfter(pos);
    if (this.afterMarker >= 0) return;
    this.index++;
    if (indent < 0) this.close();
  }
}
