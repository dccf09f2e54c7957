import type { ChangeDesc } from "../change/change-desc";
import { compareRanges, Range, type RangeValue } from "./range";
import { Entries, type RangeNode, type RangeTree } from "./tree";
import { updateTree } from "./update-tree";

/** One pass that maps a tree through a change. A subtree that no edit touches is only moved. */
class TreeMapping {
  /** Ranges that an edit moved in front of an earlier one. They are put back afterwards. */
  readonly displaced: Range<RangeValue>[] = [];
  // The last range that was mapped and kept in place. Those of untouched subtrees cannot be overtaken.
  private lastFrom = 0;
  private lastTo = 0;
  private last: RangeValue | null = null;

  constructor(private readonly changes: ChangeDesc) {}

  /** Adds to `parent` what becomes of `node`. */
  map(node: RangeNode, offset: number, parent: Entries): void {
    const { changes } = this;
    if (!changes.touchesRange(offset, offset + node.end)) {
      parent.addNode(node, offset + this.shiftAt(offset));
      return;
    }
    const content = new Entries(node.isLeaf);
    for (let index = 0; index < node.items.length; index++) {
      const from = offset + node.from[index];
      if (node.isLeaf) this.mapRange(from, offset + node.to[index], node.items[index], content);
      else this.map(node.items[index], from, content);
    }
    content.packInto(parent);
  }

  private shiftAt(pos: number): number {
    return this.changes.mapPos(pos) - pos;
  }

  private mapRange(oldFrom: number, oldTo: number, value: RangeValue, content: Entries): void {
    const { changes } = this;
    const { startSide, endSide } = value;
    const from =
      oldFrom === oldTo
        ? changes.mapPos(oldFrom, startSide, value.mapMode)
        : changes.mapPos(oldFrom, startSide);
    if (from === null) return;
    const to = changes.mapPos(oldTo, endSide);
    if (from > to || (from === to && startSide > endSide)) return;
    if (this.last && compareRanges(from, to, value, this.lastFrom, this.lastTo, this.last) < 0) {
      this.displaced.push(Range.create(from, to, value));
      return;
    }
    content.add(from, to, value);
    this.lastFrom = from;
    this.lastTo = to;
    this.last = value;
  }
}

export function mapTree({ root, offset }: RangeTree, changes: ChangeDesc): RangeTree {
  const top = new Entries(false);
  if (changes.touchesRange(offset, offset + root.end) === "cover") return top.toTree();
  const mapping = new TreeMapping(changes);
  mapping.map(root, offset, top);
  if (mapping.displaced.length === 0) return top.toTree();
  const additions = new Entries(true);
  mapping.displaced.sort((a, b) => compareRanges(a.from, a.to, a.value, b.from, b.to, b.value));
  for (const { from, to, value } of mapping.displaced) additions.add(from, to, value);
  return updateTree(top.toTree(), additions, "after");
}
