import type { Parser } from "@lezer/common";
import type { Node } from "../nodes";
import type { Range } from "../source";

/** Code in another language, to be mounted on a node. */
export interface Embedding {
  readonly parser: Parser;
  readonly ranges: readonly Range[];
}

/** How many numbers describe a node. */
export const NODE_SIZE = 4;

/**
 * Nodes in document order, parents first, laid out as in a Lezer `TreeBuffer`: type, start, end, and the
 * index after the last descendant. A node is known by the index of its first number.
 */
export class NodeList {
  readonly data: number[] = [];
  /** By node. */
  embeddings: Map<number, Embedding> | null = null;

  /** Adds a node that has no children. */
  add(type: Node, from: number, to: number): number {
    const node = this.data.length;
    this.data.push(type, from, to, node + NODE_SIZE);
    return node;
  }

  /** Makes the nodes added since `node` its descendants. */
  close(node: number): void {
    this.data[node + 3] = this.data.length;
  }

  embed(node: number, parser: Parser | null, ranges: readonly Range[]): void {
    if (parser && ranges.length > 0) (this.embeddings ??= new Map()).set(node, { parser, ranges });
  }

  /** Adds the nodes of `other` from the index `start` up to `end`. */
  append(other: NodeList, start = 0, end = other.data.length): void {
    const { data } = other;
    const shift = this.data.length - start;
    for (let node = start; node < end; node += NODE_SIZE) {
      this.data.push(data[node], data[node + 1], data[node + 2], data[node + 3] + shift);
      const embedding = other.embeddings?.get(node);
      if (embedding) this.embed(node + shift, embedding.parser, embedding.ranges);
    }
  }
}
