// Collapsed marks join several lines of the document into one visual line.
import type { Doc } from "./doc";
import type { TextMarker } from "./marker";
import { cmpPos, type Position, type Span } from "./pos";
import { type MarkedSpan, spansOn } from "./spans";

/** The furthest end of the collapsed marks that run off one side of `line`. */
function foldedTo(doc: Doc, line: number, side: "from" | "to"): number {
  let furthest = line;
  for (const span of spansOn(doc, line)) {
    if (!span.marker.collapsed || span[side] !== null) continue;
    const end = span.marker.span()?.[side].line ?? line;
    furthest = side === "from" ? Math.min(furthest, end) : Math.max(furthest, end);
  }
  return furthest;
}

/** The next line that has text on the same visual line as `line`, or `line` itself. */
export function continuationOf(doc: Doc, line: number): number {
  return foldedTo(doc, line, "to");
}

export function visualStart(doc: Doc, line: number): number {
  for (let next; (next = foldedTo(doc, line, "from")) !== line;) line = next;
  return line;
}

export function visualEnd(doc: Doc, line: number): number {
  for (let next; (next = foldedTo(doc, line, "to")) !== line;) line = next;
  return line;
}

/** Whether `marker` takes whole lines out of the display, leaving no row for them. */
export function hidesLines(marker: TextMarker): boolean {
  if (!marker.collapsed || marker.widgetNode || !marker.inclusiveLeft || !marker.inclusiveRight) return false;
  const span = marker.span();
  return span?.from.ch === 0 && span.to.ch === marker.doc.getLine(span.to.line)!.length;
}

/** That `side` of a collapsed mark which has its other side at `pos`, and shows nothing in place of its text. */
export function acrossBareFold(doc: Doc, { line, ch }: Position, side: "from" | "to"): Position | undefined {
  const touches = ({ marker, from, to }: MarkedSpan): unknown =>
    marker.collapsed && !marker.widgetNode && from !== to && (side === "to" ? from : to) === ch;
  return spansOn(doc, line).find(touches)?.marker.span()?.[side];
}

/** Whether `line` has no row of its own. */
export function isHidden(doc: Doc, line: number): boolean {
  return spansOn(doc, line).some(
    ({ marker, from }) => marker.collapsed && (from === null || hidesLines(marker)),
  );
}

/** Whether a collapsed `marker` at `span` would lie partly inside another, which cannot be drawn. */
export function crossesFold(doc: Doc, span: Span, marker: TextMarker): boolean {
  const reach = (inclusive: boolean | undefined): number => (inclusive ? 1 : 0);
  return [...spansOn(doc, span.from.line), ...spansOn(doc, span.to.line)].some(({ marker: other }) => {
    const found = other.collapsed && other.span();
    if (!found) return false;
    const starts = cmpPos(found.from, span.from) || reach(marker.inclusiveLeft) - reach(other.inclusiveLeft);
    const ends = cmpPos(found.to, span.to) || reach(other.inclusiveRight) - reach(marker.inclusiveRight);
    if (starts * ends <= 0) return false;
    const overlap = starts < 0 ? cmpPos(found.to, span.from) : cmpPos(span.to, found.from);
    return overlap > 0 || (overlap === 0 && Boolean(other.inclusiveRight && marker.inclusiveLeft));
  });
}
