import type { RangeSet } from "@quoin/state";
import { setChildren } from "../browser/dom";
import { readAttributes, writeAttributes } from "../decoration/attributes";
import type { BlockWrapper } from "../decoration/block-wrapper";
import { Spacer } from "./fillers";
import { bind, type BlockNode, nodeOf, WidgetNode, WrapperNode } from "./nodes";

interface WrappedRange {
  readonly from: number;
  readonly to: number;
  readonly wrapper: BlockWrapper;
  readonly set: number;
}

export interface Wrapped {
  readonly block: BlockNode;
  /** Outermost first. */
  readonly ranges: readonly WrappedRange[];
}

function outerFirst(a: WrappedRange, b: WrappedRange): number {
  return b.set - a.set || b.wrapper.rank - a.wrapper.rank || b.to - a.to || a.from - b.from;
}

export function wrap(blocks: readonly BlockNode[], sets: readonly RangeSet<BlockWrapper>[]): Wrapped[] {
  let active: WrappedRange[] = [];
  return blocks.map((block) => {
    const before = active;
    active = [];
    if (block instanceof WidgetNode && block.widget instanceof Spacer) return { block, ranges: active };
    sets.forEach((ranges, set) =>
      ranges.between(block.from, block.from, (from, to, wrapper) => {
        const same = before.find(
          (old) =>
            old.wrapper === wrapper &&
            old.from === from &&
            old.to === to &&
            old.set === set &&
            !active.includes(old),
        );
        active.push(same ?? { from, to, wrapper, set });
      }),
    );
    return { block, ranges: active.sort(outerFirst) };
  });
}

/** Puts the DOM of `blocks` into `content`, inside their wrappers. `fixed` stays in the document throughout. */
export function arrangeBlocks(
  content: HTMLElement,
  blocks: readonly BlockNode[],
  sets: readonly RangeSet<BlockWrapper>[],
  fixed?: Node,
): void {
  const taken = new Set<Node>();

  /** An element for `wrapper`: the outermost free one that is round one of `group` now, or a new one. */
  function elementFor(wrapper: BlockWrapper, group: readonly Wrapped[]): HTMLElement {
    for (const { block } of group) {
      let found: HTMLElement | undefined;
      for (let dom = block.dom!.parentElement; dom && dom !== content; dom = dom.parentElement) {
        const node = nodeOf(dom);
        if (node instanceof WrapperNode && !taken.has(dom) && node.wrapper.eq(wrapper)) found = dom;
      }
      if (found) return found;
    }
    return content.ownerDocument.createElement(wrapper.tagName);
  }

  function fill(parent: HTMLElement, items: readonly Wrapped[], depth: number): void {
    const children: Node[] = [];
    const groups: [HTMLElement, Wrapped[]][] = [];
    for (let start = 0, end = 1; start < items.length; start = end++) {
      const range = items[start].ranges[depth];
      if (!range) {
        children.push(items[start].block.dom!);
        continue;
      }
      while (items[end]?.ranges[depth] === range) end++;
      const group = items.slice(start, end);
      const dom = elementFor(range.wrapper, group);
      taken.add(dom);
      writeAttributes(dom, readAttributes(dom), range.wrapper.attributes);
      bind(new WrapperNode(group[0].block.from, group[group.length - 1].block.to, range.wrapper), dom);
      children.push(dom);
      groups.push([dom, group]);
    }
    setChildren(parent, children, fixed);
    for (const [dom, group] of groups) fill(dom, group, depth + 1);
  }

  if (sets.length === 0)
    setChildren(
      content,
      blocks.map(({ dom }) => dom!),
      fixed,
    );
  else fill(content, wrap(blocks, sets), 0);
}
