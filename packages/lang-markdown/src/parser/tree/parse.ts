import { Tree, TreeFragment } from "@lezer/common";
import type { Input, PartialParse } from "@lezer/common";
import type { MarkdownParser } from "../markdown-parser";
import { Source } from "../source";
import type { Range } from "../source";
import { nextLabelState, staleRuns } from "./label-state";
import { useLabels } from "./labels";
import type { Steps } from "./packer";
import { Pass } from "./pass";
import { treeRecord } from "./reuse";
import type { Run } from "./run";

/** A caller that wants its tree at once still gets this many runs corrected. */
const MAX_HURRIED_CORRECTIONS = 16;

/** A parse: one pass over the document, and a second over the runs that misjudged a reference, if any did. */
export class MarkdownParse implements PartialParse {
  stoppedAt: number | null = null;
  private readonly source: Source;
  private pass!: Pass;
  private steps!: Steps<Tree | null>;
  private result: Tree | null = null;
  /** Whether the caller stopped the parse where it was, rather than somewhere ahead. */
  private isHurried = false;

  constructor(
    private readonly parser: MarkdownParser,
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly Range[],
  ) {
    this.source = new Source(input, ranges);
    this.startPass(fragments, null);
  }

  get parsedPos(): number {
    return this.source.toReal(this.pass.pos, 1);
  }

  stopAt(pos: number): void {
    if (this.stoppedAt !== null && this.stoppedAt < pos) {
      throw new RangeError(`A parse that stops at ${this.stoppedAt} cannot be extended to ${pos}`);
    }
    this.stoppedAt = pos;
    this.isHurried = pos <= this.parsedPos;
    this.pass.scanner.stop = this.source.fromReal(pos);
  }

  advance(): Tree | null {
    if (this.result) return this.result;
    const outer = useLabels(this.pass.labels);
    try {
      const step = this.steps.next();
      if (step.done && step.value === undefined) throw new Error("This parse has already failed");
      if (step.done) this.result = step.value;
      return this.result;
    } finally {
      useLabels(outer);
    }
  }

  private startPass(fragments: readonly TreeFragment[], stale: ReadonlySet<Run> | null): void {
    this.pass = new Pass(this.parser, this.source, fragments, stale, this);
    if (this.stoppedAt !== null) this.pass.scanner.stop = this.source.fromReal(this.stoppedAt);
    this.steps = this.runPass();
  }

  /** Returns the tree, or null after starting another pass. */
  private *runPass(): Steps<Tree | null> {
    const { pass, parser } = this;
    const root = yield* pass.run();
    const { start } = this.source;
    const { type, children, positions, length } = root.tree;
    const end = pass.wasCut ? pass.scanner.pos : Infinity;
    const state = yield* nextLabelState(pass.labels.known, root, end, pass.labels.found);
    const stale = yield* staleRuns(root, state);
    const tree = new Tree(type, children, positions, length, [[treeRecord, { parser, root, labels: state }]]);
    // What is left uncorrected is found again by the next parse.
    const isPostponed = pass.wasCut && this.isHurried && stale.size > MAX_HURRIED_CORRECTIONS;
    if (stale.size === 0 || isPostponed || pass.isCorrection) {
      pass.pos = this.source.fromReal(start + length);
      return tree;
    }
    this.startPass([new TreeFragment(start, start + length, tree, -start)], stale);
    return null;
  }
}
