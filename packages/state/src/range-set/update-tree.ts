import { compareRanges, nestsWithTwin, type RangeValue } from "./range";
import { Entries, type RangeNode, type RangeTree } from "./tree";

export interface RangeFilter {
  from: number;
  to: number;
  keeps: (from: number, to: number, value: any) => boolean;
}

/** Where an added range goes among those that have the same ends and sides. */
export type TwinOrder = "before" | "after" | "as-if-given-first";

/** One pass that adds ranges to a tree and filters it, rebuilding only the paths that change. */
class TreeUpdate {
  /** How many of the additions have been placed. */
  private placed = 0;

  constructor(
    private readonly additions: Entries,
    private readonly twinOrder: TwinOrder,
    private readonly filter: RangeFilter | undefined,
  ) {}

  private goesBefore(index: number, from: number, to: number, value: RangeValue): boolean {
    const { additions, twinOrder } = this;
    const order = compareRanges(
      additions.from[index],
      additions.to[index],
      additions.items[index],
      from,
      to,
      value,
    );
    if (order !== 0) return order < 0;
    return twinOrder === "as-if-given-first" ? !nestsWithTwin(from, to, value) : twinOrder === "before";
  }

  /** The index of the first addition, up to `limit`, that does not go before the subtree `node`. */
  private firstNotBefore(node: RangeNode, offset: number, limit: number): number {
    let index = this.placed;
    if (index === limit || this.additions.from[index] > offset) return index;
    while (!node.isLeaf) node = node.items[0];
    while (index < limit && this.goesBefore(index, offset, offset + node.to[0], node.items[0])) index++;
    return index;
  }

  private placeNext(content: Entries): void {
    const { from, to, items } = this.additions;
    const index = this.placed++;
    content.add(from[index], to[index], items[index]);
  }

  /** Adds to `parent` what becomes of `node`, with the additions up to `limit`. Returns whether it changed. */
  rebuild(node: RangeNode, offset: number, limit: number, parent: Entries): boolean {
    const { filter } = this;
    let changed = this.placed < limit;
    if (!changed && !(filter && filter.from <= offset + node.end && filter.to >= offset)) {
      parent.addNode(node, offset);
      return false;
    }
    const content = new Entries(node.isLeaf);
    for (let index = 0; index < node.items.length; index++) {
      const from = offset + node.from[index];
      const item = node.items[index];
      if (node.isLeaf) {
        const to = offset + node.to[index];
        while (this.placed < limit && this.goesBefore(this.placed, from, to, item)) this.placeNext(content);
        if (filter && filter.from <= to && filter.to >= from && !filter.keeps(from, to, item)) changed = true;
        else content.add(from, to, item);
      } else {
        const next = index + 1;
        const share =
          next < node.items.length
            ? this.firstNotBefore(node.items[next], offset + node.from[next], limit)
            : limit;
        if (this.rebuild(item, from, share, content)) changed = true;
      }
    }
    while (this.placed < limit) this.placeNext(content);
    if (changed) content.packInto(parent);
    else parent.addNode(node, offset);
    return changed;
  }
}

/** `tree` with `additions`, which are in stored order, and without what `filter` refuses; itself if unchanged. */
export function updateTree(
  tree: RangeTree,
  additions: Entries,
  twinOrder: TwinOrder,
  filter?: RangeFilter,
): RangeTree {
  const top = new Entries(false);
  const update = new TreeUpdate(additions, twinOrder, filter);
  return update.rebuild(tree.root, tree.offset, additions.items.length, top) ? top.toTree() : tree;
}
