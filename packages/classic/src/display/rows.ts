// The rows of a wrapped line, which differ in height where they hold widgets or larger text.
import type { BlockInfo, EditorView } from "@quoin/view";

interface Band {
  top: number;
  bottom: number;
}

/** The element round a line's text has a box on each row, and in mixed directions several. */
function textBands(view: EditorView, offset: number, originY: number): Band[] {
  const { node } = view.domAtPos(offset);
  const holder = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  const text = holder?.closest(".CodeMirror-line")?.querySelector(":scope > [role=presentation]");
  const bands: Band[] = [];
  for (const { top, bottom } of text?.getClientRects() ?? [])
    if ((top + bottom) / 2 - originY > (bands.at(-1)?.bottom ?? -Infinity))
      bands.push({ top: top - originY, bottom: bottom - originY });
  return bands;
}

/**
 * The row at height `y` of the drawn `line`, which holds `offset`. Rows meet halfway between their texts; `aim` is a
 * height in the row at which there is text. Heights count from `originY` in the window.
 */
export function rowAt(
  view: EditorView,
  line: BlockInfo,
  offset: number,
  y: number,
  originY: number,
): Band & { aim: number } {
  const bands = line.height < 1.5 * view.defaultLineHeight ? [] : textBands(view, offset, originY);
  let { top, bottom } = line;
  let aim = y;
  for (const [index, band] of bands.entries()) {
    bottom = index + 1 < bands.length ? (band.bottom + bands[index + 1].top) / 2 : line.bottom;
    aim = (band.top + band.bottom) / 2;
    if (y < bottom || index + 1 === bands.length) break;
    top = bottom;
  }
  // What is not drawn of a very long line is one tall box, in which only `y` says where to look.
  const skips = view.layout.gaps.some(({ from }) => from >= line.from && from <= line.to);
  return { top, bottom, aim: skips ? y : aim };
}
