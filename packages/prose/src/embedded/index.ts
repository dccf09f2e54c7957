// A stretch of prose is parsed again whole, but the code embedded in it need not be. Loads none of the editor.
import { IterMode, NodeProp, type Parser, type Tree, TreeFragment } from "@lezer/common";

interface Range {
  readonly from: number;
  readonly to: number;
}

/** Shorter code that has changed is parsed afresh, which is cheap and keeps error recovery from showing history. */
const WORTH_REUSING = 4096;

/** The tree of some code in an earlier parse. */
interface OldCode {
  readonly parser: Parser;
  readonly tree: Tree;
  /** Where its text would be now, had all of it moved as `unchanged` has. */
  readonly ranges: readonly Range[];
  readonly unchanged: Range;
}

function clip(ranges: readonly Range[], bounds: Range): Range[] {
  return ranges
    .map(({ from, to }) => ({ from: Math.max(from, bounds.from), to: Math.min(to, bounds.to) }))
    .filter(({ from, to }) => from < to);
}

function areSame(a: readonly Range[], b: readonly Range[]): boolean {
  return (
    a.length === b.length && a.every(({ from, to }, index) => from === b[index].from && to === b[index].to)
  );
}

/**
 * What earlier parses have left of the code in one stretch of a document. Unlike `parseMixed`, it draws on every
 * old tree, so a parse that was stopped inside a long listing does not cost the next one the rest of it.
 */
export class EmbeddedReuse {
  private readonly all: OldCode[] = [];
  private readonly byStart = new Map<number, OldCode>();

  /** Finds the trees that `fragments` have mounted as overlays in `stretch`. */
  constructor(fragments: readonly TreeFragment[], stretch: Range) {
    for (const unchanged of fragments) {
      if (unchanged.to < stretch.from || unchanged.from > stretch.to) continue;
      const { offset } = unchanged;
      unchanged.tree.iterate({
        from: Math.max(stretch.from, unchanged.from) + offset,
        to: Math.min(stretch.to, unchanged.to) + offset,
        mode: IterMode.ExcludeBuffers,
        enter: (node) => {
          const mount = node.tree?.prop(NodeProp.mounted);
          if (!mount?.overlay) return;
          const start = node.from - offset;
          const ranges = mount.overlay.map(({ from, to }) => ({ from: start + from, to: start + to }));
          const code = { parser: mount.parser, tree: mount.tree, ranges, unchanged };
          this.all.push(code);
          if (ranges[0].from >= unchanged.from && ranges.at(-1)!.to <= unchanged.to)
            this.byStart.set(ranges[0].from, code);
        },
      });
    }
  }

  /** The tree that `parser` made of the same text. Only for a caller that never stops an inner parse early. */
  wholeTree(parser: Parser, ranges: readonly Range[]): Tree | null {
    const old = this.byStart.get(ranges[0].from);
    return old?.parser === parser && areSame(old.ranges, ranges) ? old.tree : null;
  }

  /** Fragments for a parse of code that has changed in part. */
  fragmentsFor(parser: Parser, ranges: readonly Range[]): TreeFragment[] {
    const [start, end] = [ranges[0].from, ranges.at(-1)!.to];
    if (end - start < WORTH_REUSING) return [];
    return this.all.flatMap((old) => {
      if (old.parser !== parser) return [];
      const parsedTo = Math.min(old.unchanged.to, old.ranges[0].from + old.tree.length);
      const shared = clip(old.ranges, { from: old.unchanged.from, to: parsedTo });
      if (shared.length === 0) return [];
      const kept = { from: shared[0].from, to: shared.at(-1)!.to };
      // A change of the margin moves the start of every line.
      if (!areSame(shared, clip(ranges, kept))) return [];
      const openStart = kept.from !== start || kept.from !== old.ranges[0].from;
      const openEnd = kept.to !== end || kept.to !== old.ranges.at(-1)!.to;
      return new TreeFragment(kept.from, kept.to, old.tree, -old.ranges[0].from, openStart, openEnd);
    });
  }
}
