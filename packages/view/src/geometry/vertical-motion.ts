import { countColumn, EditorSelection, type SelectionRange } from "@quoin/state";
import type { Rect } from "../browser/dom";
import type { EditorView } from "../editor-view";
import { type BlockInfo, BlockType, partsOf } from "../layout/block-info";
import { LONG_LINE } from "../layout/line-windows";
import { skipAtoms } from "./atoms";
import { Direction } from "./bidi-span";
import { documentOrigin, drawnLine, estimateHit, type Hit, hitLine, type Point } from "./hit-test";
import { textBlockAt } from "./horizontal-motion";

// Coordinates here count from the document's origin, so that cursors which are not drawn move without the DOM.

type Caret = Omit<Rect, "right">;

function measureCaret(view: EditorView, pos: number, side: -1 | 1): Caret | null {
  const rect = view.coordsAtPos(pos, side);
  if (!rect) return null;
  const { x, y } = documentOrigin(view);
  return { left: rect.left - x, top: rect.top - y, bottom: rect.bottom - y };
}

/** Where a cursor that is not drawn would be. */
function estimateCaret(view: EditorView, pos: number): Caret {
  const { charWidth, lineHeight, rowLength } = view.layout.metrics;
  const block = textBlockAt(view, pos, 1);
  const { from } = view.state.doc.lineAt(pos);
  const column =
    pos - from > LONG_LINE
      ? pos - from
      : countColumn(view.state.doc.sliceString(from, pos), view.state.tabSize);
  const across = view.geometry.textInset + (column % rowLength) * charWidth;
  const left = view.textDirection === Direction.LTR ? across : view.geometry.width - across;
  // An estimated line has no rows to move between.
  return { left, top: block.top, bottom: block.top + Math.max(block.height, lineHeight) };
}

/** The blocks from the one at `height` to the end of the document, or to its start. */
function* blocksFrom(view: EditorView, height: number, forward: boolean): Generator<BlockInfo> {
  for (let line = view.layout.lineAtHeight(height), first = true; ; first = false) {
    const parts = forward ? partsOf(line) : [...partsOf(line)].reverse();
    yield* parts.filter(({ top, bottom }) => !first || (forward ? bottom > height : top <= height));
    if (forward ? line.to === view.state.doc.length : line.from === 0) return;
    line = view.lineBlockAt(forward ? line.to + 1 : line.from - 1);
  }
}

/** Goes to the next row of text, stepping over block widgets and over all that is replaced. */
export function moveVertically(
  view: EditorView,
  start: SelectionRange,
  forward: boolean,
  distance?: number,
): SelectionRange {
  const edge = forward ? view.state.doc.length : 0;
  if (start.head === edge) return EditorSelection.cursor(edge, start.assoc);
  const side = start.assoc || ((start.empty ? forward : start.head === start.from) ? 1 : -1);
  const caret = measureCaret(view, start.head, side) ?? estimateCaret(view, start.head);
  const middle = (caret.top + caret.bottom) / 2;
  const aim: Point = {
    x: start.goalColumn ?? caret.left,
    y: forward ? caret.bottom + (distance ?? 1) : caret.top - (distance ?? 1),
  };
  const isFurther = (top: number, bottom: number): boolean => (forward ? top > middle : bottom < middle);

  function hitBlock(block: BlockInfo): Hit | null {
    const line = drawnLine(view, block);
    if (!line) return isFurther(block.top, block.bottom) ? estimateHit(view, block, aim) : null;
    // A distance that ends in the leading beyond a line's text has passed that line.
    const last = distance ? measureCaret(view, forward ? block.to : block.from, forward ? -1 : 1) : null;
    if (last && (forward ? last.bottom < aim.y : last.top > aim.y)) return null;
    const { x, y } = documentOrigin(view);
    return hitLine(view, line, { x: x + aim.x, y: y + aim.y }, ({ top, bottom }) =>
      isFurther(top - y, bottom - y),
    );
  }

  for (const block of blocksFrom(view, aim.y, forward)) {
    const hit = block.type === BlockType.Text && hitBlock(block);
    if (hit && hit.pos !== start.head)
      return skipAtoms(view, start, EditorSelection.cursor(hit.pos, hit.assoc, undefined, aim.x));
  }
  return EditorSelection.cursor(edge, forward ? -1 : 1);
}
