// The parts of marks that lie on each line, and how an edit moves them.
import type { Doc } from "./doc";
import type { Line } from "./line";
import type { TextMarker } from "./marker";
import { type Change, changeEnd, cmpPos } from "./pos";

/** A null end lies on another line. */
export interface MarkedSpan {
  readonly marker: TextMarker;
  readonly from: number | null;
  readonly to: number | null;
}

/** Spans by the distance of their line from the first line of a change. */
export type SpansByLine = Map<number, readonly MarkedSpan[]>;

const NONE: readonly MarkedSpan[] = [];

export function spansOn(doc: Doc, line: number): readonly MarkedSpan[] {
  return doc.handles.peek(line)?.markedSpans ?? NONE;
}

export function spanOf(line: Line, marker: TextMarker): MarkedSpan | undefined {
  return line.markedSpans?.find((span) => span.marker === marker);
}

/** Gives `line` other spans, and tells their marks. */
export function setSpans(line: Line, spans: readonly MarkedSpan[] | undefined): void {
  for (const { marker } of line.markedSpans ?? NONE) marker.leave(line);
  if (line.markedSpans || spans?.length) line.markedSpans = spans?.length ? [...spans] : null;
  for (const span of spans ?? NONE) span.marker.enter(line, span);
}

/** What is on the lines of a change now, for undo to put back. */
export function captureSpans(doc: Doc, { from, to }: Change): SpansByLine {
  const captured: SpansByLine = new Map();
  for (const line of doc.handles.within(from.line, to.line))
    if (line.markedSpans) captured.set(line.lineNo()! - from.line, [...line.markedSpans]);
  return captured;
}

function startsBefore({ marker, from }: MarkedSpan, ch: number): boolean {
  return from === null || from < ch || (from === ch && Boolean(marker.inclusiveLeft));
}

function endsAfter({ marker, to }: MarkedSpan, ch: number): boolean {
  return to === null || to > ch || (to === ch && Boolean(marker.inclusiveRight));
}

function survives({ marker, from, to }: MarkedSpan): boolean {
  return from === null || from !== to || marker.clearWhenEmpty === false;
}

/** The spans of the lines that `change` is about to write. What lies wholly in the replaced text is lost. */
export function carrySpans(doc: Doc, change: Change): SpansByLine {
  const result: SpansByLine = new Map();
  const { from, to, text } = change;
  const [onFirst, onLast] = [spansOn(doc, from.line), spansOn(doc, to.line)];
  if (change.full || onFirst.length + onLast.length === 0) return result;

  const inserts = cmpPos(from, to) === 0;
  const endCh = changeEnd(change).ch;
  const shift = (ch: number | null): number | null => (ch === null ? null : ch - to.ch + endCh);
  const staysAt = ({ marker, from: at }: MarkedSpan, ch: number, behind: boolean): boolean =>
    marker.type === "bookmark" && at === ch && (!inserts || Boolean(marker.insertLeft) === behind);
  const heads = onFirst.filter((span) => startsBefore(span, from.ch) || staysAt(span, from.ch, false));
  const tails = onLast.filter((span) => endsAfter(span, to.ch) || staysAt(span, to.ch, true));
  const tailOf = new Map(tails.map((span) => [span.marker, span]));
  const hasHead = new Set(heads.map(({ marker }) => marker));
  const lastIndex = text.length - 1;

  const first = heads.map((span) => {
    if (!endsAfter(span, from.ch)) return span;
    const tail = tailOf.get(span.marker);
    return { ...span, to: !tail ? from.ch : lastIndex === 0 ? shift(tail.to) : null };
  });
  const last = tails.flatMap((span) => {
    const { marker } = span;
    const reachesIn = startsBefore(span, to.ch);
    const continues = reachesIn && hasHead.has(marker);
    if (continues && lastIndex === 0) return [];
    return { marker, from: continues ? null : reachesIn ? endCh : shift(span.from), to: shift(span.to) };
  });

  if (lastIndex === 0) return result.set(0, [...first, ...last].filter(survives));
  result.set(0, first.filter(survives)).set(lastIndex, last.filter(survives));
  const through = first
    .filter(({ to }) => to === null)
    .map(({ marker }) => ({ marker, from: null, to: null }));
  if (through.length > 0) for (let index = 1; index < lastIndex; index++) result.set(index, through);
  return result;
}

/** For undo: the spans that were `captured`, and then those of marks that have been made since. */
export function restoreSpans(captured: SpansByLine | undefined, carried: SpansByLine): SpansByLine {
  for (const [index, spans] of captured ?? []) {
    const kept = spans.filter(({ marker }) => !marker.explicitlyCleared);
    const known = new Set(kept.map(({ marker }) => marker));
    carried.set(index, [...kept, ...(carried.get(index) ?? NONE).filter(({ marker }) => !known.has(marker))]);
  }
  return carried;
}
