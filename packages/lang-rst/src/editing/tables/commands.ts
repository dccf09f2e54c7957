import type { SyntaxNode } from "@lezer/common";
import {
  type Change,
  formatTableCommand,
  moveCellCommand,
  Redrawn,
  type Table,
  type TableSyntax,
} from "@quoin/prose";
import type { EditorState, StateCommand } from "@quoin/state";
import { blocksOfLine } from "../context";
import { addGridRow, drawGrid, readGrid } from "./grid";
import { type Cell, prefixOf, readLines } from "./model";
import { addSimpleRow, drawSimpleTable, readSimpleTable } from "./simple";

export function tableAt(state: EditorState, pos: number): SyntaxNode | null {
  const inner = blocksOfLine(state, state.doc.lineAt(pos)).at(-1);
  return inner?.name === "Table" ? inner : null;
}

export function isGrid(state: EditorState, table: SyntaxNode): boolean {
  return state.doc.sliceString(table.from, table.from + 1) === "+";
}

function read(state: EditorState, node: SyntaxNode): Table | null {
  const { doc } = state;
  const lines = readLines(doc, node);
  const asTable = (cells: readonly Cell[], draw: Table["draw"]): Table => ({
    lines,
    prefix: prefixOf(doc, node),
    cells: cells.map((cell) => cell.lines),
    draw,
  });
  if (isGrid(state, node)) {
    const grid = readGrid(doc, lines);
    return (
      grid && asTable(grid.cells, ({ shrink, addRow }) => drawGrid(addRow ? addGridRow(grid) : grid, shrink))
    );
  }
  const table = readSimpleTable(doc, lines, state.selection.main.head);
  return (
    table &&
    asTable(table.cells, ({ shrink, addRow }) =>
      drawSimpleTable(addRow ? addSimpleRow(table) : table, shrink),
    )
  );
}

const syntax: TableSyntax = { tableAt, read };

/** The changes that align the table at `pos`; null if there is none, or its cells cannot be told apart. */
export function alignTableAt(state: EditorState, pos: number): readonly Change[] | null {
  const node = tableAt(state, pos);
  const table = node && read(state, node);
  const drawing = table?.draw({ shrink: false, addRow: false });
  return table && drawing ? new Redrawn(state.doc, table, drawing).changes : null;
}

/** Aligns the grid or simple table at the cursor, with columns as wide as their text. */
export const formatTable: StateCommand = formatTableCommand(syntax);

/** Aligns the table at the cursor and selects its next cell. After the last cell it adds a row. */
export const nextCell: StateCommand = moveCellCommand(syntax, 1);

/** Aligns the table at the cursor and selects its previous cell. */
export const previousCell: StateCommand = moveCellCommand(syntax, -1);
