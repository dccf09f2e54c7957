import { RangeSet, type Text } from "@quoin/state";
import type { DecorationSet } from "../decoration/decoration";
import { type Span, subtractSpans } from "./span";

/** A replacement shorter than this is not worth stepping round. */
const MIN_HIDDEN = 20;

/** `pos`, unless that is between the halves of a surrogate pair. */
export function charStart(doc: Text, pos: number): number {
  return /^[\ud800-\udbff][\udc00-\udfff]/.test(doc.sliceString(pos - 1, pos + 1)) ? pos - 1 : pos;
}

/** The parts of `range` that no sizeable replacement hides. */
export function shownSpans(sets: readonly DecorationSet[], range: Span): Span[] {
  const hidden: Span[] = [];
  RangeSet.spans(
    sets,
    range.from,
    range.to,
    { span() {}, point: (from, to) => void hidden.push({ from, to }) },
    MIN_HIDDEN,
  );
  return subtractSpans(range, hidden);
}

/** Counts through a range of the document without what is hidden in it. */
export class ShownText {
  readonly length: number;
  private readonly spans: readonly Span[];

  constructor(
    sets: readonly DecorationSet[],
    private readonly range: Span,
  ) {
    this.spans = shownSpans(sets, range);
    this.length = this.offsetOf(range.to);
  }

  offsetOf(pos: number): number {
    return this.spans.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(pos, to) - from), 0);
  }

  posOf(offset: number): number {
    if (offset <= 0) return this.range.from;
    for (const { from, to } of this.spans) {
      if (offset < to - from) return from + offset;
      offset -= to - from;
    }
    return this.range.to;
  }
}
