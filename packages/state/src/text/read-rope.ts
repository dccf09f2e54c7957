import { emptyRope, type Leaf, type Rope } from "./rope";

/** A place in a rope: one leaf, and what lies before it. */
export class LeafFinger {
  leaf: Leaf = emptyRope;
  start = 0;
  breaksBefore = 0;

  /** Moves to the leaf that holds the character at `pos`; at the end of the rope, to the last leaf. */
  seek(root: Rope, pos: number): this {
    let node = root;
    let start = 0;
    let breaksBefore = 0;
    while (node.children) {
      const children: readonly Rope[] = node.children;
      node = children[0];
      for (let index = 1; index < children.length && start + node.length <= pos; index++) {
        start += node.length;
        breaksBefore += node.lineBreaks;
        node = children[index];
      }
    }
    this.leaf = node;
    this.start = start;
    this.breaksBefore = breaksBefore;
    return this;
  }

  /** Moves to the leaf that holds the line break numbered `target`, counting from zero. It must exist. */
  seekBreak(root: Rope, target: number): this {
    let node = root;
    let start = 0;
    let breaksBefore = 0;
    while (node.children) {
      const children: readonly Rope[] = node.children;
      node = children[0];
      for (let index = 1; breaksBefore + node.lineBreaks <= target; index++) {
        start += node.length;
        breaksBefore += node.lineBreaks;
        node = children[index];
      }
    }
    this.leaf = node;
    this.start = start;
    this.breaksBefore = breaksBefore;
    return this;
  }

  /** The position of the line break numbered `target`. The ends of the rope stand in for missing ones. */
  breakPosition(root: Rope, target: number): number {
    if (target < 0) return -1;
    if (target >= root.lineBreaks) return root.length;
    const index = target - this.breaksBefore;
    if (index >= 0 && index < this.leaf.lineBreaks) return this.start + this.leaf.breaks[index];
    const other = new LeafFinger().seekBreak(root, target);
    return other.start + other.leaf.breaks[target - other.breaksBefore];
  }

  /** The text between two positions, without a search if this leaf holds it. */
  read(root: Rope, from: number, to: number): string {
    const { start, leaf } = this;
    return from >= start && to <= start + leaf.length
      ? leaf.chunk.slice(from - start, to - start)
      : readRope(root, from, to, "\n");
  }
}

/** The text between two offsets of `node`, with `separator` for each line break. */
export function readRope(node: Rope, from: number, to: number, separator: string): string {
  let text = "";
  if (node.children) {
    for (let index = 0; index < node.children.length && to > 0; index++) {
      const child = node.children[index];
      if (from < child.length) text += readRope(child, from > 0 ? from : 0, to, separator);
      from -= child.length;
      to -= child.length;
    }
    return text;
  }
  if (separator !== "\n") {
    const { breaks } = node;
    for (let index = node.breaksBefore(from); index < breaks.length && breaks[index] < to; index++) {
      text += node.chunk.slice(from, breaks[index]) + separator;
      from = breaks[index] + 1;
    }
  }
  return text + node.chunk.slice(from, to);
}

function sameStretch(left: Leaf, leftFrom: number, right: Leaf, rightFrom: number, length: number): boolean {
  if (left.chunk.slice(leftFrom, leftFrom + length) !== right.chunk.slice(rightFrom, rightFrom + length))
    return false;
  const leftFirst = left.breaksBefore(leftFrom);
  const rightFirst = right.breaksBefore(rightFrom);
  const count = left.breaksBefore(leftFrom + length) - leftFirst;
  if (count !== right.breaksBefore(rightFrom + length) - rightFirst) return false;
  for (let index = 0; index < count; index++)
    if (left.breaks[leftFirst + index] - leftFrom !== right.breaks[rightFirst + index] - rightFrom)
      return false;
  return true;
}

function openTop(stack: Rope[]): void {
  const children = stack.pop()!.children!;
  for (let index = children.length - 1; index >= 0; index--) stack.push(children[index]);
}

/** Whether two ropes hold the same lines. Subtrees that they share are not read. */
export function ropesEqual(leftRoot: Rope, rightRoot: Rope): boolean {
  if (leftRoot.length !== rightRoot.length || leftRoot.lineBreaks !== rightRoot.lineBreaks) return false;
  const lefts = [leftRoot];
  const rights = [rightRoot];
  let leftFrom = 0;
  let rightFrom = 0;
  while (lefts.length > 0) {
    const left = lefts[lefts.length - 1];
    const right = rights[rights.length - 1];
    let length = left.length - leftFrom;
    if (left !== right || leftFrom !== rightFrom) {
      if (left.children || right.children) {
        openTop(left.height >= right.height ? lefts : rights);
        continue;
      }
      length = Math.min(length, right.length - rightFrom);
      if (!sameStretch(left, leftFrom, right, rightFrom, length)) return false;
    }
    if ((leftFrom += length) === left.length) {
      lefts.pop();
      leftFrom = 0;
    }
    if ((rightFrom += length) === right.length) {
      rights.pop();
      rightFrom = 0;
    }
  }
  return true;
}
