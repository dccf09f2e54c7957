// Reading the document near a position. A line may be megabytes long, so nothing here takes `Line.text`:
// the cost follows the distance covered.
import { countColumn, findClusterBreak } from "@quoin/state";
import type { EditorState, Line, Text } from "@quoin/state";

const FIRST_WINDOW = 32;
const LARGEST_WINDOW = 16_384;

/** The first position from `start` towards `limit`, on either side of it, that is not followed by white space. */
export function skipSpace(doc: Text, start: number, limit: number): number {
  let pos = start;
  for (let size = FIRST_WINDOW; pos !== limit; size = Math.min(size * 4, LARGEST_WINDOW)) {
    const forward = limit > pos;
    const text = forward
      ? doc.sliceString(pos, Math.min(limit, pos + size))
      : doc.sliceString(Math.max(limit, pos - size), pos);
    const kept = (forward ? text.trimStart() : text.trimEnd()).length;
    pos += (forward ? 1 : -1) * (text.length - kept);
    if (kept > 0) break;
  }
  return pos;
}

/** Where the leading white space of `line` ends. That is `line.to` for a blank line. */
export function indentationEnd(doc: Text, line: Line): number {
  return skipSpace(doc, line.from, line.to);
}

/** The leading white space of `line`. */
export function indentationOf(doc: Text, line: Line): string {
  return doc.sliceString(line.from, indentationEnd(doc, line));
}

/** The width of the leading white space of `line`, in columns. */
export function indentationWidth(state: EditorState, line: Line): number {
  return countColumn(indentationOf(state.doc, line), state.tabSize);
}

/** Whether the document has `text` at `pos`. False for a position outside it. */
export function hasTextAt(doc: Text, pos: number, text: string): boolean {
  return pos >= 0 && doc.sliceString(pos, Math.min(doc.length, pos + text.length)) === text;
}

/** The text around a cluster that is enough to tell where it ends. */
const CLUSTER_CONTEXT = 64;

/** Steps through the grapheme clusters of one line, holding a small part of its text at a time. */
export class ClusterWalker {
  private text = "";
  private textFrom: number;

  constructor(
    private readonly doc: Text,
    private readonly line: Line,
    public pos: number,
    private readonly forward: boolean,
  ) {
    this.textFrom = pos;
  }

  /** Crosses one cluster and returns it; the empty string at the edge of the line. */
  next(includeExtending = true): string {
    const { line, pos, forward } = this;
    if (pos === (forward ? line.to : line.from)) return "";
    for (let reach = CLUSTER_CONTEXT; ; reach *= 4) {
      this.cover(reach);
      const start = pos - this.textFrom;
      const end = findClusterBreak(this.text, start, forward, includeExtending);
      // A break close to the edge of the slice may be an effect of the cut.
      if (Math.abs(end - start) > reach / 2) continue;
      this.pos = this.textFrom + end;
      return forward ? this.text.slice(start, end) : this.text.slice(end, start);
    }
  }

  private cover(reach: number): void {
    const { line, pos } = this;
    const startsEarlyEnough = this.textFrom <= Math.max(line.from, pos - reach);
    if (startsEarlyEnough && this.textFrom + this.text.length >= Math.min(line.to, pos + reach)) return;
    const from = Math.max(line.from, pos - 2 * reach);
    this.text = this.doc.sliceString(from, Math.min(line.to, pos + 2 * reach));
    this.textFrom = from;
    // Flags are pairs of regional indicators, counted from the start of their run, so the cut must not lie in one.
    if (
      from > line.from &&
      reach < LARGEST_WINDOW &&
      /^[\udde6-\uddff]?\ud83c[\udde6-\uddff]/.test(this.text)
    )
      this.cover(reach * 4);
  }
}

/** The position one cluster or one line break from `pos`; `pos` itself at the edge of the document. */
export function stepCluster(doc: Text, pos: number, forward: boolean, includeExtending = true): number {
  const walker = new ClusterWalker(doc, doc.lineAt(pos), pos, forward);
  return walker.next(includeExtending) ? walker.pos : stepUnit(doc, pos, forward);
}

/** The position one code unit from `pos`, kept inside the document. */
export function stepUnit(doc: Text, pos: number, forward: boolean): number {
  return forward ? Math.min(doc.length, pos + 1) : Math.max(0, pos - 1);
}
