// Parts of a syntax tree, made in time proportional to its depth. The original is shared, never changed.
import { MountedTree, NodeProp, Tree } from "@lezer/common";
import type { Span } from "../spans";

/** Walking a subtree of this length costs less than copying part of it. */
const SHORT_TREE = 2048;

/** The first index below `count` that passes `test`, which must go from false to true once. */
export function firstIndex(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function propsWithMount(tree: Tree, change: (mount: MountedTree) => MountedTree | null): Tree["propValues"] {
  const mount = tree.prop(NodeProp.mounted);
  if (!mount) return tree.propValues;
  const others = tree.propValues.filter(([, value]) => value !== mount);
  const changed = change(mount);
  return changed ? [...others, [NodeProp.mounted, changed]] : others;
}

function thinMount(mount: MountedTree, from: number, to: number): MountedTree {
  let overlay: readonly Span[] | null = mount.overlay;
  const start = overlay ? overlay[0].from : 0;
  if (overlay) {
    const all = overlay;
    const first = firstIndex(all.length, (index) => all[index].to >= from);
    const end = firstIndex(all.length, (index) => all[index].from > to);
    // The first range stays, as the mounted tree's position is counted from it.
    overlay = [all[0], ...all.slice(Math.max(1, first), end)];
  }
  return new MountedTree(
    thinTree(mount.tree, from - start, to - start),
    overlay,
    mount.parser,
    mount.bracketed,
  );
}

/**
 * `tree` without the bulk of the nodes that lie outside `from`–`to`. Lezer's highlighter steps over every
 * earlier sibling of what it colours, which on the whole tree would take time in proportion to the document.
 */
export function thinTree(tree: Tree, from: number, to: number): Tree {
  if (tree.length <= SHORT_TREE || (from <= 0 && to >= tree.length)) return tree;
  const { children, positions } = tree;
  const first = firstIndex(children.length, (index) => positions[index] + children[index].length >= from);
  const end = firstIndex(children.length, (index) => positions[index] > to);
  const starts = positions.slice(first, end);
  const kept = children
    .slice(first, end)
    .map((child, index) =>
      child instanceof Tree ? thinTree(child, from - starts[index], to - starts[index]) : child,
    );
  const props = propsWithMount(tree, (mount) => thinMount(mount, from, to));
  return new Tree(tree.type, kept, starts, tree.length, props);
}

function cutMount(mount: MountedTree, end: number): MountedTree | null {
  const overlay = mount.overlay
    ?.filter(({ from }) => from < end)
    .map(({ from, to }) => ({ from, to: Math.min(to, end) }));
  if (overlay?.length === 0) return null;
  const tree = cutTree(mount.tree, end - (overlay ? overlay[0].from : 0));
  return new MountedTree(tree, overlay ?? null, mount.parser, mount.bracketed);
}

/** The part of `tree` before `end`. Large nodes that cross `end` are shortened, small ones dropped. */
export function cutTree(tree: Tree, end: number): Tree {
  if (tree.length <= end) return tree;
  const { children, positions } = tree;
  const whole = firstIndex(children.length, (index) => positions[index] + children[index].length > end);
  const kept = children.slice(0, whole);
  const crossing = children[whole];
  if (crossing instanceof Tree && positions[whole] < end)
    kept.push(cutTree(crossing, end - positions[whole]));
  const props = propsWithMount(tree, (mount) => cutMount(mount, end));
  return new Tree(tree.type, kept, positions.slice(0, kept.length), end, props);
}

/** How far `cutTree(tree, end)` is sure to have kept every node. */
export function intactLength(tree: Tree, end: number): number {
  if (tree.length <= end) return end;
  if (tree.prop(NodeProp.mounted)) return 0;
  const { children, positions } = tree;
  const index = firstIndex(children.length, (at) => positions[at] + children[at].length > end);
  const [crossing, start] = [children[index], positions[index]];
  if (!crossing || start >= end) return end;
  return crossing instanceof Tree ? start + intactLength(crossing, end - start) : start;
}
