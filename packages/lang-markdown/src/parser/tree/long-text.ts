import { NodeType, type Tree } from "@lezer/common";
import type { InlineText } from "../block/context";
import { type BlockScanner, STOP_MARGIN } from "../block/scanner";
import { type Element, mergeMarks, treeElement } from "../element";
import { InlineContext } from "../inline/context";
import { BRACKET_KIND } from "../inline/delimiters";
import { LOAD_STEP } from "../source";
import type { Labels } from "./labels";
import type { Packer, Steps } from "./packer";
import type { RunFinder } from "./reuse";
import {
  balanceRuns,
  type DelimiterBalance,
  joinPieces,
  makeTree,
  type PlacedRun,
  type ReuseTerms,
  Run,
} from "./run";
import { Region, type Segment } from "./segments";

/** The built-in parsers look no further than this around a node, unless they say so. It covers a link label. */
const MARGIN = 2048;
/** Going back counts as at least this much work, since searches to the end of the text may be repeated. */
const RETREAT_COST = 65536;
/** Where old segments are reused, this many runs of text are fetched at first. */
const WINDOW_RUNS = 8;

/** What a long text needs of the pass that it is part of. */
export interface PassParts {
  readonly scanner: BlockScanner;
  readonly finder: RunFinder;
  readonly labels: Labels;
  readonly packer: Packer;
}

/** A segment that has been settled on: an old one, or one that was just parsed. */
interface Entry {
  readonly from: number;
  readonly to: number;
  readonly delimiters: DelimiterBalance;
  /** The kinds of delimiter that it and those before it leave open, brackets apart. */
  readonly allOpen: number;
  /** How many brackets are open after it. */
  readonly depth: number;
  readonly content: Run | Segment;
}

/** The inline pass for a very long text. It pauses often, and reuses the segments that an edit has left alone. */
export class LongText {
  private readonly from: number;
  private readonly to: number;
  /** Holds all of the text, or if that was left in the source, a window on it. */
  private cx: InlineContext;
  private windowLength: number;
  private readonly key: string;
  private readonly entries: Entry[] = [];
  /** How much more may be parsed a second time, before it is better to start again without old segments. */
  private allowance: number;
  private mayReuse: boolean;

  constructor(
    private readonly pass: PassParts,
    private readonly inline: InlineText,
  ) {
    const { parser } = pass.scanner.cx;
    const { element, text, offset } = inline;
    this.from = offset;
    this.to = text === null ? element.to : offset + text.length;
    this.cx = new InlineContext(parser, text ?? "", offset);
    this.key = `${inline.container.key}text`;
    this.allowance = Math.max(this.to - offset, 4 * RETREAT_COST);
    // Nothing is known of how far an extension's parser looks.
    const isPredictable = parser.dispatch.general.length === 0;
    this.mayReuse = isPredictable && !pass.finder.isEmpty;
    const wanted = this.mayReuse ? WINDOW_RUNS * parser.runLength : this.end - offset + STOP_MARGIN;
    this.windowLength = isPredictable ? Math.max(wanted, 2 * MARGIN) : Infinity;
  }

  /** Gives the element its children. Returns the runs that hold them. */
  *parse(): Steps<readonly PlacedRun[]> {
    const { pass } = this;
    let pos = this.from;
    while (pos < this.end) {
      const old = this.oldAt(pos);
      if (old) {
        const { length, delimiters } = old.terms!;
        const clash = delimiters!.wants & this.allOpen;
        if (clash) yield* this.parseFrom(this.retreat(clash, pos + length), pos + length);
        else this.add(pos, pos + length, delimiters!, old);
      } else {
        yield* this.parseFrom(pos, pos + 1);
      }
      pos = this.entries.at(-1)!.to;
    }
    if (pos < this.to) pass.packer.limit = Math.min(pass.packer.limit, pos);
    return yield* this.build();
  }

  private get end(): number {
    return Math.min(this.to, this.pass.scanner.stop + STOP_MARGIN);
  }

  private get allOpen(): number {
    const last = this.entries.at(-1);
    return last ? last.allOpen | (last.depth > 0 ? BRACKET_KIND : 0) : 0;
  }

  private add(from: number, to: number, delimiters: DelimiterBalance, content: Run | Segment): void {
    const last = this.entries.at(-1);
    const allOpen = (last?.allOpen ?? 0) | delimiters.opens;
    const depth = Math.max(0, (last?.depth ?? 0) - delimiters.closedBrackets) + delimiters.openBrackets;
    this.entries.push({ from, to, delimiters, allOpen, depth, content });
  }

  private oldAt(pos: number): Run | null {
    const run =
      this.mayReuse && pos - MARGIN >= this.from ? this.pass.finder.find(pos, this.key, MARGIN) : null;
    return run && pos + run.terms!.horizon < this.to ? run : null;
  }

