// From positions to screen coordinates.
import { findClusterBreak } from "@quoin/state";
import { edgeOf, type Rect, textRects } from "../browser/dom";
import type { EditorView } from "../editor-view";
import { Buffer, Gap, Spacer } from "../render/fillers";
import { type BlockNode, type LeafNode, LineNode, TextNode, WidgetNode } from "../render/nodes";
import { blockAt, leavesAround } from "../render/positions";
import { Direction } from "./bidi-span";
import { bidiSpans, exitOf, outerSpan, runsLeftToRight } from "./line-direction";

/** The box of the character before or after `pos`. */
function charRect(node: TextNode, pos: number, before: boolean): DOMRect | undefined {
  const offset = pos - node.from;
  const other = findClusterBreak(node.text, offset, !before);
  const rects = Array.from(textRects(node.dom!, Math.min(offset, other), Math.max(offset, other)));
  // At a wrap, browsers add an empty box on the neighbouring row.
  return rects.find(({ width }) => width > 0) ?? rects.at(-1);
}

function gapCoords(view: EditorView, node: WidgetNode, pos: number, leftToRight: boolean): Rect {
  const rect = node.dom!.getBoundingClientRect();
  const share = (pos - node.from) / (node.to - node.from);
  if ((node.widget as Gap).vertical) {
    const top = rect.top + share * (rect.height - view.defaultLineHeight);
    return edgeOf(
      { left: rect.left, right: rect.right, top, bottom: top + view.defaultLineHeight },
      leftToRight !== (pos === node.to),
    );
  }
  const x = rect.left + (leftToRight ? share : 1 - share) * rect.width;
  return { left: x, right: x, top: rect.top, bottom: rect.bottom };
}

/** The edge of `leaf` at `pos`; the leaf lies `before` that position or after it. */
function leafCoords(view: EditorView, leaf: LeafNode, pos: number, before: boolean): Rect | null {
  const leftToRight = runsLeftToRight(view, before && leaf.from < pos ? pos - 1 : pos);
  if (leaf instanceof TextNode) {
    const rect = charRect(leaf, pos, before);
    return rect ? edgeOf(rect, leftToRight !== before) : null;
  }
  if (leaf.widget instanceof Gap) return gapCoords(view, leaf, pos, leftToRight);
  const rects = leaf.dom!.getClientRects();
  const atEnd = leaf.from === leaf.to ? before : pos > leaf.from;
  const rect = rects[atEnd ? rects.length - 1 : 0] as DOMRect | undefined;
  return rect && rect.height > 0 ? edgeOf(rect, leftToRight !== atEnd) : null;
}

function lineCoords(view: EditorView, line: LineNode, pos: number, side: number): Rect | null {
  const { before, after, leaves } = leavesAround(line, pos);
  const sides: [LeafNode | undefined, boolean][] = [
    [before, true],
    [after, false],
  ];
  if (side >= 0) sides.reverse();
  // A side of ±2 looks past the widgets at `pos`, to what shows the next character.
  if (Math.abs(side) > 1)
    sides[0][0] =
      leaves.find(({ from, to }) => (side < 0 ? from < pos && pos <= to : from <= pos && pos < to)) ??
      sides[0][0];
  const isBuffer = (leaf?: LeafNode): boolean => leaf instanceof WidgetNode && leaf.widget instanceof Buffer;

  for (const [leaf, isBefore] of sides) {
    if (leaf instanceof TextNode) break;
    const node = leaf && isBuffer(leaf) ? leaves[leaves.indexOf(leaf) + (isBefore ? -1 : 1)] : leaf;
    const own = node instanceof WidgetNode && node.widget.coordsAt(node.dom!, pos - node.from, side);
    if (own) return own;
  }
  // Text gives the cursor a better height than a buffer does, and stands at the same place.
  if (isBuffer(sides[0][0]) && sides[1][0] instanceof TextNode) sides.reverse();
  for (const [leaf, isBefore] of sides) {
    const rect = leaf && leafCoords(view, leaf, pos, isBefore);
    if (rect) return rect;
  }
  const rect = line.lineBreak?.getClientRects()[0] ?? line.dom!.getClientRects()[0];
  return rect ? edgeOf(rect, view.textDirectionAt(pos) === Direction.LTR) : null;
}

/** A block that replaces the text on `side` of `pos` comes before a line that only touches `pos`. */
function blockBeside(blocks: readonly BlockNode[], pos: number, side: number): BlockNode {
  const block = blockAt(blocks, pos, side);
  if (block.from === block.to || pos !== (side < 0 ? block.from : block.to)) return block;
  const next = blocks[blocks.indexOf(block) + Math.sign(side)];
  return next instanceof WidgetNode && next.from < next.to && pos === (side < 0 ? next.to : next.from)
    ? next
    : block;
}

export function coordsAtPos(view: EditorView, pos: number, side: number): Rect | null {
  const line = view.state.doc.lineAt(pos);
  const spans = bidiSpans(view, line);
  const outer = spans[outerSpan(spans, line, pos, side)];
  const block = blockBeside(view.content.blocks, pos, side);
  if (block instanceof LineNode) {
    const visual = outer ? line.from + exitOf(outer, view.textDirectionAt(pos), side > 0) : pos;
    if (visual === pos || visual < block.from || visual > block.to) return lineCoords(view, block, pos, side);
    return lineCoords(view, block, visual, visual === line.from + outer.from ? 1 : -1);
  }
  if (block.widget instanceof Spacer) return null;
  const own = block.widget.coordsAt(block.dom!, pos - block.from, side);
  if (own) return own;
  const atStart = block.from === block.to ? side <= 0 : pos === block.from;
  return edgeOf(block.dom!.getBoundingClientRect(), atStart === (view.textDirection === Direction.LTR));
}

export function coordsForChar(view: EditorView, pos: number): Rect | null {
  const block = blockAt(view.content.blocks, pos, 2);
  if (!(block instanceof LineNode)) return null;
  const node = leavesAround(block, pos).leaves.find(({ from, to }) => from <= pos && pos < to);
  return (node instanceof TextNode && charRect(node, pos, false)) || null;
}
