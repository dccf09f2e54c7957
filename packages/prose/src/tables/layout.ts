import { spaces } from "../edit/text";

/** The room that the text of a cell takes. */
export interface CellExtent {
  /** Its first column. */
  readonly left: number;
  /** The column after its last. */
  readonly right: number;
  /** The width of its widest line. */
  readonly width: number;
}

/** The room in the columns from `left` up to `right`, with the gaps between them. */
export function spanWidth(widths: readonly number[], left: number, right: number, gap: number): number {
  let width = -gap;
  for (let column = left; column < right; column++) width += widths[column] + gap;
  return width;
}

/** The narrowest columns, none below `least`, that hold all cells. A span shares out what it still lacks. */
export function fitColumns(cells: readonly CellExtent[], least: readonly number[], gap: number): number[] {
  const widths = least.slice();
  for (const { left, right, width } of cells.toSorted((a, b) => a.right - a.left - (b.right - b.left))) {
    let lacking = width - spanWidth(widths, left, right, gap);
    for (let column = left; lacking > 0; column++) {
      const share = Math.ceil(lacking / (right - column));
      widths[column] += share;
      lacking -= share;
    }
  }
  return widths;
}

/** Collects the lines of a table as they are drawn, and notes where the text of each cell goes. */
export class Drawing {
  /** The lines so far. */
  readonly lines: string[] = [];
  /** For each cell, where each of its lines is. */
  readonly cells: { line: number; from: number; to: number }[][] = [];

  /** Starts a line. */
  startLine(text = ""): void {
    this.lines.push(text);
  }

  /** Adds text to the line. */
  write(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  /** Adds the next line of a cell, with that many spaces before and after it. */
  writeCell(cell: number, text: string, before: number, after: number): void {
    const line = this.lines.length - 1;
    const from = this.lines[line].length + Math.max(0, before);
    (this.cells[cell] ??= []).push({ line, from, to: from + text.length });
    this.write(spaces(before) + text + spaces(after));
  }
}
