import { NodeProp } from "@lezer/common";
import type { TreeFragment } from "@lezer/common";
import type { MarkdownParser } from "../markdown-parser";
import type { Source } from "../source";
import type { LabelState } from "./labels";
import type { Run } from "./run";

/** What a finished tree keeps for the next parse. */
export interface TreeRecord {
  readonly parser: MarkdownParser;
  /** Holds the document's runs. It starts where the tree does. */
  readonly root: Run;
  readonly labels: LabelState;
}

export const treeRecord = new NodeProp<TreeRecord>({ perNode: true });

/** Finds the runs of old trees that still hold. It is asked about positions in increasing order. */
export class RunFinder {
  /** The record of the first old tree. Labels are tracked as differences from it. */
  readonly base: TreeRecord | undefined;
  /** The runs that were taken from `base`. */
  readonly shared = new Set<Run>();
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
    this.base = this.fragments[0]?.tree.prop(treeRecord);
  }

  get isEmpty(): boolean {
    return this.index === this.fragments.length;
  }

  /** The longest run that can be reused at the line start `pos`, in a container with this key. */
  find(pos: number, key: string): Run | null {
    const { source, fragments } = this;
    const real = source.toReal(pos, 1);
    while (this.index < fragments.length && fragments[this.index].to <= real) this.index++;
    const fragment = fragments[this.index];
    if (!fragment || fragment.from > real) return null;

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
        source.isUnbroken(pos, pos + terms.horizon) &&
        (!terms.sawEnd || pos + terms.horizon === source.length) &&
        !this.stale?.has(run)
      ) {
        return run;
      }
    }
  }

  /** Like `find`, for a run that will be part of the new tree. */
  take(pos: number, key: string): Run | null {
    const run = this.find(pos, key);
    if (run && this.fragments[this.index].tree.prop(treeRecord) === this.base) this.shared.add(run);
    return run;
  }
}
