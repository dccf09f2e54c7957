import { NodeType } from "@lezer/common";
import type { Tree, TreeCursor } from "@lezer/common";
import { End, OuterEnd, Suspension } from "../block/blocks.generated.terms";
import type { BlockScanner } from "../block/scanner";
import type { Container, Token } from "../block/token";
import { Element, treeElement } from "../element";
import type { Packer, Steps } from "./packer";
import { balanceRuns, joinPieces, makeTree, pieceOf, relativeTo, Run } from "./run";
import type { Lookups, PlacedRun, ReuseTerms } from "./run";

/** A container that lasts for more than one stretch: its finished runs, and the run that is under way. */
class Frame {
  readonly runs: PlacedRun[] = [];
  /** The end of its content so far, as a real position. */
  contentEnd = 0;
  /** The runs inside the large containers among `blocks`. */
  inner: PlacedRun[] = [];
  lookups: Lookups[] = [];
  horizon = 0;

  constructor(
    readonly container: Container,
    public blocks: Element[],
    /** The boundary at which the run under way began, or -1 if it began with the container, mid-line. */
    public start: number,
  ) {}
}

function definitionsIn(blocks: readonly Element[]): string[] | null {
  let labels: string[] | null = null;
  for (const { defines } of blocks) if (defines) for (const label of defines) (labels ??= []).push(label);
  return labels;
}

/** Joins the block trees of consecutive stretches, and reused runs, into the tree of the document. */
export class Assembler {
  private readonly frames: Frame[];
  private tokens: readonly Token[] = [];
  private tokenIndex = 0;
  /** The containers that the current stretch leaves open, from the outermost inwards. */
  private suspended: Frame[] = [];
  /** The segments of long texts whose blocks are not yet in a run. */
  private segments: PlacedRun[] = [];

  constructor(
    private readonly scanner: BlockScanner,
    private readonly packer: Packer,
    private readonly firstLine: number,
  ) {
    this.frames = [new Frame(scanner.cx.block, [], firstLine)];
  }

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** Extensions may treat the first line specially, so a run that starts there is reused nowhere else. */
  keyAt(pos: number, container: Container): string {
    return pos === this.firstLine ? "" : container.key;
  }

  /** Adds an old run at the boundary `pos`. */
  reuse(run: Run, pos: number): void {
    const { frame } = this;
    const { length, horizon, sawEnd } = run.terms!;
    this.addRun(frame, { run, start: this.scanner.cx.input.toReal(pos, 1) });
    frame.start = pos + length;
    for (const outer of this.frames) {
      if (outer !== frame) outer.horizon = Math.max(outer.horizon, pos + horizon + (sawEnd ? 1 : 0));
    }
  }

  addSegments(segments: readonly PlacedRun[]): void {
    this.segments.push(...segments);
  }

  /** Adds the stretch that the scanner has just finished, given its block tree. */
  *addStretch(blockTree: Tree, lookups: Lookups | null): Steps {
    const { scanner, frames } = this;
    const { cx, lastBoundary } = scanner;
    const { horizon } = cx.input;
    this.tokens = cx.tokens;
    this.tokenIndex = 0;
    this.suspended = [];

    const cursor = blockTree.cursor();
    for (let more = cursor.firstChild(); more; more = cursor.nextSibling()) {
      if (cursor.type.id === OuterEnd) {
        yield* this.closeFrame(this.tokens[this.tokenIndex++], horizon, lookups);
      } else {
        const block = this.readNode(cursor);
        if (block) this.frame.blocks.push(block);
      }
    }
    // Frames further out have gained no blocks, but their runs do reach as far as this stretch does.
    const firstChanged = frames.length - 1;
    frames.push(...this.suspended);
    for (let i = 0; i < frames.length - 1; i++) note(frames[i], horizon, i < firstChanged ? null : lookups);

    // A long leaf block gets a run of its own, so that an edit just above it does not parse it again.
    const { frame } = this;
    const last = frame.blocks.at(-1);
    if (
      last &&
      !last.tree &&
      last.to - last.from > cx.parser.runLength &&
      lastBoundary.container === frame.container &&
      lastBoundary.pos <= last.from
    ) {
      const own = frame.blocks.splice(
        frame.blocks.findLastIndex((block) => block.from < lastBoundary.pos) + 1,
      );
      yield* this.endRun(frame, lastBoundary.pos, lastBoundary.horizon, lookups);
      frame.blocks = own;
    }
    yield* this.endRun(frame, scanner.pos, horizon, lookups);
  }

