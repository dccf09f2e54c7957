import { type ChangedRange, NodeType, Parser, type PartialParse, Tree, TreeFragment } from "@lezer/common";
import type { ChangeDesc, EditorState } from "@quoin/state";
import { joinSpans, mapSpan, type Span } from "../spans";
import { ChunkedInput } from "./doc-input";
import { type Load, loadOf } from "./loads";
import { type Cost, Pace, VISIBLE_BUDGET } from "./pace";
import { cutTree, intactLength } from "./tree-slices";

/** An insertion longer than this is new ground, which is left to the background. */
const LARGE_INSERTION = 16_384;
/** How far a parse goes beyond the place that is needed, so that the cut does not show there. */
export const MARGIN = 2048;
/** A run that was meant to reuse the old tree is cut short after this many milliseconds. */
const REPAIR_LIMIT = 25;
/** A caller with more time gets longer runs: this many characters for each millisecond. */
const STRIDE_PER_MILLISECOND = 1024;

/** One pass of the parser, from the start of the document to `stop`. */
interface Run extends Cost {
  readonly parse: PartialParse;
  readonly input: ChunkedInput;
  stop: number;
  /** A "repair" goes over text that was parsed before; a "stride" takes on a full measure of new text. */
  kind: "repair" | "stride" | "other";
}

/** Text that stands unparsed in the tree, because its parser was not there. */
interface Placeholder extends Span {
  readonly load: Load | null;
}

let current: ParseContext | null = null;

function withoutSpans(fragments: readonly TreeFragment[], spans: readonly Span[]): readonly TreeFragment[] {
  const holes = joinSpans(spans).map(({ from, to }) => ({ fromA: from, toA: to, fromB: from, toB: to }));
  return TreeFragment.applyChanges(fragments, holes);
}

/**
 * The parse of one version of a document, which a parser can consult while it runs. All states with that
 * document share it, and it moves forward as they ask for more.
 */
export class ParseContext {
  /** The newest tree. @internal */
  tree = Tree.empty;
  /** Up to here `tree` is what the parser makes of the document. @internal */
  treeLen = 0;
  /** How far the tree reached before recent edits; up to here most nodes can be reused. @internal */
  reach = 0;
  /** How many nested parsers have arrived for this document. @internal */
  loadCount = 0;
  private run: Run | null = null;
  /** The milliseconds that finished runs have taken. */
  private spent = 0;
  private skipped: Span[] = [];
  private placeholders: Placeholder[] = [];

  private constructor(
    private readonly parser: Parser,
    /** The state whose document is parsed. */
    readonly state: EditorState,
    /** Pieces of earlier trees that the parser may reuse. */
    public fragments: readonly TreeFragment[],
    /** At least what is drawn. A parser may leave out work elsewhere, if it calls `skipUntilInView`. */
    public viewport: { from: number; to: number },
    /** @internal */
    readonly pace: Pace,
    /** Loads that the view has yet to start waiting for. @internal */
    readonly newLoads: Set<Load>,
  ) {}

  /** @internal */
  static create(parser: Parser, state: EditorState, viewport: Span): ParseContext {
    return new ParseContext(parser, state, [], viewport, new Pace(), new Set());
  }

  /** The context of the parse that is running now, or null if no editor started it. */
  static get(): ParseContext | null {
    return current;
  }

  /** Declares that a range was left unparsed, and is to be parsed again when it is scrolled into view. */
  skipUntilInView(from: number, to: number): void {
    this.skipped.push({ from, to });
  }

  /**
   * A stand-in for a nested parser that is still loading. The text it is given is parsed again after the next
   * edit, or when `until` resolves.
   */
  static getSkippingParser(until?: Promise<unknown>): Parser {
    return new (class extends Parser {
      createParse(_input: unknown, _fragments: unknown, ranges: readonly Span[]): PartialParse {
        const from = ranges[0].from;
        const to = ranges[ranges.length - 1].to;
        const advance = (): Tree => {
          const load = until ? loadOf(until) : null;
          current?.placeholders.push({ from, to, load });
          if (load) current?.newLoads.add(load);
          return new Tree(NodeType.none, [], [], to - from);
        };
        return { advance, parsedPos: from, stoppedAt: null, stopAt() {} };
      }
    })();
  }