  /** Gives up the segments back to the last that leaves one of these kinds open. Returns where that starts. */
  private retreat(kinds: number, from: number): number {
    const { entries } = this;
    const innermost = kinds & BRACKET_KIND ? entries[entries.length - 1].depth : 0;
    let index = entries.findLastIndex(
      ({ delimiters, depth }) => delimiters.opens & kinds || depth - delimiters.openBrackets < innermost,
    );
    this.allowance -= Math.max(RETREAT_COST, from - entries[index].from);
    if (this.allowance < 0) {
      this.mayReuse = false;
      index = 0;
    }
    this.cx.forgetSearches();
    return entries.splice(index)[0].from;
  }

  /** Whether the window holds what a parser may look at around `pos`. */
  private shows(pos: number): boolean {
    const { offset, end } = this.cx;
    return offset <= Math.max(this.from, pos - MARGIN) && end >= Math.min(this.to, pos + MARGIN);
  }

  private *moveWindow(pos: number): Steps {
    const { parser, input } = this.pass.scanner.cx;
    const from = Math.max(this.from, pos - MARGIN);
    const to = Math.min(this.to, pos + this.windowLength);
    let text = "";
    for (let start = from; start < to; start += LOAD_STEP) {
      text += input.inlineText(start, Math.min(to, start + LOAD_STEP));
      yield;
    }
    this.cx = new InlineContext(parser, text, from);
  }

  /** Scans from `from` to the first old segment from `minEnd` on. Null if the window was too short for that. */
  private *scan(from: number, minEnd: number): Steps<Region | null> {
    const { cx, pass } = this;
    const region = new Region(cx, pass.labels, from);
    for (let count = 0; region.pos < minEnd || (region.pos < this.end && !this.oldAt(region.pos)); count++) {
      // Steps of one length could end inside a node every time, in text that repeats.
      const step = Math.ceil(cx.parser.runLength / 4) + (count % 7);
      const nextOld = this.mayReuse ? pass.finder.nextStart(region.pos) : Infinity;
      region.scan(Math.min(cx.end, region.pos + step, nextOld));
      if (!this.shows(Math.max(region.pos, cx.offset + cx.horizon))) return null;
      yield;
    }
    return region;
  }

  /** Parses from `from` to the first old segment from `minEnd` on; further back too, if that proves necessary. */
  private *parseFrom(from: number, minEnd: number): Steps {
    const { runLength } = this.cx.parser;
    for (;;) {
      if (!this.shows(from)) yield* this.moveWindow(from);
      const region = yield* this.scan(from, minEnd);
      if (!region) {
        this.windowLength *= 4;
        yield* this.moveWindow(from);
        continue;
      }
      const segments = yield* region.finish(runLength);
      const clash = this.allOpen & segments.reduce((kinds, { delimiters }) => kinds | delimiters.wants, 0);
      if (!clash)
        return segments.forEach((segment) => this.add(segment.from, segment.to, segment.delimiters, segment));
      minEnd = region.pos;
      from = this.retreat(clash, minEnd);
    }
  }

  private *build(): Steps<readonly PlacedRun[]> {
    const { element } = this.inline;
    const { scanner } = this.pass;
    const source = scanner.cx.input;
    const marks = element.children;
    const children: Element[] = [];
    const runs: PlacedRun[] = [];
    let next = 0;
    for (const { from, to, content } of this.entries) {
      while (next < marks.length && marks[next].from < from) children.push(marks[next++]);
      const first = next;
      while (next < marks.length && marks[next].from < to) next++;
      const run = content instanceof Run ? content : yield* this.pack(content, marks.slice(first, next));
      const start = source.toReal(from, 1);
      runs.push({ run, start });
      if (run.tree.children.length > 0)
        children.push(treeElement(run.tree, source.fromReal(start + run.lead)));
    }
    element.children = children.concat(marks.slice(next));
    return balanceRuns(runs, false);
  }

  private *pack(segment: Segment, marks: readonly Element[]): Steps<Run> {
    const { from, to, delimiters } = segment;
    const { packer, scanner } = this.pass;
    const source = scanner.cx.input;
    const start = source.toReal(from, 1);
    const pieces = yield* packer.pack(mergeMarks(segment.elements, marks));
    segment.elements = [];
    const whole =
      pieces.length > 0 ? joinPieces(pieces) : { tree: makeTree(NodeType.none, [], 0, 0), from: start };
    const reach = Math.max(to, segment.horizon) + MARGIN;
    const isInside = from - MARGIN >= this.from && reach < this.to && to < scanner.stop;
    const terms: ReuseTerms | null =
      isInside && source.isUnbroken(from - MARGIN, reach)
        ? { key: this.key, length: to - from, horizon: reach - from, sawEnd: false, delimiters }
        : null;
    yield;
    return new Run(whole.tree as Tree, whole.from - start, terms, 0, [], [], segment.lookups);
  }
}
