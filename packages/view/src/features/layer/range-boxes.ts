// The shape of a selected range: a strip on its first row of text, one on its last, and a box between them.
import type { Line } from "@quoin/state";
import type { Rect } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import { Direction } from "../../geometry/bidi-span";
import { type BlockInfo, BlockType, partsOf } from "../../layout/block-info";
import { firstWhere, type Span, touching } from "../drawn-ranges";
import type { TextEdges } from "./frame";

/** One end of a range. `caret` is null if that lies in a block widget, or is not drawn. */
interface End {
  readonly pos: number;
  readonly block: BlockInfo;
  readonly caret: Rect | null;
}

/** The selected parts of one row. */
interface Strip {
  top: number;
  bottom: number;
  readonly parts: readonly TextEdges[];
}

/** The edge of the character after `pos` (side 1) or before it, also where a block widget stands between. */
function caretAt(view: EditorView, pos: number, side: -1 | 1): Rect | null {
  return view.coordsAtPos(pos, (side * 2) as -1 | 1);
}

/** `inward` points from the end into the range. */
function endAt(view: EditorView, pos: number, inward: -1 | 1): End {
  const line = view.lineBlockAt(pos);
  const around = partsOf(line).filter((part) => part.from <= pos && part.to >= pos);
  const texts = around.filter((part) => part.type === BlockType.Text);
  const block = (texts.length > 0 ? texts : around).at(inward > 0 ? -1 : 0) ?? line;
  if (block.type !== BlockType.Text) return { pos, block, caret: null };
  // At the edge of its text, looking inward would find the block widget beyond.
  const atEdge = pos === (inward > 0 ? block.to : block.from) && block !== line;
  return {
    pos,
    block,
    caret: atEdge ? view.coordsAtPos(pos, -inward as -1 | 1) : caretAt(view, pos, inward),
  };
}

function sameRow(a: Rect, b: Rect): boolean {
  const holdsMiddle = (outer: Rect, inner: Rect): boolean => {
    const middle = (inner.top + inner.bottom) / 2;
    return middle >= outer.top && middle <= outer.bottom;
  };
  return holdsMiddle(a, b) || holdsMiddle(b, a);
}

function hasRows(view: EditorView, block: BlockInfo): boolean {
  return view.lineWrapping || block.widgetLineBreaks > 0;
}

/** The drawn text in `span`, cut at line breaks. */
function drawnPieces(view: EditorView, span: Span): (Span & { line: Line })[] {
  const pieces = [];
  for (const visible of touching(view.visibleRanges, span)) {
    const end = Math.min(span.to, visible.to);
    for (let from = Math.max(span.from, visible.from); from < end;) {
      const line = view.state.doc.lineAt(from);
      pieces.push({ from, to: Math.min(end, line.to), line });
      from = line.to + 1;
    }
  }
  return pieces;
}

function mixesDirections(view: EditorView, block: BlockInfo, direction: Direction): boolean {
  return drawnPieces(view, block).some(({ line }) =>
    view.bidiSpans(line).some(({ dir }) => dir !== direction),
  );
}

/** The part of `block` that is on the row of `caret`, which is at `pos`. Rows follow the order of the text. */
function rowAround(view: EditorView, { pos, block }: End, caret: Rect): Span {
  if (!hasRows(view, block)) return block;
  const onRow = (at: number, side: -1 | 1): boolean => {
    const other = caretAt(view, at, side);
    return other !== null && sameRow(caret, other);
  };
  return {
    from: firstWhere(block.from, pos, (at) => onRow(at, 1)),
    to: firstWhere(pos, block.to, (at) => !onRow(at + 1, -1)),
  };
}

function boxOf(view: EditorView, from: number, to: number): TextEdges[] {
  const a = from < to && caretAt(view, from, 1);
  const b = a && caretAt(view, to, -1);
  return a && b ? [between(a.left, b.left)] : [];
}