  /** Whether there is nothing to parse before `upto`, as things stand. @internal */
  isDone(upto: number): boolean {
    return this.tree !== Tree.empty && this.treeLen >= Math.min(upto, this.state.doc.length);
  }

  /** Whether some text before `upto` still waits for its parser. @internal */
  awaitsParser(upto: number): boolean {
    return this.placeholders.some(({ from, load }) => from < upto && load?.status !== "failed");
  }

  /** Parses towards `upto` for about `timeout` milliseconds, and tells whether it got there. @internal */
  work(timeout: number, upto = this.state.doc.length): boolean {
    const goal = Math.min(upto, this.state.doc.length);
    const deadline = Date.now() + timeout;
    while (!this.isDone(goal)) {
      const run = (this.run ??= this.planRun(goal, timeout));
      if (goal < run.stop) this.shorten(run, goal);
      const tree = this.advance(run, deadline, false);
      if (tree) this.accept(run, tree);
      else if (run.kind === "repair" && run.spent - run.longest > REPAIR_LIMIT) this.giveUpRepair(run);
      if (Date.now() >= deadline) break;
    }
    return this.isDone(goal);
  }

  /** Parses up to `upto` in a single run, which is thrown away if it takes too long. @internal */
  attempt(timeout: number, upto: number): boolean {
    const run = this.startRun(upto, "other");
    const tree = this.advance(run, Date.now() + timeout, true);
    if (tree) this.accept(run, tree);
    return tree !== null;
  }

  /**
   * Restores the tree as far as it reached. After `timeout` milliseconds the same run settles for `needed`, and
   * if that too takes long, it is thrown away.
   * @internal
   */
  repair(timeout: number, needed: number): void {
    if (timeout === 0 && this.isDone(needed)) return;
    const start = Date.now();
    const run = this.startRun(timeout > 0 ? this.reach : needed, "other");
    let tree = this.advance(run, start + timeout, true);
    if (!tree) {
      this.shorten(run, needed);
      tree = this.advance(run, start + VISIBLE_BUDGET, true);
    }
    if (tree) this.accept(run, tree);
  }

  /** A tree of `span` alone, with positions counted from its start. It leaves no trace here. @internal */
  parseApart(span: Span, timeout: number): Tree | null {
    const apart = new ParseContext(this.parser, this.state, [], span, this.pace, this.newLoads);
    const input = new ChunkedInput(this.state.doc);
    const parse = apart.enter(() => this.parser.startParse(input, [], [span]));
    const run: Run = { parse, input, stop: span.to, kind: "other", spent: 0, longest: 0 };
    return apart.advance(run, Date.now() + timeout, true);
  }

  /** The context for the document after `changes`, with what lies before them as its tree. @internal */
  changes(changes: ChangeDesc, state: EditorState): ParseContext {
    const ranges: ChangedRange[] = [];
    let reach = changes.mapPos(this.reach, 1);
    changes.iterChangedRanges((fromA, toA, fromB, toB) => {
      ranges.push({ fromA, toA, fromB, toB });
      if (toB - fromB > LARGE_INSERTION) reach = Math.min(reach, fromB + MARGIN);
    });
    const fragments = TreeFragment.applyChanges(withoutSpans(this.fragments, this.placeholders), ranges);
    const viewport = mapSpan(this.viewport, changes);
    const next = new ParseContext(this.parser, state, fragments, viewport, this.pace, this.newLoads);
    const untouched = ranges[0]?.fromA ?? state.doc.length;
    next.tree = cutTree(this.tree, untouched);
    // Even a deletion at the very end alters what precedes it, so the cut tree never counts as finished.
    const valid = Math.max(0, Math.min(this.treeLen, untouched - 1, intactLength(this.tree, untouched)));
    next.treeLen = this.placeholders.reduce((end, { from }) => Math.min(end, from), valid);
    if (state.doc.length === 0) next.tree = Tree.empty;
    next.reach = reach;
    next.skipped = joinSpans(this.skipped).map((span) => mapSpan(span, changes));
    return next;
  }

