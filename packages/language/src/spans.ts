import type { ChangeDesc } from "@quoin/state";
import type { EditorView } from "@quoin/view";

/** A stretch of the document. */
export interface Span {
  from: number;
  to: number;
}

/** Sorted copies of `spans`, with those that lie within `gap` of each other joined. */
export function joinSpans(spans: readonly Span[], gap = 0): Span[] {
  const joined: Span[] = [];
  for (const { from, to } of [...spans].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to + gap) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}

/** Follows `span` through changes; text inserted at its edges falls inside it. */
export function mapSpan(span: Span, changes: ChangeDesc): Span {
  return { from: changes.mapPos(span.from, -1), to: changes.mapPos(span.to, 1) };
}

/** From the first drawn character to the last. On a huge line this is far less than `view.viewport`. */
export function drawnSpan({ visibleRanges, viewport }: EditorView): Span {
  return {
    from: visibleRanges[0]?.from ?? viewport.from,
    to: visibleRanges.at(-1)?.to ?? viewport.to,
  };
}
