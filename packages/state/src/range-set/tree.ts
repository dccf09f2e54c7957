import { limits } from "../limits";
import type { RangeValue } from "./range";

/**
 * A node of a range set's persistent B-tree. Its entries, in the order of `compareRanges`, are ranges in a leaf
 * and subtrees in a branch, where a subtree extends from its first start to its furthest end. Positions count
 * from the node's first start, so a subtree is shared however far the text before it moves.
 */
export class RangeNode {
  /** The furthest end below this node. */
  readonly end: number;
  /** How many ranges are below it. */
  readonly size: number;
  /** The length of its longest point range, or -1 if it has none. */
  readonly maxPoint: number;

  constructor(
    readonly isLeaf: boolean,
    readonly from: readonly number[],
    readonly to: readonly number[],
    /** Values in a leaf, nodes in a branch. */
    readonly items: readonly any[],
  ) {
    // The last start counts too, since a range may end before it starts.
    let end = items.length > 0 ? from[items.length - 1] : 0;
    let size = isLeaf ? items.length : 0;
    let maxPoint = -1;
    for (let index = 0; index < items.length; index++) {
      if (to[index] > end) end = to[index];
      if (!isLeaf) {
        const child: RangeNode = items[index];
        size += child.size;
        if (child.maxPoint > maxPoint) maxPoint = child.maxPoint;
      } else if (to[index] - from[index] > maxPoint && (items[index] as RangeValue).point) {
        maxPoint = to[index] - from[index];
      }
    }
    this.end = end;
    this.size = size;
    this.maxPoint = maxPoint;
  }
}

export const emptyNode = new RangeNode(true, [], [], []);

/** A tree, and the position in the document of its first range. */
export interface RangeTree {
  readonly root: RangeNode;
  readonly offset: number;
}

/** Entries of one level, at their positions in the document, on their way into nodes. */
export class Entries {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly items: any[] = [];

  constructor(readonly areRanges: boolean) {}

  add(from: number, to: number, item: RangeValue | RangeNode): void {
    this.from.push(from);
    this.to.push(to);
    this.items.push(item);
  }

  /** Adds a subtree as it is. */
  addNode(node: RangeNode, offset: number): void {
    this.add(offset, offset + node.end, node);
  }

  /** Adds the entries of `node`. */
  addContent(node: RangeNode, offset: number): void {
    for (let index = 0; index < node.items.length; index++)
      this.add(offset + node.from[index], offset + node.to[index], node.items[index]);
  }

  /**
   * Joins `node` to the last subtree if one node can hold both, and says whether it did. Deletions would
   * otherwise leave a trail of nearly empty nodes.
   */
  absorb(node: RangeNode, offset: number): boolean {
    const previous: RangeNode | undefined = this.items[this.items.length - 1];
    if (!previous || previous.items.length + node.items.length > limits.rangeBranching) return false;
    const joined = new Entries(node.isLeaf);
    this.to.pop();
    joined.addContent(this.items.pop(), this.from.pop()!);
    joined.addContent(node, offset);
    this.addNode(joined.nodeOf(0, joined.items.length), joined.from[0]);
    return true;
  }

  /** Shares these entries evenly among as few nodes as can hold them, and adds those to `parent`. */
  packInto(parent: Entries): void {
    const total = this.items.length;
    if (total === 0) return;
    const count = Math.ceil(total / limits.rangeBranching);
    for (let index = 0, start = 0; index < count; index++) {
      const end = Math.floor((total * (index + 1)) / count);
      const node = this.nodeOf(start, end);
      if (count > 1 || !parent.absorb(node, this.from[start])) parent.addNode(node, this.from[start]);
      start = end;
    }
  }

  private nodeOf(start: number, end: number): RangeNode {
    const offset = this.from[start];
    const from = this.from.slice(start, end);
    const to = this.to.slice(start, end);
    for (let index = 0; index < from.length; index++) {
      from[index] -= offset;
      to[index] -= offset;
    }
    return new RangeNode(this.areRanges, from, to, this.items.slice(start, end));
  }

  /** The tree that holds these entries. */
  toTree(): RangeTree {
    if (this.items.length === 0) return { root: emptyNode, offset: 0 };
    if (this.areRanges || this.items.length > 1) {
      const parents = new Entries(false);
      this.packInto(parents);
      return parents.toTree();
    }
    let root: RangeNode = this.items[0];
    while (!root.isLeaf && root.items.length === 1) root = root.items[0];
    return { root, offset: this.from[0] };
  }
}

/** Calls `f` for the ranges below `node` that touch `from`–`to`. Returns false as soon as `f` does. */
export function visitBetween(
  node: RangeNode,
  offset: number,
  from: number,
  to: number,
  f: (from: number, to: number, value: any) => void | false,
): boolean {
  for (let index = 0; index < node.items.length; index++) {
    const start = offset + node.from[index];
    if (start > to) break;
    const end = offset + node.to[index];
    if (end < from) continue;
    const item = node.items[index];
    if ((node.isLeaf ? f(start, end, item) : visitBetween(item, start, from, to, f)) === false) return false;
  }
  return true;
}
