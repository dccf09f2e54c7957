// What the pointer is over. Everything here reads the layout.
import { isElement, type Rect } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import { Direction } from "../../geometry/bidi-span";
import type { Span } from "../drawn-ranges";

export interface Pointer {
  readonly x: number;
  readonly y: number;
  readonly target: Node | null;
}

/** How far the pointer may stray from a tooltip or its text, as it has to cross the gap between them. */
const SLACK = 6;

function holds(rect: Rect | null | undefined, { x, y }: Pointer, slack = 0): boolean {
  return (
    !!rect &&
    x >= rect.left - slack &&
    x <= rect.right + slack &&
    y >= rect.top - slack &&
    y <= rect.bottom + slack
  );
}

function widgetUnder({ contentDOM }: EditorView, { target }: Pointer): Element | null {
  const widget = target && isElement(target) ? target.closest("[contenteditable=false]") : null;
  return widget !== contentDOM && contentDOM.contains(widget) ? widget : null;
}

/** The position that the pointer is at, and the side of it that it is on. Null if it is not over content. */
export function hoveredPosition(view: EditorView, pointer: Pointer): { pos: number; side: -1 | 1 } | null {
  const widget = widgetUnder(view, pointer);
  if (widget) return { pos: view.posAtDOM(widget), side: 1 };
  const found = view.posAndSideAtCoords(pointer);
  const caret = found && view.coordsAtPos(found.pos, found.assoc);
  if (!found || !caret || pointer.y < caret.top || pointer.y > caret.bottom) return null;
  const { pos, assoc } = found;
  const line = view.state.doc.lineAt(pos);
  if (assoc > 0 ? pos < line.to : pos > line.from)
    if (holds(view.coordsForChar(assoc > 0 ? pos : pos - 1), pointer)) return { pos, side: assoc };
  if (Math.abs(pointer.x - caret.left) > view.defaultCharacterWidth) return null;
  return { pos, side: pointer.x < caret.left === (view.textDirectionAt(pos) === Direction.LTR) ? -1 : 1 };
}

export function isOverText(view: EditorView, pointer: Pointer, { from, to }: Span): boolean {
  const widget = widgetUnder(view, pointer);
  if (widget && view.posAtDOM(widget) === from) return true;
  const bottom = view.documentTop + view.contentHeight - view.documentPadding.top;
  if (!holds(view.scrollDOM.getBoundingClientRect(), pointer) || pointer.y > bottom) return false;
  const pos = view.posAtCoords(pointer, false);
  return pos >= from && pos <= to;
}

export function isOverTooltip(tooltip: HTMLElement, pointer: Pointer): boolean {
  if (tooltip.contains(pointer.target)) return true;
  const { left, right, top, bottom } = tooltip.getBoundingClientRect();
  const arrow = tooltip.querySelector(":scope > .cm-tooltip-arrow")?.getBoundingClientRect();
  const withArrow = arrow?.height
    ? { top: Math.min(top, arrow.top), bottom: Math.max(bottom, arrow.bottom) }
    : { top, bottom };
  return holds({ left, right, ...withArrow }, pointer, SLACK);
}
