// A stream language's tree is a balanced tree of anonymous chunks, each holding the tokens of some whole lines.
// A chunk knows the tokenizer's state at both of its ends. So parsing can resume after any chunk, and after an
// edit it can take over the old chunks as soon as it reaches one in the state in which that one began.
import { NodeProp, NodeType, Tree, type TreeBuffer } from "@lezer/common";
import { firstIndex } from "../parse/tree-slices";

/** The states around a chunk or a group of chunks. They are never handed to the tokenizer, only copies. */
export interface Checkpoints {
  readonly before: unknown;
  readonly after: unknown;
}

const checkpoints = new NodeProp<Checkpoints>({ perNode: true });

/** Comparing two states gives up after this many values. */
const COMPARISON_LIMIT = 2000;

export function checkpointsOf(node: Tree | TreeBuffer | undefined): Checkpoints | undefined {
  return node instanceof Tree ? node.prop(checkpoints) : undefined;
}

/** A chunk. Without `states` it is never reused. */
export function makeChunk(
  children: Tree["children"],
  positions: readonly number[],
  length: number,
  states: Checkpoints | null,
): Tree {
  return new Tree(NodeType.none, children, positions, length, states ? [[checkpoints, states]] : undefined);
}

/** A group of chunks, reusable if they all are and leave no gap. */
export function makeGroup(children: Tree["children"], positions: readonly number[], length: number): Tree {
  const reusable =
    children.every(checkpointsOf) && children.reduce((sum, child) => sum + child.length, 0) === length;
  const states = reusable
    ? { before: checkpointsOf(children[0])!.before, after: checkpointsOf(children.at(-1))!.after }
    : null;
  return makeChunk(children, positions, length, states);
}

/** The largest reusable part of `tree` that starts at `pos` and ends by `limit`. */
export function chunkAt(tree: Tree, pos: number, limit: number): Tree | null {
  if (pos === 0 && tree.length <= limit && checkpointsOf(tree)) return tree;
  const index = firstIndex(tree.children.length, (at) => tree.positions[at] > pos) - 1;
  const child = tree.children[index];
  const start = tree.positions[index];
  return child instanceof Tree && pos < start + child.length
    ? chunkAt(child, pos - start, limit - start)
    : null;
}

/** The last place at or before `pos` for which `tree` knows the state. */
export function checkpointBefore(tree: Tree, pos: number): { pos: number; state: unknown } | null {
  const own = checkpointsOf(tree);
  if (own && tree.length <= pos) return { pos: tree.length, state: own.after };
  for (
    let index = firstIndex(tree.children.length, (at) => tree.positions[at] > pos) - 1;
    index >= 0;
    index--
  ) {
    const child = tree.children[index];
    const start = tree.positions[index];
    const found = child instanceof Tree && checkpointBefore(child, pos - start);
    if (found) return { pos: start + found.pos, state: found.state };
  }
  return null;
}

/** Whether two states are alike in structure. When in doubt they are not, which only costs parsing. */
export function sameState(first: unknown, second: unknown): boolean {
  let budget = COMPARISON_LIMIT;
  const same = (a: any, b: any): boolean => {
    if (Object.is(a, b)) return true;
    if (--budget < 0 || !a || !b || typeof a !== "object" || typeof b !== "object") return false;
    const prototype = Object.getPrototypeOf(a);
    if (prototype !== Object.getPrototypeOf(b)) return false;
    if (a instanceof RegExp) return String(a) === String(b);
    const plain = prototype === Object.prototype || prototype === null || Array.isArray(a);
    const keys = Object.keys(a);
    // An instance with nothing to show, such as a Map, keeps its content where it cannot be compared.
    if (!plain && keys.length === 0) return false;
    return (
      keys.every((key) => same(a[key], b[key])) &&
      Object.keys(b).every((key) => key in a || b[key] === undefined)
    );
  };
  return same(first, second);
}
