// Moving the selection, and deleting by motion.
import type { Editor } from "../editor";
import { replaceRange } from "../model/change";
import { visualEnd, visualStart } from "../model/folds";
import { cmpPos, Pos, type Position, type Span } from "../model/pos";
import type { SelectOptions } from "../model/select";
import type { Range } from "../model/selection";
import { findPosH, type Unit } from "./horizontal";
import { lineSide } from "./visual";

export const MOVE: SelectOptions = { origin: "+move" };

/** Enough to get from the edge of a row into the next. */
const NUDGE = 3;

/** Repeats a motion, until it runs into an end of the document. */
export function repeatMotion(
  start: Position,
  amount: number,
  move: (pos: Position, direction: number) => Position,
): Position {
  let pos = start;
  for (let count = 0; count < Math.abs(amount); count++) {
    pos = move(pos, Math.sign(amount));
    if (pos.hitSide) break;
  }
  return pos;
}

/** The position a line or a page from `start`, as near to `left` as can be. */
export function findPosV(
  cm: Editor,
  start: Position,
  left: number,
  direction: number,
  unit: string,
): Position {
  const { geometry, wrapper } = cm.display;
  const { top, bottom } = geometry.cursorBox(start);
  const page = Math.min(wrapper.clientHeight, wrapper.ownerDocument.defaultView?.innerHeight ?? Infinity);
  const distance = unit === "page" ? Math.max(page - cm.defaultTextHeight() / 2, NUDGE) : NUDGE;
  for (let y = (direction > 0 ? bottom : top) + direction * distance; ; y += direction * NUDGE) {
    const pos = geometry.posAt(left, y);
    if (!pos.outside) return pos;
    if (direction < 0 ? y <= 0 : y >= geometry.height) return Object.assign(pos, { hitSide: true });
  }
}

export function moveH(cm: Editor, amount: number, unit: Unit): void {
  cm.extendSelectionsBy((range) => {
    if (!cm.doc.isExtending() && !range.empty()) return amount < 0 ? range.from() : range.to();
    return repeatMotion(range.head, amount, (pos, direction) =>
      findPosH(cm, pos, direction, unit, cm.options.rtlMoveVisually),
    );
  }, MOVE);
}

export function moveV(cm: Editor, direction: number, unit: string): void {
  const { doc } = cm;
  const { geometry, scrolling } = cm.display;
  const collapses = !doc.isExtending() && doc.somethingSelected();
  const goals: number[] = [];
  doc.extendSelectionsBy((range) => {
    if (collapses) return direction < 0 ? range.from() : range.to();
    const { left, top } = geometry.cursorBox(range.head);
    goals.push(range.goalColumn ?? left);
    const pos = findPosV(cm, range.head, goals.at(-1)!, direction, unit);
    if (unit === "page" && range === doc.sel.primary()) scrolling.scrollBy(geometry.charBox(pos).top - top);
    return pos;
  }, MOVE);
  doc.sel.ranges.forEach((range, index) => {
    if (index < goals.length) range.goalColumn = goals[index];
  });
}

/** Deletes what `spanFor` gives for each selected range. */
export function deleteNear(cm: Editor, spanFor: (range: Range) => Span): void {
  const spans: Span[] = [];
  for (const range of cm.doc.sel.ranges) {
    const span = { ...spanFor(range) };
    while (spans.length > 0 && cmpPos(span.from, spans.at(-1)!.to) <= 0) {
      const { from } = spans.pop()!;
      if (cmpPos(from, span.from) < 0) span.from = from;
    }
    spans.push(span);
  }
  cm.operation(() => {
    for (const { from, to } of spans.reverse()) replaceRange(cm.doc, "", from, to, "+delete");
    cm.display.scrolling.revealCursor();
  });
}

export function deleteH(cm: Editor, direction: number, unit: Unit): void {
  if (cm.somethingSelected()) return cm.doc.replaceSelection("", null, "+delete");
  deleteNear(cm, ({ head }) => {
    const other = findPosH(cm, head, direction, unit, false);
    return direction < 0 ? { from: other, to: head } : { from: head, to: other };
  });
}

export function lineStart(cm: Editor, line: number): Position {
  return lineSide(cm, visualStart(cm.doc, line), false);
}

export function lineEnd(cm: Editor, line: number): Position {
  return lineSide(cm, visualEnd(cm.doc, line), true);
}

/** The end of the line's indentation; from within that, or if it starts with right-to-left text, the very start. */
export function smartLineStart(cm: Editor, pos: Position): Position {
  const start = lineStart(cm, pos.line);
  const { line, sticky } = start;
  if (start.ch > 0 || cm.doc.direction === "rtl") return start;
  const indent = Math.max(0, cm.doc.getLine(line)!.search(/\S/));
  const inIndent = pos.line === line && pos.ch > 0 && pos.ch <= indent;
  return new Pos(line, inIndent ? 0 : indent, sticky);
}

/** The left or right end of the row that `pos` is drawn on. */
export function rowEnd(cm: Editor, pos: Position, side: "left" | "right"): Position {
  const { geometry, lineDiv } = cm.display;
  const { top, bottom } = geometry.cursorBox(pos);
  return geometry.posAt(side === "left" ? 0 : lineDiv.offsetWidth + 100, (top + bottom) / 2);
}
