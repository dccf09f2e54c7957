// Conversion between positions in the document and in the DOM.
import { childIndex, type DOMPosition } from "../browser/dom";
import {
  type BlockNode,
  type LeafNode,
  leavesOf,
  LineNode,
  nodeAround,
  nodeOf,
  TextNode,
  WidgetNode,
} from "./nodes";

/**
 * The block in which `pos` is shown. Where several meet at it, that is the one with the cursor's place, or for
 * a `side` of ±2 the outermost line on that side.
 */
export function blockAt(blocks: readonly BlockNode[], pos: number, side: number): BlockNode {
  let first = 0;
  for (let high = blocks.length - 1; first < high;) {
    const middle = (first + high) >> 1;
    if (blocks[middle].to < pos) first = middle + 1;
    else high = middle;
  }
  let end = first + 1;
  while (end < blocks.length && blocks[end].from <= pos) end++;
  const touching = blocks.slice(first, end);
  const lines = touching.filter((block) => block instanceof LineNode);
  if (lines.length === 0) return touching.find(({ from, to }) => to > from) ?? touching[0];
  if (lines.length === 1 || Math.abs(side) > 1) return lines[side < 0 ? 0 : lines.length - 1];
  const passed = touching.findLastIndex((block) => block instanceof WidgetNode && block.precedesCursor);
  return (
    touching.find((block, index) => index > passed && block instanceof LineNode) ?? lines[lines.length - 1]
  );
}

/** The leaves on either side of a cursor at `pos`. Both are the same one if the cursor is inside it. */
export function leavesAround(
  line: LineNode,
  pos: number,
): { before?: LeafNode; after?: LeafNode; leaves: LeafNode[] } {
  const leaves = leavesOf(line);
  let index = leaves.findIndex(
    (leaf) => leaf.to > pos || (leaf.from === pos && !(leaf as WidgetNode).precedesCursor),
  );
  if (index < 0) index = leaves.length;
  const after = leaves[index] as LeafNode | undefined;
  return { before: after && after.from < pos ? after : leaves[index - 1], after, leaves };
}

function beside(dom: Node, after: boolean): DOMPosition {
  return { node: dom.parentNode!, offset: childIndex(dom) + (after ? 1 : 0) };
}

/** With `strict`, a widget on `side` comes before text on the other, which is the better place for a caret. */
export function domAtPos(
  blocks: readonly BlockNode[],
  pos: number,
  side: number,
  strict = false,
): DOMPosition {
  const block = blockAt(blocks, pos, side);
  if (!(block instanceof LineNode))
    return beside(block.dom!, pos === block.to ? pos > block.from || side > 0 : pos > block.from && side > 0);
  const { before, after } = leavesAround(block, pos);
  const near = side < 0 ? before : after;
  if (strict && near instanceof WidgetNode) return beside(near.dom!, near === before);
  const text = [near, before, after].find((leaf) => leaf instanceof TextNode);
  if (text) return { node: text.dom!, offset: pos - text.from };
  if (before && before === after) return beside(before.dom!, side > 0);
  return before
    ? beside(before.dom!, true)
    : after
      ? beside(after.dom!, false)
      : { node: block.dom!, offset: 0 };
}

function follows(node: Node, other: Node): boolean {
  return (
    !other.contains(node) && (other.compareDocumentPosition(node) & other.DOCUMENT_POSITION_FOLLOWING) !== 0
  );
}

/** The document position of a place in `content`, which shows a document of `length`. */
export function posAtDOM(content: HTMLElement, length: number, { node: dom, offset }: DOMPosition): number {
  if (!content.contains(dom)) {
    const before = dom.contains(content)
      ? !dom.childNodes[offset - 1] || follows(content, dom.childNodes[offset - 1])
      : follows(content, dom);
    return before ? 0 : length;
  }
  const node = nodeAround(content, dom);
  if (node instanceof TextNode) return Math.min(node.from + offset, node.to);
  if (node instanceof WidgetNode) return !node.decoration && offset > 0 ? node.to : node.from;
  const parent = node?.dom ?? content;
  let next: Node | null = dom.childNodes[offset] ?? null;
  if (dom !== parent) {
    // Inside DOM that the editor did not make, all that is known is where that stands.
    for (next = dom; next.parentNode !== parent;) next = next.parentNode!;
    if (offset > 0) next = next.nextSibling;
  }
  for (; next; next = next.nextSibling) {
    const known = nodeOf(next);
    if (known) return Math.min(known.from, length);
  }
  return node?.to ?? length;
}
