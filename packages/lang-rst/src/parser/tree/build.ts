// Turns the node list of one segment into Lezer's trees and buffers.
import { type MountedTree, NodeProp, type NodeSet, Tree, TreeBuffer } from "@lezer/common";
import { Node } from "../nodes";
import type { Forest, Opening, Run } from "./forest";
import { NODE_SIZE } from "./node-list";

/** The most text that one buffer covers. Finding a position in a buffer is a linear search. */
const BUFFER_LENGTH = 2048;

class Builder {
  /** The nodes that have something mounted on them, in order. A buffer cannot hold these. */
  private readonly mounted: number[];

  constructor(
    private readonly data: readonly number[],
    private readonly mounts: ReadonlyMap<number, MountedTree>,
    private readonly nodeSet: NodeSet,
  ) {
    this.mounted = [...mounts.keys()].sort((a, b) => a - b);
  }

  /** Whether `node` can go in a buffer that starts at `from`. */
  private fits(node: number, from: number): boolean {
    const { data, mounted } = this;
    const end = data[node + 3];
    if (data[node + 2] - from > BUFFER_LENGTH) return false;
    let low = 0;
    for (let high = mounted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (mounted[middle] < node) low = middle + 1;
      else high = middle;
    }
    return low === mounted.length || mounted[low] >= end;
  }

  private buffer(first: number, last: number, from: number, to: number): TreeBuffer {
    const { data } = this;
    const buffer = new Uint16Array(last - first);
    for (let node = first, at = 0; node < last; node += NODE_SIZE, at += NODE_SIZE) {
      buffer[at] = data[node];
      buffer[at + 1] = data[node + 1] - from;
      buffer[at + 2] = data[node + 2] - from;
      buffer[at + 3] = data[node + 3] - first;
    }
    return new TreeBuffer(buffer, to - from, this.nodeSet);
  }

  private tree(node: number): Tree {
    const { data } = this;
    const from = data[node + 1];
    const { children, positions } = this.run(node + NODE_SIZE, data[node + 3], from, 0);
    const mount = this.mounts.get(node);
    const props: [NodeProp<MountedTree>, MountedTree][] | undefined = mount && [[NodeProp.mounted, mount]];
    return new Tree(this.nodeSet.types[data[node]], children, positions, data[node + 2] - from, props);
  }

  /** The siblings from the index `first` up to `last`, with positions that count from `base`. */
  run(first: number, last: number, base: number, end: number): Run {
    const { data } = this;
    const children = [];
    const positions = [];
    for (let node = first; node < last;) {
      const start = node;
      const from = data[node + 1];
      let to = from;
      for (; node < last && this.fits(node, from); node = data[node + 3]) to = data[node + 2];
      positions.push(from - base);
      children.push(node > start ? this.buffer(start, node, from, to) : this.tree(node));
      if (node === start) node = data[node + 3];
      end = Math.max(end, from + children[children.length - 1].length);
    }
    return { children, positions, end };
  }
}

/**
 * The forest of a segment whose `Resumed` nodes lie along its left edge, and whose last `openCount` levels of
 * nodes, along its right edge, go on in the next.
 */
export function buildForest(
  data: readonly number[],
  mounts: ReadonlyMap<number, MountedTree>,
  openCount: number,
  nodeSet: NodeSet,
): Forest {
  const builder = new Builder(data, mounts, nodeSet);
  const open: number[] = [];
  for (let first = 0, last = data.length; open.length < openCount; first += NODE_SIZE) {
    while (data[first + 3] < last) first = data[first + 3];
    open.push(first);
    last = data[first + 3];
  }

  /** The children of `node`, or of the segment for null, that lie wholly within the segment. */
  const inner = (node: number | null, openChild: number | undefined): Run => {
    let first = node === null ? 0 : node + NODE_SIZE;
    const last = openChild ?? (node === null ? data.length : data[node + 3]);
    if (first < last && data[first] === Node.Resumed) first = data[first + 3];
    // A resumed node that has no text here must not grow to the start of the segment.
    const empty = node === null || (data[node] === Node.Resumed && data[node + 1] === data[node + 2]);
    return builder.run(first, last, 0, empty ? -1 : data[node + 2]);
  };

  let through = 0;
  while (through < openCount && data[open[through]] === Node.Resumed) through++;
  const closing = [];
  for (let node = through * NODE_SIZE; data[node] === Node.Resumed; node += NODE_SIZE) {
    closing.unshift(inner(node, undefined));
  }
  const opening = open.slice(through).map((node, index): Opening => ({
    type: nodeSet.types[data[node]],
    from: data[node + 1],
    run: inner(node, open[through + index + 1]),
  }));
  return { closing, middle: inner(through > 0 ? open[through - 1] : null, open[through]), opening };
}
