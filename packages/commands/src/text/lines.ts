// Which lines a selection covers.
import { Text } from "@quoin/state";
import type { EditorState, Line, SelectionRange } from "@quoin/state";

/** A span of the document. */
export interface Span {
  from: number;
  to: number;
}

/** One line break, whatever separator the state is configured with. */
export const lineBreak = Text.of(["", ""]);

/** The first and last line of `span`. A span that ends at the very start of a line leaves that line out. */
export function outerLines(doc: Text, span: Span): [first: Line, last: Line] {
  const first = doc.lineAt(span.from);
  return [first, span.to <= first.to ? first : doc.lineAt(span.to - 1)];
}

/** The lines of `span` in order, as `outerLines` bounds them, leaving out those up to the number `after`. */
export function linesOf(doc: Text, span: Span, after = 0): Line[] {
  const [first, last] = outerLines(doc, span);
  const lines = [];
  for (let number = Math.max(first.number, after + 1); number <= last.number; number++)
    lines.push(number === first.number ? first : doc.line(number));
  return lines;
}

/** A run of whole lines, each touched by the selection, and the ranges that lie in it. */
export interface LineRun extends Span {
  ranges: SelectionRange[];
}

/** The selected lines, with neighbouring ones joined into runs. */
export function selectedRuns({ doc, selection }: EditorState): LineRun[] {
  const runs: LineRun[] = [];
  for (const range of selection.ranges) {
    const [{ from }, { to }] = outerLines(doc, range);
    const previous = runs.at(-1);
    if (previous && from <= previous.to + 1) {
      previous.to = to;
      previous.ranges.push(range);
    } else runs.push({ from, to, ranges: [range] });
  }
  return runs;
}
