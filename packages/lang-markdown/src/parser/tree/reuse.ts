import { NodeProp } from "@lezer/common";
import type { Tree, TreeFragment } from "@lezer/common";
import type { MarkdownParser } from "../markdown-parser";
import type { Source } from "../source";
import type { LabelState } from "./label-state";
import type { Run } from "./run";

/** What a finished tree keeps for the next parse. */
export interface TreeRecord {
  readonly parser: MarkdownParser;
  /** Holds the document's runs. It starts where the tree does. */
  readonly root: Run;
  readonly labels: LabelState;
}

export const treeRecord = new NodeProp<TreeRecord>({ perNode: true });

/** Finds the runs of old trees that still hold. It is asked about positions that lie close together. */
export class RunFinder {
  /** The labels of the first old tree. New ones are worked out as differences from them. */
  readonly labels: LabelState | undefined;
  private readonly fragments: readonly TreeFragment[];
  private index = 0;

  constructor(
    parser: MarkdownParser,
    private readonly source: Source,
    fragments: readonly TreeFragment[],
    /** Runs that must be parsed again although their text is the same. */
    private readonly stale: ReadonlySet<Run> | null,
  ) {
    this.fragments = fragments.filter(({ tree }) => tree.prop(treeRecord)?.parser === parser);
    this.labels = this.fragments[0]?.tree.prop(treeRecord)!.labels;
  }

  get isEmpty(): boolean {
    return this.fragments.length === 0;
  }

  /** The fragment that covers a real position. */
  private fragmentAt(real: number): TreeFragment | null {
    const { fragments } = this;
    while (this.index > 0 && fragments[this.index - 1].to > real) this.index--;
    while (this.index < fragments.length && fragments[this.index].to <= real) this.index++;
    return this.index < fragments.length && fragments[this.index].from <= real ? fragments[this.index] : null;
  }

  /** Whether an old tree covers `pos`. */
  covers(pos: number): boolean {
    return !!this.fragmentAt(this.source.toReal(pos, 1));
  }

  /** The longest run that can be reused at `pos`, under this key, if it also depends on `behind` characters. */
  find(pos: number, key: string, behind = 0): Run | null {
    const { source } = this;
    const real = source.toReal(pos, 1);
    const fragment = this.fragmentAt(real);
    if (!fragment || fragment.from > real - behind) return null;

    let run = fragment.tree.prop(treeRecord)!.root;
    for (let offset = real + fragment.offset; ;) {
      const inner = run.inner.findLast(({ start }) => start <= offset);
      if (!inner) return null;
      run = inner.run;
      offset -= inner.start;
      const { terms } = run;
      if (
        offset === 0 &&
        terms?.key === key &&
        real + terms.horizon <= fragment.to &&
        source.isUnbroken(pos - behind, pos + terms.horizon) &&
        (!terms.sawEnd || pos + terms.horizon === source.length) &&
        !this.stale?.has(run)
      ) {
        return run;
      }
    }
  }

  /** The first position after `pos` at which an old run starts, if the text at `pos` is old. */
  nextStart(pos: number): number {
    const real = this.source.toReal(pos, 1);
    const fragment = this.fragmentAt(real);
    let distance = Infinity;
    let run = fragment?.tree.prop(treeRecord)!.root;
    for (let offset = real + (fragment?.offset ?? 0); run;) {
      const index = run.inner.findLastIndex(({ start }) => start <= offset);
      distance = Math.min(distance, (run.inner[index + 1]?.start ?? Infinity) - offset);
      offset -= run.inner[index]?.start ?? 0;
      run = run.inner[index]?.run;
    }
    return pos + distance;
  }

  /** How far the text from `pos` on is unchanged, and was inside a top-level block that passes `test`; or `pos`. */
  blockEnd(pos: number, test: (old: Tree) => boolean): number {
    const fragment = this.source.ranges.length === 1 ? this.fragmentAt(pos) : null;
    const block = fragment?.tree.topNode.enter(pos + fragment.offset, 0);
    if (!block || !test(block.toTree())) return pos;
    return Math.min(block.to - fragment!.offset, fragment!.to, this.source.length);
  }
}
