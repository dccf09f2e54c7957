import { type Line, RangeSet } from "@quoin/state";
import type { EditorView } from "../editor-view";
import { bidiIsolatedRanges, perLineTextDirection, resolveSources } from "../extension/facets";
import { LONG_LINE } from "../layout/line-windows";
import { LineNode } from "../render/nodes";
import { blockAt } from "../render/positions";
import { bidiOrder, hasRightToLeft, type Isolate } from "./bidi-order";
import { BidiSpan, Direction } from "./bidi-span";

export function directionAt(view: EditorView, pos: number): Direction {
  if (!view.state.facet(perLineTextDirection) || pos < view.viewport.from || pos > view.viewport.to)
    return view.textDirection;
  const block = blockAt(view.content.blocks, pos, 1);
  if (!(block instanceof LineNode)) return view.textDirection;
  return view.win.getComputedStyle(block.dom!).direction === "rtl" ? Direction.RTL : Direction.LTR;
}

function isolatesIn(view: EditorView, line: Line): Isolate[] {
  const isolates: Isolate[] = [];
  const sets = resolveSources(view.state.facet(bidiIsolatedRanges), view);
  for (const cursor = RangeSet.iter(sets, line.from); cursor.value && cursor.from < line.to; cursor.next()) {
    const from = Math.max(cursor.from - line.from, 0);
    const to = Math.min(cursor.to - line.from, line.length);
    if (to > from) isolates.push({ from, to, direction: cursor.value.spec.bidiIsolate ?? null });
  }
  return isolates.sort((a, b) => a.from - b.from || b.to - a.to);
}

/** Motion and measurement ask about the same line many times in a row. */
let last: { key: string; spans: readonly BidiSpan[] } | null = null;

/** A long line counts as running one way, as ordering it would mean reading all of it. */
export function bidiSpans(view: EditorView, line: Line): readonly BidiSpan[] {
  const direction = view.textDirectionAt(line.from);
  if (line.length > LONG_LINE) return [new BidiSpan(0, line.length, direction)];
  const isolates = isolatesIn(view, line);
  if (direction === Direction.LTR && isolates.length === 0 && !hasRightToLeft(line.text))
    return [new BidiSpan(0, line.length, 0)];
  const key = `${direction}${JSON.stringify(isolates)}${line.text}`;
  if (last?.key !== key) last = { key, spans: bidiOrder(line.text, direction, isolates) };
  return last.spans;
}

/** Whether the character after `pos` runs left to right. */
export function runsLeftToRight(view: EditorView, pos: number): boolean {
  const line = view.state.doc.lineAt(pos);
  const offset = pos - line.from;
  const span = bidiSpans(view, line).find(({ from, to }) => from <= offset && offset < to);
  return (span?.dir ?? view.textDirectionAt(pos)) === Direction.LTR;
}

/** The offset at which someone moving through a line of `direction`, `forward` or back, leaves `span`. */
export function exitOf(span: BidiSpan, direction: Direction, forward: boolean): number {
  return (span.dir === direction) === forward ? span.to : span.from;
}

/**
 * A cursor at the start or end of a line that leans outwards stands for the visual start or end. Returns the
 * index of the span there, or -1 for any other cursor.
 */
export function outerSpan(spans: readonly BidiSpan[], line: Line, pos: number, assoc: number): number {
  return pos === line.from && assoc < 0 ? 0 : pos === line.to && assoc > 0 ? spans.length - 1 : -1;
}
