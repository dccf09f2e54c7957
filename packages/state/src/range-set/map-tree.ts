import type { ChangeDesc } from "../change/change-desc";
import { Gap } from "../change/sections";
import { compareRanges, Range, type RangeValue } from "./range";
import { emptyNode, Entries, RangeNode, type RangeTree } from "./tree";
import { updateTree } from "./update-tree";

const emptyTree: RangeTree = { root: emptyNode, offset: 0 };

/** One pass that maps a tree through a change. A subtree that no edit touches is only moved. */
class TreeMapping {
  /** Ranges that an edit moved in front of an earlier one. They are put back afterwards. */
  readonly displaced: Range<RangeValue>[] = [];
  /** The last touched range that was kept in place. Untouched ones cannot be overtaken. */
  private last: Range<RangeValue> | null = null;
  private readonly gap: Gap;

  constructor(private readonly changes: ChangeDesc) {
    this.gap = new Gap(changes.sections);
  }

  /** What becomes of `node`, which an edit touches. */
  map(node: RangeNode, offset: number): RangeTree {
    const { gap } = this;
    const { isLeaf } = node;
    // Mapping adds no entries, so copies can be overwritten from the front.
    const from = node.from.slice();
    const to = node.to.slice();
    const items = node.items.slice();
    let count = 0;
    let first = 0;
    let hasShrunk = false;
    for (let index = 0; index < items.length; index++) {
      let start = offset + from[index];
      let end = offset + to[index];
      let item = items[index];
      if ((start < end || !isLeaf) && gap.seek(start, end)) {
        start += gap.shift;
        end += gap.shift;
      } else if (isLeaf) {
        const range = this.mapRange(start, end, item);
        if (!range) continue;
        ({ from: start, to: end } = range);
      } else {
        const tree = this.map(item, start);
        if (tree.root.size < item.size) hasShrunk = true;
        if (tree.root.size === 0) continue;
        ({ root: item, offset: start } = tree);
        end = start + item.end;
      }
      if (count === 0) first = start;
      from[count] = start - first;
      to[count] = end - first;
      items[count++] = item;
    }
    if (count === 0) return emptyTree;
    if (count < items.length) from.length = to.length = items.length = count;
    const root = new RangeNode(isLeaf, from, to, items);
    return { root: hasShrunk ? repacked(root) : root, offset: first };
  }

  private mapRange(oldFrom: number, oldTo: number, value: RangeValue): Range<RangeValue> | null {
    const { changes, last } = this;
    const { startSide, endSide } = value;
    const from =
      oldFrom === oldTo
        ? changes.mapPos(oldFrom, startSide, value.mapMode)
        : changes.mapPos(oldFrom, startSide);
    if (from === null) return null;
    const to = changes.mapPos(oldTo, endSide);
    if (from > to || (from === to && startSide > endSide)) return null;
    const range = Range.create(from, to, value);
    if (!last || compareRanges(from, to, value, last.from, last.to, last.value) >= 0)
      return (this.last = range);
    this.displaced.push(range);
    return null;
  }
}

/** `branch`, with its small children joined to their neighbours. */
function repacked(branch: RangeNode): RangeNode {
  const children = new Entries(false);
  for (const [index, child] of (branch.items as RangeNode[]).entries())
    if (!children.absorb(child, branch.from[index])) children.addNode(child, branch.from[index]);
  return new RangeNode(false, children.from, children.to, children.items);
}

export function mapTree({ root, offset }: RangeTree, changes: ChangeDesc): RangeTree {
  const touch = changes.touchesRange(offset, offset + root.end);
  if (touch === "cover") return emptyTree;
  if (!touch) return { root, offset: changes.mapPos(offset) };
  const mapping = new TreeMapping(changes);
  ({ root, offset } = mapping.map(root, offset));
  while (!root.isLeaf && root.items.length === 1) root = root.items[0];
  if (mapping.displaced.length === 0) return { root, offset };
  const additions = new Entries(true);
  mapping.displaced.sort((a, b) => compareRanges(a.from, a.to, a.value, b.from, b.to, b.value));
  for (const { from, to, value } of mapping.displaced) additions.add(from, to, value);
  return updateTree({ root, offset }, additions, "after");
}
