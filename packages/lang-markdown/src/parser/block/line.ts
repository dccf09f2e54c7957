import { skipSpace, TAB } from "../characters";
import type { Element } from "../element";

/** The line that block parsers are looking at. Positions in it are indices into `text`. */
export class Line {
  /** The whole line, without its line break. */
  text = "";
  /** The column at which the content of the innermost container starts. */
  baseIndent = 0;
  /** The position of `baseIndent`. */
  basePos = 0;
  /**
   * The containers' marks on this line, such as `>`. A parser that consumes the line should include them
   * among its node's children.
   */
  markers: Element[] = [];
  /** The position of the first character after the containers' markup and white space. */
  pos = 0;
  /** The column of `pos`. */
  indent = 0;
  /** The code of the character at `pos`, or -1 at the end of the line. */
  next = -1;
  /** @internal How many of the open containers the line belongs to, counting the document. */
  depth = 1;
  /** @internal Whether the first container that the line does not belong to took some of it, as a fence. */
  closesContainer = false;
  /** @internal Whether the containers that end above the line have been closed, and its markers added. */
  entered = false;

  /** @internal */
  reset(text: string): void {
    this.text = text;
    this.baseIndent = this.basePos = this.pos = this.indent = 0;
    this.depth = 1;
    this.closesContainer = this.entered = false;
    if (this.markers.length > 0) this.markers = [];
    this.findContent(0);
  }

  /** @internal Brings `pos`, `indent` and `next` up to date after the base has moved. */
  forward(): void {
    if (this.basePos > this.pos) this.findContent(this.basePos);
  }

  private findContent(from: number): void {
    const pos = skipSpace(this.text, Math.min(from, this.text.length));
    this.indent = this.countIndent(pos, this.pos, this.indent);
    this.pos = pos;
    this.next = pos < this.text.length ? this.text.charCodeAt(pos) : -1;
  }

  /** The position of the first character from `from` on that is not white space, or the line's length. */
  skipSpace(from: number): number {
    return skipSpace(this.text, from);
  }

  /** Makes the content start at position `to`. For containers, to step over their markup. */
  moveBase(to: number): void {
    this.basePos = to;
    this.baseIndent = to >= this.pos ? this.countIndent(to, this.pos, this.indent) : this.countIndent(to);
  }

  /** Makes the content start at a column. */
  moveBaseColumn(indent: number): void {
    this.baseIndent = indent;
    this.basePos = this.findColumn(indent);
  }

  /** Records a node for markup that a container has stepped over. */
  addMarker(elt: Element): void {
    this.markers.push(elt);
  }

  /** The column of position `to`, counting from position `from`, whose column is `indent`. */
  countIndent(to: number, from = 0, indent = 0): number {
    for (let pos = from; pos < to; pos++) indent += this.text.charCodeAt(pos) === TAB ? 4 - (indent % 4) : 1;
    return indent;
  }

  /** The first position whose column is at least `goal`, or the line's length. */
  findColumn(goal: number): number {
    let pos = 0;
    for (let column = 0; column < goal && pos < this.text.length; pos++) {
      column += this.text.charCodeAt(pos) === TAB ? 4 - (column % 4) : 1;
    }
    return pos;
  }

  /** @internal The text with spaces in place of the containers' markup. */
  scrub(): string {
    return this.basePos === 0 ? this.text : " ".repeat(this.basePos) + this.text.slice(this.basePos);
  }

  /** @internal Whether the content is indented far enough to be code. */
  get isIndented(): boolean {
    return this.indent - this.baseIndent >= 4;
  }
}
