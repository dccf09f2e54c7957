import { countColumn, EditorSelection, type SelectionRange } from "@quoin/state";
import type { Rect } from "../browser/dom";
import type { EditorView } from "../editor-view";
import { type BlockInfo, BlockType, partsOf } from "../layout/block-info";
import { LONG_LINE } from "../layout/line-windows";
import { skipAtoms } from "./atoms";
import { Direction } from "./bidi-span";
import { drawnLine, estimateHit, hitLine, textInset } from "./hit-test";
import { textBlockAt } from "./horizontal-motion";

/** Where a cursor that is not drawn would be. */
function estimateCoords(view: EditorView, pos: number, content: Rect): Rect {
  const { charWidth, lineHeight, rowLength } = view.layout.metrics;
  const block = textBlockAt(view, pos, 1);
  const { from } = view.state.doc.lineAt(pos);
  const column =
    pos - from > LONG_LINE
      ? pos - from
      : countColumn(view.state.doc.sliceString(from, pos), view.state.tabSize);
  const across = textInset(view) + (column % rowLength) * charWidth;
  const x = view.textDirection === Direction.LTR ? content.left + across : content.right - across;
  // An estimated line has no rows to move between.
  const top = view.documentTop + block.top;
  return { left: x, right: x, top, bottom: top + Math.max(block.height, lineHeight) };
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
  const drawn = view.coordsAtPos(start.head, side);
  const content = view.contentDOM.getBoundingClientRect();
  const rect = drawn ?? estimateCoords(view, start.head, content);
  const goal = start.goalColumn ?? rect.left - content.left;
  const { documentTop } = view;
  const middle = (rect.top + rect.bottom) / 2;
  const point = {
    x: content.left + goal,
    y: forward ? rect.bottom + (distance ?? 1) : rect.top - (distance ?? 1),
  };
  const isFurther = ({ top, bottom }: Pick<Rect, "top" | "bottom">): boolean =>
    forward ? top > middle : bottom < middle;

  for (const block of blocksFrom(view, point.y - documentTop, forward)) {
    if (block.type !== BlockType.Text) continue;
    const line = drawnLine(view, block);
    // A distance that ends in the leading beyond a line's text has passed that line.
    const last =
      line && distance ? view.coordsAtPos(forward ? block.to : block.from, forward ? -1 : 1) : null;
    if (last && (forward ? last.bottom < point.y : last.top > point.y)) continue;
    const further = isFurther({ top: block.top + documentTop, bottom: block.bottom + documentTop });
    const hit = line
      ? hitLine(view, line, point, isFurther)
      : further
        ? estimateHit(view, block, point)
        : null;
    if (hit && hit.pos !== start.head)
      return skipAtoms(view, start, EditorSelection.cursor(hit.pos, hit.assoc, undefined, goal));
  }
  return EditorSelection.cursor(edge, forward ? -1 : 1);
}
