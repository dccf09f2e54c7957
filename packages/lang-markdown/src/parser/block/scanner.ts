import { isDigit, ASTERISK, HYPHEN, LESS_THAN, PLUS } from "../characters";
import type { BlockParser } from "../config";
import { MAX_NESTING, Type } from "../node-types";
import { End } from "./blocks.generated.terms";
import type { BlockContext } from "./context";
import { addLongLine } from "./long-paragraph";
import { interrupts, LeafBlock, startParagraph } from "./paragraph";
import { Token } from "./token";
import type { Container } from "./token";

/** How far past a stop position a block is still followed, so that ordinary blocks come out whole. */
export const STOP_MARGIN = 16384;
/** How many characters of a leaf block are read in one step. */
const LEAF_STEP = 32768;

/** A pass makes this many short stretches in text that was parsed before. The next edit is likely to be there. */
const SHORT_STRETCHES = 24;

/** A line start at which the open containers are all that the scanner has to remember. */
export interface Boundary {
  pos: number;
  container: Container | null;
  /** The source's horizon when the scanner got there. */
  horizon: number;
}

/** Turns lines into the tokens of the block grammar, one stretch at a time. A stretch ends at a boundary. */
export class BlockScanner {
  /** Where to stop, in source positions. */
  stop = Infinity;
  /** Whether the input was given up before its end, because of `stop`. */
  wasCut = false;
  /** Whether all the containers have been closed at the end of the input. */
  finished = false;
  /** Whether the tokenizer has handed control back in a long leaf block or line, for `resume` to finish. */
  isPaused = false;
  /** The last boundary that the stretch went past. */
  readonly lastBoundary: Boundary = { pos: 0, container: null, horizon: 0 };

  /** The start of the line to go on with, while that line has not been read. */
  private unread: number | null = null;
  /** The start of the long line that a pause is for, if it is not for a leaf block. */
  private awaitedLine = -1;
  private stretchStart = 0;
  private stretchLength = 0;
  private shortStretches = 0;
  private stretchEnded = false;
  private shifted = 0;

  constructor(
    readonly cx: BlockContext,
    /** Whether old nodes can be reused at a boundary inside the innermost container. */
    private readonly canReuse: (pos: number) => boolean,
  ) {}

  /** The start of the line that comes next; past the source's length when there is none. */
  get pos(): number {
    const { cx } = this;
    return this.unread ?? (cx.atEnd && !this.wasCut ? cx.input.length + 1 : cx.lineStart);
  }

  /** Goes on at the line that starts at `pos`, without reading it yet: it may be huge, and reusable. */
  skipTo(pos: number): void {
    this.unread = pos;
  }

  startStretch(): void {
    const { cx } = this;
    cx.tokens = [];
    cx.inlines = [];
    // A line that has been read already counts as read by this stretch too.
    cx.input.horizon = this.unread === null ? cx.lineHorizon : 0;
    this.shifted = 0;
    this.stretchStart = this.pos;
    const isShort = cx.finder.covers(this.pos) && this.shortStretches++ < SHORT_STRETCHES;
    this.stretchLength = cx.parser.runLength / (isShort ? 16 : 1);
    this.stretchEnded = false;
    this.lastBoundary.container = null;
  }

  /** The next token. There is none at the end of the stretch, nor, if `mayPause`, in a long leaf block or line. */
  peek(mayPause: boolean): Token | undefined {
    const { cx } = this;
    while (this.shifted === cx.tokens.length && !this.stretchEnded && !this.isPaused) {
      if (cx.openLeaf) {
        this.isPaused = !this.continueLeaf() && mayPause;
      } else if (this.unread !== null) {
        this.readLine(this.unread, mayPause);
      } else if (!cx.line.entered) {
        this.enterLine();
      } else if (cx.line.next < 0 && cx.depth === 1) {
        this.skipTo(cx.nextLineStart);
      } else if (!(mayPause && this.pauseFor(cx.nextLineStart))) {
        this.startBlock();
      }
    }
    return cx.tokens[this.shifted];
  }

  shift(): void {
    this.shifted++;
  }

  /** Does some of the work that the pause is for. Returns whether that is finished. */
  resume(): boolean {
    const { cx } = this;
    this.isPaused = !(cx.openLeaf ? this.continueLeaf() : cx.input.loadLine(this.awaitedLine));
    return !this.isPaused;
  }

  /** Pauses if the line at `pos` is too long to be read in one step. */
  private pauseFor(pos: number): boolean {
    this.awaitedLine = pos;
    return (this.isPaused = !this.cx.input.loadLine(pos));
  }

  /** Reads more of the open leaf block. Returns whether it is finished. */
  private continueLeaf(): boolean {
    const { cx } = this;
    const reader = cx.openLeaf!;
    for (const limit = cx.lineStart + LEAF_STEP; cx.lineStart < limit;) {
      if (cx.lineStart > this.stop + STOP_MARGIN) this.cut(cx.lineStart);
      if (!cx.atEnd && !cx.input.loadLine(cx.nextLineStart)) break;
      if (reader(cx, cx.line)) {
        cx.openLeaf = null;
        return true;
      }
    }
    return false;
  }