  /** Moves the viewport, and reopens skipped text that is now in it. @internal */
  updateViewport(viewport: Span): void {
    this.viewport = viewport;
    const inView = ({ from, to }: Span): boolean => from < viewport.to && to > viewport.from;
    if (!this.skipped.some(inView)) return;
    this.reopen(this.skipped.filter(inView));
    this.skipped = this.skipped.filter((span) => !inView(span));
  }

  /** Reopens text whose parser has arrived. @internal */
  retryPlaceholders(): void {
    const ready = ({ load }: Placeholder): boolean => load?.status === "loaded";
    if (!this.placeholders.some(ready)) return;
    this.reopen(this.placeholders.filter(ready));
    this.placeholders = this.placeholders.filter((placeholder) => !ready(placeholder));
  }

  private reopen(spans: readonly Span[]): void {
    this.fragments = withoutSpans(this.fragments, spans);
    this.treeLen = spans.reduce((end, { from }) => Math.min(end, from), this.treeLen);
    this.run = null;
  }

  private enter<T>(action: () => T): T {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- parsers find their context through `get`
    current = this;
    try {
      return action();
    } catch (error) {
      this.run = null;
      throw error;
    } finally {
      current = outer;
    }
  }

  private planRun(goal: number, timeout: number): Run {
    const stride = Math.max(this.pace.nextStride, timeout * STRIDE_PER_MILLISECOND);
    const stop = this.treeLen + stride;
    if (goal <= stop)
      return this.startRun(goal, goal >= this.reach && this.reach > this.treeLen ? "repair" : "other");
    if (this.reach > stop) return this.startRun(Math.min(goal, this.reach), "repair");
    return this.startRun(stop, stride === this.pace.nextStride ? "stride" : "other");
  }

  private startRun(upto: number, kind: Run["kind"]): Run {
    const { doc } = this.state;
    const input = new ChunkedInput(doc, this.treeLen);
    const parse = this.enter(() => this.parser.startParse(input, this.fragments));
    // The stop is set at the outset because a mixed parse cannot tell how far it has got.
    if (upto < doc.length) parse.stopAt(upto);
    return { parse, input, stop: Math.min(upto, doc.length), kind, spent: 0, longest: 0 };
  }

  private shorten(run: Run, stop: number): void {
    run.kind = "other";
    if (stop >= run.stop) return;
    run.stop = stop;
    run.parse.stopAt(stop);
  }

  private giveUpRepair(run: Run): void {
    this.pace.repairCost = run.spent;
    this.reach = this.treeLen;
    this.shorten(run, Math.max(run.parse.parsedPos, this.treeLen + this.pace.nextStride));
  }

  /** With `lenient`, the longest step is not counted: it is as likely a garbage collection as real work. */
  private advance(run: Run, deadline: number, lenient: boolean): Tree | null {
    return this.enter(() => {
      for (let before = Date.now(); ;) {
        const tree = run.parse.advance();
        const now = Date.now();
        run.spent += now - before;
        run.longest = Math.max(run.longest, now - before);
        if (tree || now >= deadline + (lenient ? run.longest : 0)) return tree;
        before = now;
      }
    });
  }

  private accept(run: Run, tree: Tree): void {
    this.run = null;
    this.spent += run.spent;
    // An edit that ran out of time may have been unlucky, or the huge block may be gone.
    const restoresViewport = this.treeLen < this.viewport.to && run.stop >= this.viewport.to;
    if (restoresViewport && this.spent < VISIBLE_BUDGET / 2) this.pace.strained = false;
    // `Tree.empty` itself stands for "not parsed yet".
    this.tree = tree === Tree.empty ? new Tree(tree.type, [], [], 0) : tree;
    this.treeLen = run.stop;
    this.reach = Math.max(this.reach, run.stop);
    this.fragments = TreeFragment.addTree(tree, this.fragments, run.stop < this.state.doc.length);
    if (run.kind === "stride") this.pace.learn(run, run.input.fetchedBeforeMark);
    else if (run.kind === "repair") this.pace.repairCost = run.spent;
  }
}