/** A box for each run of one direction in `span`, which lies on one row. */
function runBoxes(view: EditorView, span: Span): TextEdges[] {
  return drawnPieces(view, span).flatMap(({ from, to, line }) =>
    view.bidiSpans(line).flatMap((run) => {
      const start = Math.max(from, line.from + run.from);
      const end = Math.min(to, line.from + run.to);
      if (start >= end) return [];
      // Spaces at the end of a row leave their run, and go to the end in the direction of the line.
      const spaces = start + view.state.sliceDoc(start, end).trimEnd().length;
      return [...boxOf(view, start, spaces), ...boxOf(view, spaces, end)];
    }),
  );
}

function between(a: number, b: number): TextEdges {
  return { left: Math.min(a, b), right: Math.max(a, b) };
}

function joined(boxes: TextEdges[]): TextEdges[] {
  const result: TextEdges[] = [];
  for (const box of boxes.sort((a, b) => a.left - b.left)) {
    const last = result.at(-1);
    if (last && box.left <= last.right + 0.5)
      result[result.length - 1] = between(last.left, Math.max(last.right, box.right));
    else result.push(box);
  }
  return result;
}

/** The strip between two ends on one row. Where one is null, the range runs on past that side of the row. */
function stripBetween(view: EditorView, edges: TextEdges, start: End | null, end: End | null): Strip {
  const known = (start ?? end)!;
  const caret = known.caret!;
  const other = end?.caret ?? caret;
  const direction = view.textDirectionAt(known.pos);
  const ltr = direction === Direction.LTR;
  const [startEdge, endEdge] = ltr ? [edges.left, edges.right] : [edges.right, edges.left];
  let parts = [between(start ? caret.left : startEdge, end ? other.left : endEdge)];
  if (mixesDirections(view, known.block, direction)) {
    const row = rowAround(view, known, caret);
    const boxes = runBoxes(view, { from: start?.pos ?? row.from, to: end?.pos ?? row.to });
    const whole = start && end ? [] : joined(runBoxes(view, row));
    if (whole.length > 0) {
      const leftOpen = ltr === !start;
      boxes.push(leftOpen ? between(edges.left, whole[0].left) : between(whole.at(-1)!.right, edges.right));
    }
    if (boxes.length > 0) parts = joined(boxes);
  }
  return { top: Math.min(caret.top, other.top), bottom: Math.max(caret.bottom, other.bottom), parts };
}

function boxesOf({ top, bottom, parts }: Strip): Rect[] {
  return parts.map((part) => ({ ...part, top, bottom }));
}

/** The screen boxes that cover the part of `range` that is in the viewport. Reads the layout. */
export function rangeBoxes(view: EditorView, range: Span, edges: TextEdges): Rect[] {
  const { viewport } = view;
  if (range.to <= viewport.from || range.from > viewport.to) return [];
  const start = endAt(view, Math.max(range.from, viewport.from), 1);
  const end = endAt(view, Math.min(range.to, viewport.to), -1);
  const oneBlock = start.block.from === end.block.from && start.block.top === end.block.top;
  if (
    oneBlock &&
    start.caret &&
    end.caret &&
    (!hasRows(view, start.block) || sameRow(start.caret, end.caret))
  )
    return boxesOf(stripBetween(view, edges, start, end));

  const emptyAt = (height: number): Strip => ({
    top: view.documentTop + height,
    bottom: view.documentTop + height,
    parts: [],
  });
  const first = start.caret ? stripBetween(view, edges, start, null) : emptyAt(start.block.top);
  const last = end.caret ? stripBetween(view, edges, null, end) : emptyAt(end.block.bottom);
  // Strips on neighbouring rows meet halfway across the leading.
  const textHeight = Math.min(first.bottom - first.top, last.bottom - last.top);
  if (
    start.caret &&
    end.caret &&
    last.top - first.bottom < Math.max(textHeight / 2, view.defaultLineHeight - textHeight + 1)
  ) {
    first.bottom = last.top = (first.bottom + last.top) / 2;
    return [...boxesOf(first), ...boxesOf(last)];
  }
  const middle = { top: first.bottom, bottom: Math.max(first.bottom, last.top), parts: [edges] };
  return [first, middle, last].flatMap(boxesOf);
}