  private cut(pos: number): void {
    if (this.cx.atEnd) return;
    this.wasCut = true;
    this.cx.endInput(pos);
  }

  private readLine(pos: number, mayPause: boolean): void {
    const { cx } = this;
    if (cx.depth === 1 && pos < this.stop && pos <= cx.input.length && this.endsStretch(pos)) return;
    const end = pos < Math.min(this.stop, cx.input.length) ? addLongLine(cx, pos) : -1;
    if (end >= 0) return this.skipTo(end + 1);
    if (mayPause && this.pauseFor(pos)) return;
    this.unread = null;
    cx.previousLineEnd = pos - (cx.depth > 1 && cx.input.peek(pos - 2, pos) === "\r\n" ? 2 : 1);
    cx.readLine(pos);
  }

  /** Decides, at a boundary, whether the stretch ends there. */
  private endsStretch(pos: number): boolean {
    const { cx, lastBoundary } = this;
    // A small container stays in one piece.
    const isLong = pos - Math.max(this.stretchStart, cx.block.from) >= this.stretchLength;
    this.stretchEnded = isLong || this.canReuse(pos);
    if (!this.stretchEnded && (lastBoundary.pos !== pos || lastBoundary.container !== cx.block)) {
      lastBoundary.pos = pos;
      lastBoundary.container = cx.block;
      lastBoundary.horizon = cx.input.horizon;
    }
    return this.stretchEnded;
  }

  private enterLine(): void {
    const { cx } = this;
    const { line } = cx;
    if (cx.isMidParagraph && this.resumeParagraph()) return;
    if (cx.lineStart >= this.stop && this.stop < cx.input.length) this.cut(cx.lineStart);

    if (line.closesContainer) {
      this.closeContainers(line.depth + 1, cx.lineStart);
      this.addMarkers();
      this.closeContainers(line.depth, -1);
    } else {
      this.closeContainers(line.depth, this.pos);
      if (cx.atEnd) this.finished = this.stretchEnded = true;
      if (cx.atEnd || (cx.emptyItem !== cx.block && this.endsStretch(cx.lineStart))) return;
      this.addMarkers();
    }
    line.entered = true;
  }

  /**
   * CommonMark takes definitions from the start of a paragraph, so the line after one goes on with that
   * paragraph: it may be lazy or indented, and only some blocks can interrupt it.
   */
  private resumeParagraph(): boolean {
    const { cx } = this;
    const { line } = cx;
    const { next } = line;
    cx.isMidParagraph = false;
    const mayBeBlock = line.isIndented || isDigit(next) || [HYPHEN, PLUS, ASTERISK, LESS_THAN].includes(next);
    if (
      next < 0 ||
      (cx.inContainer && !mayBeBlock) ||
      interrupts(cx, line, new LeafBlock(cx.lineStart, ""))
    ) {
      return false;
    }
    this.addMarkers();
    cx.startsItem = false;
    startParagraph(cx, line);
    return true;
  }

  private addMarkers(): void {
    for (const marker of this.cx.line.markers) this.cx.addElement(marker);
  }

  private closeContainers(depth: number, nextLine: number): void {
    const { cx } = this;
    while (cx.stack.length > depth) {
      const { type, firstLineEnd } = cx.stack.pop()!;
      // A quote covers its last line even if that is blank. Other containers end with their content.
      const to = type === Type.Blockquote ? cx.previousLineEnd : firstLineEnd;
      cx.tokens.push(new Token(End, to, null, null, nextLine));
    }
  }

  private startBlock(): void {
    const { cx } = this;
    const { line, block, parser } = cx;
    if (line.next < 0) return void cx.nextLine();
    cx.startsItem = cx.emptyItem === block;
    cx.emptyItem = null;
    const spec = parser.containers[block.type];
    if (spec?.parseLine) {
      spec.parseLine(cx, line);
      cx.nextLine();
    } else if (
      block.level >= MAX_NESTING ||
      !(
        this.tryParsers(parser.blocksWith.parse, "parse") ||
        this.tryParsers(parser.blocksWith.parseLast, "parseLast")
      )
    ) {
      startParagraph(cx, line);
    }
  }

  private tryParsers(parsers: readonly BlockParser[], method: "parse" | "parseLast"): boolean {
    const { cx } = this;
    const { line, lineStart, block } = cx;
    const { pos } = line;
    for (const parser of parsers) {
      const result = method === "parse" ? parser.parse!(cx, line) : parser.parseLast!(cx, line);
      if (result === false) continue;
      line.forward();
      if (cx.lineStart === lineStart && line.pos === pos && cx.block === block && !cx.atEnd) {
        throw new Error(
          `Block parser "${parser.name}" returned ${result} at ${lineStart + pos} without consuming anything`,
        );
      }
      return true;
    }
    return false;
  }
}
