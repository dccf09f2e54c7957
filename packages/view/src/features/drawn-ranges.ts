import type { SelectionRange } from "@quoin/state";
import type { EditorView } from "../editor-view";

/** A stretch of the document. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The first number in `low`–`high` that passes `test`, which must go from false to true once; else `high`. */
export function firstWhere(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The members of a sorted list that touch `span`. */
export function touching<T extends Span>(sorted: readonly T[], { from, to }: Span): T[] {
  const start = firstWhere(0, sorted.length, (index) => sorted[index].to >= from);
  return sorted.slice(
    start,
    firstWhere(start, sorted.length, (index) => sorted[index].from > to),
  );
}

/** With more selection ranges than this in the viewport, those in folds and undrawn text are left out. */
const MANY_RANGES = 200;

/** The selection ranges that are worth measuring, in order. */
export function drawnSelection(view: EditorView): readonly SelectionRange[] {
  const { ranges } = view.state.selection;
  const near = touching(ranges, view.viewport);
  if (near.length <= MANY_RANGES) return near;
  return [...new Set(view.visibleRanges.flatMap((visible) => touching(ranges, visible)))];
}

/** The starts of the line blocks in the viewport that have a selection head in them. */
export function activeLineStarts(view: EditorView): number[] {
  const { ranges } = view.state.selection;
  const { viewport } = view;
  const starts: number[] = [];
  // Ranges do not overlap, so their heads are in order.
  const firstAfter = (pos: number): number =>
    firstWhere(0, ranges.length, (index) => ranges[index].head > pos);
  for (
    let index = firstAfter(viewport.from - 1);
    index < ranges.length && ranges[index].head <= viewport.to;
  ) {
    const block = view.lineBlockAt(ranges[index].head);
    starts.push(block.from);
    index = Math.max(index + 1, firstAfter(block.to));
  }
  return starts;
}

/** Whether two lists hold the same values, by `same`. */
export function sameItems<T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean = Object.is,
): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index])));
}
