// From screen coordinates to positions. The browser's own hit testing sees only what is on the screen and not
// covered, so this goes by the boxes of the text.
import { findClusterBreak, findColumn } from "@quoin/state";
import { type Rect, textRects } from "../browser/dom";
import type { EditorView } from "../editor-view";
import { type BlockInfo, BlockType } from "../layout/block-info";
import { LONG_LINE } from "../layout/line-windows";
import { charStart } from "../layout/shown-text";
import { clamp } from "../layout/span";
import { Buffer, Gap } from "../render/fillers";
import { type LeafNode, leavesOf, LineNode, TextNode, type WidgetNode } from "../render/nodes";
import { blockAt } from "../render/positions";
import { Direction } from "./bidi-span";
import { coordsAtPos } from "./coords";
import { runsLeftToRight } from "./line-direction";

export interface Point {
  x: number;
  y: number;
}

/** A position, and the side of it on which the point lies. */
export interface Hit {
  pos: number;
  assoc: -1 | 1;
}

function distance(value: number, low: number, high: number): number {
  return value < low ? low - value : value > high ? value - high : 0;
}

function least<T>(items: readonly T[], cost: (item: T) => number): T {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

function middle(rect: Pick<Rect, "top" | "bottom">): number {
  return (rect.top + rect.bottom) / 2;
}

function sameRow(a: Rect, b: Rect): boolean {
  return distance(middle(a), b.top, b.bottom) === 0 || distance(middle(b), a.top, a.bottom) === 0;
}

function hitEdge(view: EditorView, from: number, to: number, rect: Rect, x: number): Hit {
  const atStart = x <= (rect.left + rect.right) / 2 === runsLeftToRight(view, from);
  return atStart ? { pos: from, assoc: 1 } : { pos: to, assoc: -1 };
}

/** Halves the text until one character is left. Comparing boxes, not offsets, holds for mixed directions too. */
function hitText(view: EditorView, node: TextNode, row: Rect, x: number): Hit {
  const { text } = node;
  let box = row;
  function nearest(from: number, to: number): { rect: Rect; cost: number } {
    const rects = Array.from(textRects(node.dom!, from, to)).filter(
      (rect) => rect.width > 0 && sameRow(rect, row),
    );
    const costs = rects.map((rect) => ({ rect, cost: distance(x, rect.left, rect.right) }));
    return least([{ rect: box, cost: Infinity }, ...costs], ({ cost }) => cost);
  }
  let [from, to] = [0, text.length];
  for (;;) {
    let cut = findClusterBreak(text, Math.min(to, ((from + to) >> 1) + 1), false);
    if (cut <= from) cut = findClusterBreak(text, from);
    if (cut >= to) return hitEdge(view, node.from + from, node.from + to, box, x);
    const [first, second] = [nearest(from, cut), nearest(cut, to)];
    if (first.cost <= second.cost) [to, box] = [cut, first.rect];
    else [from, box] = [cut, second.rect];
  }
}

function hitWidget(view: EditorView, node: WidgetNode, rect: Rect, { x, y }: Point): Hit {
  if (node.from === node.to) return { pos: node.from, assoc: node.precedesCursor ? -1 : 1 };
  if (!(node.widget instanceof Gap)) return hitEdge(view, node.from, node.to, rect, x);
  const across = (x - rect.left) / (rect.right - rect.left);
  const share = node.widget.vertical
    ? (y - rect.top) / (rect.bottom - rect.top)
    : runsLeftToRight(view, node.from)
      ? across
      : 1 - across;
  return {
    pos: charStart(view.state.doc, node.from + Math.round(clamp(share, 0, 1) * (node.to - node.from))),
    assoc: 1,
  };
}

/** A point beyond the end of a row is also beyond the text there that is hidden, or has no width. */
function pastHidden(leaves: readonly LeafNode[], hit: Hit, forward: boolean): Hit {
  for (const leaf of forward ? leaves : [...leaves].reverse()) {
    const [from, to] = forward ? [hit.pos, leaf.to] : [leaf.from, hit.pos];
    if (from >= to || from < leaf.from || to > leaf.to) continue;
    const rects =
      leaf instanceof TextNode
        ? textRects(leaf.dom!, from - leaf.from, to - leaf.from)
        : leaf.dom!.getClientRects();
    if (Array.from(rects).some(({ width }) => width > 0)) break;
    hit = forward ? { pos: to, assoc: -1 } : { pos: from, assoc: 1 };
  }
  return hit;
}

/** The place in `line` nearest to `point`, among the rows that `allowed` lets through; null if there is none. */
export function hitLine(
  view: EditorView,
  line: LineNode,
  point: Point,
  allowed: (rect: Rect) => boolean = () => true,
): Hit | null {
  let boxes: { leaf: LeafNode; rect: Rect }[] = [];
  const leaves = leavesOf(line);
  for (const leaf of leaves) {
    if (!(leaf instanceof TextNode) && leaf.widget instanceof Buffer) continue;
    const rects =
      leaf instanceof TextNode ? textRects(leaf.dom!, 0, leaf.text.length) : leaf.dom!.getClientRects();
    for (const rect of rects) if (rect.width > 0 && rect.height > 0) boxes.push({ leaf, rect });
  }
  if (boxes.length === 0) {
    if (!allowed(line.dom!.getBoundingClientRect())) return null;
    const start = line.from < line.to && coordsAtPos(view, line.from, 1);
    return start ? hitEdge(view, line.from, line.to, start, point.x) : { pos: line.from, assoc: 1 };
  }
  boxes = boxes.filter(({ rect }) => allowed(rect));
  if (boxes.length === 0) return null;
  const row = least(boxes, ({ rect }) => distance(point.y, rect.top, rect.bottom)).rect;
  const inRow = boxes.filter(({ rect }) => sameRow(rect, row));
  // Beside a tall widget, the vertical distance still tells its neighbours on different rows apart.
  const { leaf, rect } = least(
    inRow,
    ({ rect }) => distance(point.x, rect.left, rect.right) + distance(point.y, rect.top, rect.bottom) / 1000,
  );
  const hit =
    leaf instanceof TextNode ? hitText(view, leaf, rect, point.x) : hitWidget(view, leaf, rect, point);
  if (distance(point.x, rect.left, rect.right) === 0) return hit;
  return pastHidden(leaves, hit, point.x > rect.right === runsLeftToRight(view, leaf.from));
}

/** The drawing of a text block, if it is drawn. */
export function drawnLine(view: EditorView, block: BlockInfo): LineNode | null {
  const candidates = [2, -2, 1].map((side) => blockAt(view.content.blocks, block.from, side));
  return (
    candidates.find(
      (node): node is LineNode =>
        node instanceof LineNode && node.from === block.from && node.to === block.to,
    ) ?? null
  );
}

/** The screen position of the document's top left corner. */
export function documentOrigin(view: EditorView): Point {
  const { left, top } = view.contentDOM.getBoundingClientRect();
  return { x: left, y: top + view.geometry.padding.top };
}

/** Where in a text block that is not drawn a point would be, which is given from the document's origin. */
export function estimateHit(view: EditorView, block: BlockInfo, { x, y }: Point): Hit {
  const { charWidth, lineHeight, rowLength } = view.layout.metrics;
  const { width, textInset } = view.geometry;
  const across = (view.textDirection === Direction.LTR ? x : width - x) - textInset;
  let column = Math.max(0, Math.round(across / charWidth));
  if (view.lineWrapping) {
    const lastRow = Math.floor(block.length / rowLength);
    column += clamp(Math.floor((y - block.top) / lineHeight), 0, lastRow) * rowLength;
  }
  const end = view.state.doc.lineAt(block.from).to;
  const offset =
    column > LONG_LINE
      ? column
      : findColumn(
          view.state.doc.sliceString(block.from, Math.min(end, block.from + LONG_LINE)),
          column,
          view.state.tabSize,
        );
  const pos = charStart(view.state.doc, Math.min(block.from + offset, end, block.to));
  return { pos, assoc: pos === block.from ? 1 : -1 };
}

export function hitTest(view: EditorView, point: Point, precise: boolean): Hit | null {
  const origin = documentOrigin(view);
  const height = point.y - origin.y;
  if (height < 0) return { pos: 0, assoc: 1 };
  if (height > view.layout.height) return { pos: view.state.doc.length, assoc: -1 };
  const block = view.layout.blockAtHeight(height);
  if (block.type !== BlockType.Text) {
    const atEnd =
      block.type === BlockType.WidgetRange ? height > middle(block) : block.type === BlockType.WidgetAfter;
    return atEnd ? { pos: block.to, assoc: -1 } : { pos: block.from, assoc: 1 };
  }
  const line = drawnLine(view, block);
  return line
    ? hitLine(view, line, point)
    : precise
      ? null
      : estimateHit(view, block, { x: point.x - origin.x, y: height });
}
