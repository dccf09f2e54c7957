import type { Doc } from "../model/doc";
import type { Position } from "../model/pos";

/** Steps through the matches of a query. A string may span lines; an expression is tried on each line by itself. */
export class SearchCursor {
  private readonly pattern: RegExp;
  /** How many line breaks a match holds. */
  private readonly breaks: number;
  private start: Position;
  private end: Position;
  private found = false;

  constructor(
    private readonly doc: Doc,
    private readonly query: string | RegExp,
    start?: Position | null,
    caseFold?: boolean,
  ) {
    const isText = typeof query === "string";
    this.pattern = isText
      ? new RegExp(
          query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
          (caseFold ?? query === query.toLowerCase()) ? "gi" : "g",
        )
      : new RegExp(query.source, `${query.flags.replace(/[gy]/g, "")}g`);
    this.breaks = isText ? query.split("\n").length - 1 : 0;
    this.start = this.end = doc.clipPos(start ?? { line: doc.first, ch: 0 });
  }

  /** Moves to the next match. Returns false if there is none; else true, or for an expression, the match. */
  findNext(): boolean | RegExpExecArray {
    return this.find(1);
  }

  /** As `findNext`, backwards. */
  findPrevious(): boolean | RegExpExecArray {
    return this.find(-1);
  }

  /** The start of the match. */
  from(): Position | undefined {
    return this.found ? this.start : undefined;
  }

  /** The end of the match. */
  to(): Position | undefined {
    return this.found ? this.end : undefined;
  }

  /** Selects the match. */
  select(): void {
    if (this.found) this.doc.setSelection(this.start, this.end);
  }

  /** Replaces the match, and moves behind the new text. */
  replace(text: string): void {
    if (!this.found) return;
    const { doc } = this;
    const behind = doc.content.length - doc.offsetOf(this.end);
    doc.replaceRange(text, this.start, this.end);
    this.end = doc.posAt(doc.content.length - behind);
  }

  private find(direction: number): boolean | RegExpExecArray {
    const { doc, pattern } = this;
    const origin = doc.clipPos(direction > 0 ? this.end : this.start);
    const limit = doc.offsetOf(origin);
    for (let { line } = origin; doc.hasLine(line); line += direction) {
      const { from, length } = doc.content.line(line - doc.first + 1);
      const text = doc.content.sliceString(
        from,
        doc.content.line(doc.clipLine(line + this.breaks) - doc.first + 1).to,
      );
      let best: RegExpExecArray | null = null;
      pattern.lastIndex = direction > 0 ? Math.max(0, limit - from) : 0;
      for (let match; !(best && direction > 0) && (match = pattern.exec(text)) && match.index <= length;) {
        if (match[0] !== "" && (direction > 0 || from + match.index + match[0].length <= limit)) best = match;
        pattern.lastIndex = match.index + ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1);
      }
      if (!best) continue;
      [this.start, this.end] = [doc.posAt(from + best.index), doc.posAt(from + best.index + best[0].length)];
      this.found = true;
      return typeof this.query === "string" || best;
    }
    this.start = this.end = doc.posAt(direction > 0 ? doc.content.length : 0);
    return (this.found = false);
  }
}
