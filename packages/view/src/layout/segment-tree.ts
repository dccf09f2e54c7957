/** A stretch of the document with a height. */
export interface Sized {
  readonly length: number;
  readonly height: number;
}

export interface Placed<T> {
  readonly segment: T;
  readonly from: number;
  readonly top: number;
}

class TreeNode<T extends Sized> {
  left: TreeNode<T> | null = null;
  right: TreeNode<T> | null = null;
  /** Sums over this subtree. */
  length: number;
  height: number;

  constructor(
    readonly segment: T,
    readonly priority: number,
  ) {
    this.length = segment.length;
    this.height = segment.height;
  }

  withChildren(left: TreeNode<T> | null, right: TreeNode<T> | null): this {
    this.left = left;
    this.right = right;
    this.length = (left?.length ?? 0) + this.segment.length + (right?.length ?? 0);
    this.height = (left?.height ?? 0) + this.segment.height + (right?.height ?? 0);
    return this;
  }
}

type Subtree<T extends Sized> = TreeNode<T> | null;

function join<T extends Sized>(a: Subtree<T>, b: Subtree<T>): Subtree<T> {
  if (!a || !b) return a ?? b;
  return a.priority > b.priority
    ? a.withChildren(a.left, join(a.right, b))
    : b.withChildren(join(a, b.left), b.right);
}

/** The segments that start before `pos`, and the rest. */
function split<T extends Sized>(node: Subtree<T>, pos: number): [Subtree<T>, Subtree<T>] {
  if (!node) return [null, null];
  const start = node.left?.length ?? 0;
  if (pos <= start) {
    const [before, after] = split(node.left, pos);
    return [before, node.withChildren(after, node.right)];
  }
  const [before, after] = split(node.right, pos - start - node.segment.length);
  return [node.withChildren(node.left, before), after];
}

/**
 * A sequence of segments, none of them empty, that can be searched by position and by height. It is a treap,
 * changed in place: only one view ever sees it, and all that it does is cut and splice.
 */
export class SegmentTree<T extends Sized> {
  private root: Subtree<T> = null;
  private seed = 1;

  get length(): number {
    return this.root?.length ?? 0;
  }

  get height(): number {
    return this.root?.height ?? 0;
  }

  /** The segment that covers `value` on the given axis, or the nearest one. The tree must not be empty. */
  find(axis: keyof Sized, value: number): Placed<T> {
    let node = this.root!;
    for (let length = 0, height = 0; ;) {
      const from = length + (node.left?.length ?? 0);
      const top = height + (node.left?.height ?? 0);
      const start = axis === "length" ? from : top;
      if (node.left && value < start) node = node.left;
      else if (node.right && value >= start + node.segment[axis]) {
        length = from + node.segment.length;
        height = top + node.segment.height;
        node = node.right;
      } else return { segment: node.segment, from, top };
    }
  }

  /** The segments that cover the positions `from` to `to`, both included. */
  between(from: number, to: number): Placed<T>[] {
    const found: Placed<T>[] = [];
    function visit(node: Subtree<T>, length: number, height: number): void {
      if (!node || length > to || length + node.length <= from) return;
      visit(node.left, length, height);
      const { segment } = node;
      const start = length + (node.left?.length ?? 0);
      const top = height + (node.left?.height ?? 0);
      if (start <= to && start + segment.length > from) found.push({ segment, from: start, top });
      visit(node.right, start + segment.length, top + segment.height);
    }
    visit(this.root, 0, 0);
    return found;
  }

  /** Puts `segments` in the place of those between the boundaries `from` and `to`. */
  replace(from: number, to: number, segments: readonly T[]): void {
    const [before, rest] = split(this.root, from);
    let middle: Subtree<T> = null;
    for (const segment of segments) {
      this.seed = (this.seed * 48271) % 0x7fffffff;
      middle = join(middle, new TreeNode(segment, this.seed));
    }
    this.root = join(join(before, middle), split(rest, to - from)[1]);
  }
}
