// Reading a document near a position. Nothing here reads a whole line, which may be megabytes long.
import { countColumn, type EditorState, type Line, type Text } from "@quoin/state";

/** A stretch of the document. */
export interface Span {
  /** Where it starts. */
  readonly from: number;
  /** Where it ends. */
  readonly to: number;
}

/** Markers and indentation are looked for this far into a line, and a longer line is no title or table row. */
export const LINE_HEAD = 4096;

const STRIDE = 64;

/** The start of a line, as far as markers can reach. */
export function lineHead(doc: Text, line: Span): string {
  return doc.sliceString(line.from, Math.min(line.to, line.from + LINE_HEAD));
}

/** The text of a span. */
export function textOf(doc: Text, span: Span): string {
  return doc.sliceString(span.from, span.to);
}

/** The first position from `from` that has no space or tab after it, or `limit`. */
export function skipSpace(doc: Text, from: number, limit = doc.length): number {
  for (let pos = from; pos < limit; pos += STRIDE) {
    const found = doc.sliceString(pos, Math.min(limit, pos + STRIDE)).search(/[^ \t]/);
    if (found >= 0) return pos + found;
  }
  return limit;
}

/** The last position up to `to` that has no space or tab before it, or `floor`. */
export function skipSpaceBack(doc: Text, to: number, floor = 0): number {
  for (let pos = to; pos > floor; pos -= STRIDE) {
    const start = Math.max(floor, pos - STRIDE);
    const found = doc.sliceString(start, pos).search(/[^ \t][ \t]*$/);
    if (found >= 0) return start + found + 1;
  }
  return floor;
}

/** Whether a span holds nothing but spaces and tabs. */
export function isBlank(doc: Text, span: Span): boolean {
  return skipSpace(doc, span.from, span.to) >= span.to;
}

/** The column of a position near the start of its line. */
export function columnAt(doc: Text, pos: number, tabSize: number): number {
  return countColumn(lineHead(doc, { from: doc.lineAt(pos).from, to: pos }), tabSize);
}

/** The lines that a span touches. One that it merely ends at the start of is left out. */
export function linesOf(doc: Text, { from, to }: Span): Line[] {
  const lines = [doc.lineAt(from)];
  for (let line = lines[0]; line.to + 1 < to; lines.push(line)) line = doc.lineAt(line.to + 1);
  return lines;
}

/** The lines that the selection touches, each once. */
export function selectedLines(state: EditorState): Line[] {
  return state.selection.ranges
    .flatMap((range) => linesOf(state.doc, range))
    .filter((line, index, all) => line.from !== all[index - 1]?.from);
}

/** That many spaces, or none for a negative count. */
export function spaces(count: number): string {
  return " ".repeat(Math.max(0, count));
}
