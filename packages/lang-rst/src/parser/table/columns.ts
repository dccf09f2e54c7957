import { Char, characterWidth, nextTabStop } from "../characters";

const NOT_ONE_COLUMN = /[^ -\u02ff]/;

/** A line of a table, by column. Column 0 is the table's left edge. */
export class Columns {
  /** One character for each column. Only white space and ASCII are as in the text. */
  readonly picture: string;
  /** The offset of each column, where columns and characters do not pair off. */
  private readonly offsets: number[] | null = null;
  private readonly margin: number;
  readonly end: number;

  /** `text` starts at the offset `start` and the column `indent` of a page where the table is at `edge`. */
  constructor(
    text: string,
    readonly start: number,
    indent: number,
    edge: number,
  ) {
    this.margin = Math.max(0, indent - edge);
    this.end = start + text.length;
    let picture = " ".repeat(this.margin);
    if (NOT_ONE_COLUMN.test(text)) {
      this.offsets = [];
      // Tab stops count characters, since tabs are expanded before anything else.
      for (let pos = 0, count = indent; pos < text.length;) {
        const code = text.codePointAt(pos)!;
        const width = code === Char.Tab ? nextTabStop(count) - count : characterWidth(code);
        picture += (code === Char.Tab ? " " : code < 128 ? text[pos] : "x").repeat(width);
        for (let part = 0; part < width; part++) this.offsets.push(start + pos);
        count += code === Char.Tab ? width : 1;
        pos += code > 0xffff ? 2 : 1;
      }
    } else picture += text;
    this.picture = picture;
  }

  /** The offset of the character in `column`, kept within the line's text. */
  offsetAt(column: number): number {
    if (column >= this.picture.length) return this.end;
    const index = Math.max(0, column - this.margin);
    return this.offsets ? this.offsets[index] : this.start + index;
  }
}