  /** The document's tree, which ends at the source position `end`, and a run that holds all the others. */
  finish(end: number): Run {
    const { input, parser } = this.scanner.cx;
    const runs = balanceRuns(this.frame.runs, input.ranges.length === 1);
    const to = input.toReal(Math.min(end, this.packer.limit), 1);
    const tree = makeTree(
      parser.nodeSet.types[this.frame.container.type],
      runs.map(pieceOf),
      input.start,
      to,
    );
    return new Run(tree, 0, null, 0, relativeTo(input.start, runs));
  }

  /** The element for the node at the cursor; null for a container that is still open. */
  private readNode(cursor: TreeCursor): Element | null {
    const { element, container } = this.tokens[this.tokenIndex++];
    if (!container) return element;

    const blocks: Element[] = [];
    cursor.firstChild();
    while (cursor.nextSibling() && cursor.type.id !== End && cursor.type.id !== Suspension) {
      const block = this.readNode(cursor);
      if (block) blocks.push(block);
    }
    const isOpen = cursor.type.id === Suspension;
    cursor.parent();
    if (isOpen) {
      this.suspended.unshift(new Frame(container, blocks, -1));
      return null;
    }
    const to = Math.max(
      this.tokens[this.tokenIndex++].to,
      blocks.length > 0 ? blocks[blocks.length - 1].to : 0,
    );
    const closed = new Element(container.type, container.from, to, blocks);
    closed.defines = definitionsIn(blocks);
    return closed;
  }

  private *closeFrame(end: Token, horizon: number, lookups: Lookups | null): Steps {
    const { packer, frame } = this;
    const { input, parser } = this.scanner.cx;
    const { type, from } = frame.container;
    yield* this.endRun(frame, end.nextLine, horizon, lookups);
    this.frames.pop();

    const runs = balanceRuns(frame.runs, input.ranges.length === 1);
    const to = Math.max(frame.contentEnd, packer.realTo({ from, to: end.to }));
    const tree = makeTree(parser.nodeSet.types[type], runs.map(pieceOf), packer.realFrom({ from }), to);
    this.frame.blocks.push(treeElement(tree, from));
    this.frame.inner.push(...runs);
  }

  /** Ends the run under way at the boundary `end`, or mid-line if that is -1. */
  private *endRun(frame: Frame, end: number, horizon: number, lookups: Lookups | null): Steps {
    const { scanner } = this;
    const { input } = scanner.cx;
    const { blocks, start, container } = frame;
    note(frame, horizon, lookups);
    const pieces = yield* this.packer.pack(blocks);

    // Blank lines at the end of a container are outside it. Only the document can keep a run of them.
    if (pieces.length > 0 || (!container.parent && start < Math.min(end, input.length, scanner.stop))) {
      const realStart = input.toReal(start < 0 ? container.from : start, 1);
      const { tree, from } =
        pieces.length > 0 ? joinPieces(pieces) : { tree: makeTree(NodeType.none, [], 0, 0), from: realStart };
      const reach = Math.min(Math.max(frame.horizon, end), input.length);
      const isWhole = start >= 0 && end > start && (scanner.stop >= input.length || end < scanner.stop);
      const terms: ReuseTerms | null =
        isWhole && input.isUnbroken(start, reach)
          ? {
              key: this.keyAt(start, container),
              length: end - start,
              horizon: reach - start,
              sawEnd: frame.horizon > input.length,
            }
          : null;
      const inner = relativeTo(realStart, this.withSegments(frame.inner, realStart, from + tree.length));
      const run = new Run(
        tree as Tree,
        from - realStart,
        terms,
        0,
        inner,
        definitionsIn(blocks) ?? undefined,
        frame.lookups,
      );
      this.addRun(frame, { run, start: realStart });
    }
    frame.start = end;
    frame.blocks = [];
    frame.inner = [];
    frame.lookups = [];
    frame.horizon = 0;
  }

  /** `runs`, and the waiting segments that start between two real positions. */
  private withSegments(runs: PlacedRun[], from: number, to: number): PlacedRun[] {
    if (this.segments.length === 0) return runs;
    const isInside = ({ start }: PlacedRun) => start >= from && start < to;
    const all = runs.concat(this.segments.filter(isInside)).sort((a, b) => a.start - b.start);
    this.segments = this.segments.filter((segment) => !isInside(segment));
    return all;
  }

  private addRun(frame: Frame, placed: PlacedRun): void {
    frame.runs.push(placed);
    frame.contentEnd = placed.start + placed.run.lead + placed.run.tree.length;
  }
}

/** Records what a stretch depended on, for a run that it contributed to. */
function note(frame: Frame, horizon: number, lookups: Lookups | null): void {
  frame.horizon = Math.max(frame.horizon, horizon);
  if (lookups && frame.blocks.length > 0 && frame.lookups.at(-1) !== lookups) frame.lookups.push(lookups);
}
