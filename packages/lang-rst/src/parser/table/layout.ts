import type { Range } from "../source";
import type { Columns } from "./columns";

/** The part of a cell that lies on one line. It takes in the cell's margins. */
export interface CellLine extends Range {
  /** Which line of the row it is on. */
  readonly line: number;
  /** The columns between the cell's left edge and its text on this line; -1 if it has none here. */
  readonly indent: number;
}

export interface CellLayout {
  /** The columns of text that the cell covers, borders excluded. `right` is the first one past it. */
  readonly left: number;
  readonly right: number;
  /** From top to bottom, without gaps. */
  readonly lines: readonly CellLine[];
}

/** The cells between two borders that cross the whole table. */
export interface RowLayout {
  /** False if the text does not fit the borders, and the cells are a guess. */
  readonly sound: boolean;
  /** Whether what lies between the cells is drawn, as in a grid table. */
  readonly ruled: boolean;
  readonly cells: readonly CellLayout[];
}

/** The cell that covers the given columns, on the lines from `top` up to `bottom`. */
export function cellAt(
  lines: readonly Columns[],
  top: number,
  bottom: number,
  left: number,
  right: number,
): CellLayout {
  const parts = [];
  for (let line = top; line < bottom; line++) {
    const columns = lines[line];
    const indent = columns.picture.slice(left, right).search(/[^ ]/);
    parts.push({ line, from: columns.offsetAt(left), to: columns.offsetAt(right), indent });
  }
  return { left, right, lines: parts };
}
