import type { Editor } from "../editor";
import { spansOn } from "../model/spans";
import type { Change } from "../model/pos";

/** In a larger text no edit may cost a look at every line, and the width follows what is drawn. */
const MAX_LINES = 50_000;
const MAX_LENGTH = 2_000_000;
/** The width of a longer line is worked out from this much of it. */
const SAMPLE = 2000;

/** Lets the editor scroll as far sideways as its longest line goes, even while that is not drawn. */
export class WidestLine {
  /** Null if it has to be looked for. */
  private longest: { line: number; length: number } | null = null;
  /** The line that the present width is for. */
  private measured: { sample: string; length: number } | null = null;

  constructor(private readonly cm: Editor) {}

  /** For another document, other folds, or another font. */
  invalidate(): void {
    this.longest = this.measured = null;
  }

  /** Follows a change that has just been made. */
  edited({ from, to, text }: Change): void {
    const { longest } = this;
    const { doc } = this.cm;
    if (!longest || !this.applies()) return this.invalidate();
    const [first, last] = [from.line - doc.first, from.line - doc.first + text.length - 1];
    const written = this.longestIn(first, last);
    if (written.length >= longest.length) this.longest = written;
    else if (longest.line > to.line - doc.first) longest.line += last - (to.line - doc.first);
    else if (longest.line >= first) this.longest = null;
  }

  /** Sets the width. */
  fit(): void {
    const { doc, display } = this.cm;
    const { style } = display.lineSpace;
    if (!this.applies()) {
      this.invalidate();
      return void (style.minWidth &&= "");
    }
    const { line, length } = (this.longest ??= this.longestIn(0, doc.size - 1));
    const { from } = doc.content.line(line + 1);
    const sample = doc.content.sliceString(from, from + Math.min(length, SAMPLE));
    const { measured } = this;
    if (measured?.length === length && measured.sample === sample) return;
    // A line that grows while it is drawn makes its own room, which spares each keystroke in it a layout.
    if (
      (measured && length >= measured.length && display.geometry.isDrawn(from)) ||
      !display.wrapper.offsetWidth
    )
      return;
    this.measured = { sample, length };
    const { text, padding } = display.geometry.widthOf(sample);
    style.minWidth = `${padding + (sample ? (text * length) / sample.length : 0)}px`;
  }

  private applies(): boolean {
    const { doc, options } = this.cm;
    return !options.lineWrapping && doc.size <= MAX_LINES && doc.content.length <= MAX_LENGTH;
  }

  /** By index. A line with a fold in it shows less than it holds, so it counts only while it is drawn. */
  private longestIn(first: number, last: number): { line: number; length: number } {
    const { doc } = this.cm;
    let longest = { line: first, length: 0 };
    let line = first;
    for (const { length } of doc.content.iterLines(first + 1, last + 2)) {
      if (length > longest.length && !spansOn(doc, doc.first + line).some(({ marker }) => marker.collapsed))
        longest = { line, length };
      line++;
    }
    return longest;
  }
}
