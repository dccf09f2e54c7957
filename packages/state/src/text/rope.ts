import { limits } from "../limits";

/**
 * A persistent B-tree of string chunks, cut anywhere. All leaves are at one depth, and every node but the
 * root is at least a quarter full.
 */
export type Rope = Leaf | Branch;

const noBreaks: readonly number[] = [];

/** A chunk of the document. */
export class Leaf {
  readonly height: number = 0;
  readonly length: number;
  readonly lineBreaks: number;
  readonly children = null;

  constructor(
    readonly chunk: string,
    /** The offsets of the line breaks. Each holds a "\n", but a "\n" that is not listed is plain text. */
    readonly breaks: readonly number[],
  ) {
    this.length = chunk.length;
    this.lineBreaks = breaks.length;
  }

  /** How many line breaks stand before `offset`. */
  breaksBefore(offset: number): number {
    const { breaks } = this;
    let low = 0;
    for (let high = breaks.length; low < high;) {
      const middle = (low + high) >> 1;
      if (breaks[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** A run of subtrees of one height. */
export class Branch {
  constructor(
    readonly height: number,
    /** UTF-16 units below this node; a line break counts as one. */
    readonly length: number,
    readonly lineBreaks: number,
    readonly children: readonly Rope[],
  ) {}
}

export const emptyRope = new Leaf("", noBreaks);

function branchOf(children: readonly Rope[]): Branch {
  let length = 0;
  let lineBreaks = 0;
  for (const child of children) {
    length += child.length;
    lineBreaks += child.lineBreaks;
  }
  return new Branch(children[0].height + 1, length, lineBreaks, children);
}

/** Shares `nodes` evenly among as few parents as can hold them. */
function parentsOf(nodes: readonly Rope[]): Rope[] {
  const count = Math.ceil(nodes.length / limits.textBranching);
  const parents: Rope[] = [];
  for (let index = 0, start = 0; index < count; index++) {
    const end = Math.floor((nodes.length * (index + 1)) / count);
    parents.push(branchOf(nodes.slice(start, end)));
    start = end;
  }
  return parents;
}

function rootOf(nodes: readonly Rope[]): Rope {
  while (nodes.length > 1) nodes = parentsOf(nodes);
  return nodes[0] ?? emptyRope;
}

function leavesOf(text: string, breaks?: readonly number[]): Leaf[] {
  const count = Math.ceil(text.length / limits.chunkLength);
  const leaves: Leaf[] = [];
  const found: number[] = [];
  let taken = 0;
  let next = breaks ? (breaks[0] ?? -1) : text.indexOf("\n");
  for (let index = 0, start = 0; index < count; index++) {
    const end = Math.floor((text.length * (index + 1)) / count);
    let size = 0;
    while (next >= 0 && next < end) {
      found[size++] = next - start;
      next = breaks ? (breaks[++taken] ?? -1) : text.indexOf("\n", next + 1);
    }
    leaves.push(new Leaf(text.slice(start, end), size > 0 ? found.slice(0, size) : noBreaks));
    start = end;
  }
  return leaves;
}

/** A rope for `text`, with line breaks at the offsets `breaks`, or else at every "\n". */
export function buildRope(text: string, breaks?: readonly number[]): Rope {
  if (text.length <= limits.chunkLength && !text.includes("\n")) return new Leaf(text, noBreaks);
  return rootOf(leavesOf(text, breaks));
}

/** The result may be longer than a leaf is allowed to be. */
function spliceLeaf(leaf: Leaf, from: number, to: number, insert: Leaf): Leaf {
  const chunk = leaf.chunk.slice(0, from) + insert.chunk + leaf.chunk.slice(to);
  const old = leaf.breaks;
  const before = leaf.breaksBefore(from);
  if (before === old.length && insert.lineBreaks === 0) return new Leaf(chunk, old);
  const breaks = old.slice(0, before);
  for (const offset of insert.breaks) breaks.push(from + offset);
  const shift = chunk.length - leaf.length;
  for (let index = before; index < old.length; index++) if (old[index] >= to) breaks.push(old[index] + shift);
  return new Leaf(chunk, breaks);
}

function isUnderfull(node: Rope): boolean {
  return node.children
    ? node.children.length * 2 < limits.textBranching
    : node.length * 4 < limits.chunkLength;
}

/** One or two nodes, as tall as the taller of the two given, that hold the content of both. */
function fuse(left: Rope, right: Rope): Rope[] {
  if (left.height > right.height) {
    const children = left.children!;
    return parentsOf(children.slice(0, -1).concat(fuse(children[children.length - 1], right)));
  }
  if (left.height < right.height) {
    const children = right.children!;
    return parentsOf(fuse(left, children[0]).concat(children.slice(1)));
  }
  if (!isUnderfull(left) && !isUnderfull(right)) return [left, right];
  if (left.children) return parentsOf(left.children.concat(right.children!));
  const joined = spliceLeaf(left, left.length, left.length, right as Leaf);
  return joined.length <= limits.chunkLength ? [joined] : leavesOf(joined.chunk, joined.breaks);
}

export function concatRopes(left: Rope, right: Rope): Rope {
  if (left.length === 0) return right;
  return right.length === 0 ? left : rootOf(fuse(left, right));
}

/** The part of `node` between two offsets, which may lie outside it. */
export function sliceRope(node: Rope, from: number, to: number): Rope {
  if (from <= 0 && to >= node.length) return node;
  if (from >= to) return emptyRope;
  if (!node.children) {
    const start = Math.max(from, 0);
    const breaks = node.breaks.slice(node.breaksBefore(start), node.breaksBefore(to));
    for (let index = 0; index < breaks.length; index++) breaks[index] -= start;
    return new Leaf(node.chunk.slice(start, to), breaks.length > 0 ? breaks : noBreaks);
  }
  let head: Rope = emptyRope;
  let tail: Rope = emptyRope;
  const whole: Rope[] = [];
  for (let index = 0, start = 0; index < node.children.length && start < to; index++) {
    const child = node.children[index];
    const end = start + child.length;
    if (start <= from && to <= end) return sliceRope(child, from - start, to - start);
    if (start >= from && end <= to) whole.push(child);
    else if (start >= from) tail = sliceRope(child, 0, to - start);
    else if (end > from) head = sliceRope(child, from - start, to - start);
    start = end;
  }
  return concatRopes(concatRopes(head, rootOf(whole)), tail);
}

/** Copies the path to one leaf. Gives null if the edit spans leaves, or leaves that one too long or short. */
function replaceInLeaf(node: Rope, from: number, to: number, insert: Leaf, isRoot: boolean): Rope | null {
  if (!node.children) {
    const length = node.length - (to - from) + insert.length;
    const fits = length <= limits.chunkLength && (isRoot || length * 4 >= limits.chunkLength);
    return fits ? spliceLeaf(node, from, to, insert) : null;
  }
  let index = 0;
  let child = node.children[0];
  while (to > child.length) {
    from -= child.length;
    to -= child.length;
    child = node.children[++index];
  }
  const edited = from < 0 ? null : replaceInLeaf(child, from, to, insert, false);
  if (!edited) return null;
  const children = node.children.slice();
  children[index] = edited;
  return new Branch(
    node.height,
    node.length + edited.length - child.length,
    node.lineBreaks + edited.lineBreaks - child.lineBreaks,
    children,
  );
}

/** Requires `0 <= from <= to <= root.length`. */
export function replaceInRope(root: Rope, from: number, to: number, insert: Rope): Rope {
  return (
    (insert.children ? null : replaceInLeaf(root, from, to, insert, true)) ??
    concatRopes(concatRopes(sliceRope(root, 0, from), insert), sliceRope(root, to, root.length))
  );
}
