// Keeps positions out of atomic marks.
import type { Doc } from "./doc";
import { signal } from "./events";
import { cmpPos, Pos, type Position } from "./pos";
import { Range, Selection } from "./selection";
import { type MarkedSpan, spansOn } from "./spans";

/** Whether a cursor is kept from the very start (-1) or end (1) of a mark. */
function barsEdge({ marker }: MarkedSpan, side: number): boolean {
  const select = side < 0 ? "selectLeft" : "selectRight";
  return select in marker
    ? !marker[select]
    : Boolean(side < 0 ? marker.inclusiveLeft : marker.inclusiveRight);
}

function holds(span: MarkedSpan, ch: number): boolean {
  const { from, to } = span;
  return (
    (from === null || from < ch || (from === ch && barsEdge(span, -1))) &&
    (to === null || to > ch || (to === ch && barsEdge(span, 1)))
  );
}

function step(doc: Doc, { line, ch }: Position, direction: number): Position | null {
  if (ch + direction >= 0 && ch + direction <= doc.getLine(line)!.length)
    return new Pos(line, ch + direction);
  const text = doc.getLine(line + direction);
  return text === undefined ? null : new Pos(line + direction, direction > 0 ? 0 : text.length);
}

/** The first place for a cursor on one side of a mark. */
function beside(doc: Doc, span: MarkedSpan, side: number): Position | null {
  const edge: Position = span.marker.find(side);
  return barsEdge(span, side) ? step(doc, edge, side) : edge;
}

/** The atomic mark that holds `pos`. With `announce`, marks get to clear themselves first. */
function atomAt(doc: Doc, pos: Position, announce: boolean): MarkedSpan | undefined {
  return spansOn(doc, pos.line).find((span) => {
    if (span.marker.explicitlyCleared || !holds(span, pos.ch)) return false;
    if (announce) signal(span.marker, "beforeCursorEnter");
    return span.marker.atomic && !span.marker.explicitlyCleared;
  });
}

/** Null if marks fill the document from `pos` to its end in that direction. */
function escape(
  doc: Doc,
  pos: Position,
  old: Position | undefined,
  direction: number,
  announce: boolean,
): Position | null {
  for (let atom; (atom = atomAt(doc, pos, announce));) {
    // A cursor that comes from further off stops in front of the mark, before a second move takes it across.
    const front = old && beside(doc, atom, -direction);
    const stops = front && front.line === pos.line && cmpPos(front, old!) * direction > 0;
    const next = stops ? front : beside(doc, atom, direction);
    if (!next) return null;
    [old, pos] = [pos, next];
  }
  return pos;
}

/** The nearest place to `pos` for a cursor that comes from `old`. If there is none, the document is locked. */
export function skipAtoms(
  doc: Doc,
  pos: Position,
  old?: Position,
  bias?: number | null,
  announce = false,
): Position {
  for (const direction of [bias || 1, -(bias || 1)]) {
    const found =
      escape(doc, pos, old, direction, announce) ??
      (announce ? null : escape(doc, pos, old, direction, true));
    if (found) return found;
  }
  doc.cantEdit = true;
  return new Pos(doc.first, 0);
}

export function selectionOutsideAtoms(
  doc: Doc,
  selection: Selection,
  bias: number | null,
  announce: boolean,
): Selection {
  const before = doc.sel.ranges.length === selection.ranges.length ? doc.sel.ranges : [];
  let moved = false;
  const ranges = selection.ranges.map((range, index) => {
    const anchor = skipAtoms(doc, range.anchor, before[index]?.anchor, bias, announce);
    const head =
      range.head === range.anchor ? anchor : skipAtoms(doc, range.head, before[index]?.head, bias, announce);
    if (anchor === range.anchor && head === range.head) return range;
    moved = true;
    return new Range(anchor, head);
  });
  return moved ? Selection.of(ranges, selection.primIndex, doc.cm?.options.selectionsMayTouch) : selection;
}
