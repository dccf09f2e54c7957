// Aligning a table and moving through its cells, whatever it is drawn with.
import type { SyntaxNode } from "@lezer/common";
import type { EditorState, SelectionRange, StateCommand, Text } from "@quoin/state";
import { before, type Change, combineEdits, command, difference, type Edit, type Place } from "../edit/edit";
import { type Span, textOf } from "../edit/text";
import { trimSpan } from "../inline";
import type { Drawing } from "./layout";

/** One line of a cell in the document. Its span takes in the margins. */
export interface CellLine extends Span {
  /** Where the text that is drawn for it starts. */
  readonly start: number;
}

/** A table that has been read from the document. */
export interface Table {
  /** Its lines, without the indentation and marks of the blocks round it. */
  readonly lines: readonly Span[];
  /** What goes before a line that is added. */
  readonly prefix: string;
  /** The lines of each cell, in reading order. */
  readonly cells: readonly (readonly CellLine[])[];
  /**
   * Draws it aligned; null if that would alter what it means. With `shrink`, columns get no wider than their
   * text. With `addRow`, empty cells follow the last one.
   */
  draw(options: { shrink: boolean; addRow: boolean }): Drawing | null;
}

/** How a language finds its tables. */
export interface TableSyntax {
  /** The node of the table at `pos`. Its cells are `TableCell` nodes. */
  tableAt(state: EditorState, pos: number): SyntaxNode | null;
  /** Reads a table, aligned or not; null if its cells cannot be told apart. */
  read(state: EditorState, table: SyntaxNode): Table | null;
}

/** In a table with more characters than this, a keystroke aligns nothing. */
export const LARGE_TABLE = 100_000;

/** A table with its new text. */
export class Redrawn {
  /** The changes that draw it. */
  readonly changes: Change[] = [];
  /** Where each drawn line starts, counted from the start of the table. */
  private readonly starts = [0];

  /** Lines that end in padding lose it, except where `keep` says that a cursor needs it. */
  constructor(
    doc: Text,
    private readonly table: Table,
    private readonly drawing: Drawing,
    keep: ReadonlyMap<number, number> = new Map(),
  ) {
    const lines = drawing.lines.map((text, index) => text.trimEnd().padEnd(keep.get(index) ?? 0));
    const old = table.lines;
    const margins = lines.map((_, index) =>
      index < old.length ? doc.sliceString(doc.lineAt(old[index].from).from, old[index].from) : table.prefix,
    );
    lines.forEach((text, index) => {
      // A blank line of the table may be shorter than its indentation.
      const isShort = index > 0 && /^ *$/.test(margins[index]) && (text !== "" || keep.has(index));
      const missing = isShort ? table.prefix.slice(margins[index].length) : "";
      if (index > 0) {
        this.starts[index] =
          this.starts[index - 1] + lines[index - 1].length + 1 + margins[index].length + missing.length;
      }
      if (index >= old.length)
        this.changes.push({ from: old.at(-1)!.to, to: old.at(-1)!.to, insert: `\n${table.prefix}${text}` });
      else this.changes.push(...difference(old[index].from, textOf(doc, old[index]), missing + text));
    });
  }

  /** The place that is `column` characters into a drawn line. */
  place(line: number, column: number): Place {
    return before(this.table.lines[0].from, this.starts[line] + column);
  }

  /** The place in the drawn table that stands for `pos`. */
  follow(pos: number): Place {
    const { table, drawing } = this;
    const found = locate(table, pos);
    if (!found.inside) {
      const line = Math.max(
        0,
        table.lines.findLastIndex(({ from }) => from <= pos),
      );
      const column = Math.max(0, pos - table.lines[line].from);
      const { length } = drawing.lines[line].trimEnd();
      return this.place(line, pos >= table.lines[line].to ? length : Math.min(column, length));
    }
    const { line, from, to } = drawing.cells[found.cell][found.line];
    const column = from + Math.max(0, pos - table.cells[found.cell][found.line].start);
    return this.place(line, Math.min(column, to, drawing.lines[line].trimEnd().length));
  }
}

/** The line of a cell that holds `pos`. Failing that, `cell` is the last one that starts before it, or -1. */
export function locate(table: Table, pos: number): { cell: number; line: number; inside: boolean } {
  for (let cell = 0; cell < table.cells.length; cell++) {
    const line = table.cells[cell].findIndex(({ from, to }) => from <= pos && pos <= to);
    if (line >= 0) return { cell, line, inside: true };
  }
  return { cell: table.cells.findLastIndex(([first]) => first.from <= pos), line: 0, inside: false };
}

/** Plans for the ranges in each table together. The plan returns an edit for each of them. */
function editTables(
  state: EditorState,
  syntax: TableSyntax,
  plan: (node: SyntaxNode, ranges: SelectionRange[]) => (Edit | null)[],
): (Edit | null)[] {
  const groups: { node: SyntaxNode | null; ranges: SelectionRange[] }[] = [];
  for (const range of state.selection.ranges) {
    const node = syntax.tableAt(state, range.from);
    const inside = node && range.to <= state.doc.lineAt(node.to).to + 1 ? node : null;
    if (inside && groups.at(-1)?.node?.from === inside.from) groups.at(-1)!.ranges.push(range);
    else groups.push({ node: inside, ranges: [range] });
  }
  return groups.flatMap(({ node, ranges }) => (node ? plan(node, ranges) : [null]));
}

/** A command that aligns each table that the selection is in. */
export function formatTableCommand(syntax: TableSyntax): StateCommand {
  return command((state) => {
    const edits = editTables(state, syntax, (node, ranges) => {
      const table = syntax.read(state, node);
      const drawing = table?.draw({ shrink: true, addRow: false });
      if (!table || !drawing) return ranges.map(() => null);
      const redrawn = new Redrawn(state.doc, table, drawing);
      const { changes } = redrawn;
      return ranges.map(({ anchor, head }) => ({
        changes,
        anchor: redrawn.follow(anchor),
        head: redrawn.follow(head),
      }));
    });
    return edits.some(Boolean) ? combineEdits(state, edits, "input.table") : null;
  });
}

/** Selects the neighbouring cell as the tree has it, for a table that is not redrawn. */
function stepInTree(doc: Text, table: SyntaxNode, range: SelectionRange, direction: -1 | 1): Edit {
  const isBeyond = ({ from, to }: Span) => (direction > 0 ? from > range.to : to < range.from);
  const step = (node: SyntaxNode) => (direction > 0 ? node.nextSibling : node.prevSibling);
  const enter = (node: SyntaxNode) =>
    direction > 0 ? node.childAfter(range.to) : node.childBefore(range.from);
  for (let row = enter(table); row; row = step(row)) {
    for (let cell = enter(row); cell; cell = step(cell)) {
      if (cell.name !== "TableCell" || !isBeyond(cell)) continue;
      const { from, to } = trimSpan(doc, cell);
      return { changes: [], anchor: before(from), head: before(to) };
    }
  }
  return { changes: [] };
}

function stepInTable(doc: Text, table: Table, ranges: SelectionRange[], direction: -1 | 1): Edit[] | null {
  const targets = ranges.map(({ from }) => {
    const { cell, inside } = locate(table, from);
    return Math.max(0, inside || direction > 0 ? cell + direction : cell);
  });
  const drawing = table.draw({ shrink: false, addRow: targets.includes(table.cells.length) });
  if (!drawing) return null;
  const spots = targets.map((cell) => drawing.cells[cell][0]);
  const redrawn = new Redrawn(doc, table, drawing, new Map(spots.map(({ line, to }) => [line, to])));
  const { changes } = redrawn;
  return spots.map(({ line, from, to }) => ({
    changes,
    anchor: redrawn.place(line, from),
    head: redrawn.place(line, to),
  }));
}

/** A command that aligns the table and selects the next or the previous cell. After the last, it adds a row. */
export function moveCellCommand(syntax: TableSyntax, direction: -1 | 1): StateCommand {
  return command((state) => {
    const { doc, selection } = state;
    // A selection of several lines is there to be indented.
    if (selection.ranges.some(({ from, to }) => doc.lineAt(from).to < to)) return null;
    const edits = editTables(state, syntax, (node, ranges) => {
      const table = node.to - node.from > LARGE_TABLE ? null : syntax.read(state, node);
      const steps = table && stepInTable(doc, table, ranges, direction);
      return steps ?? ranges.map((range) => stepInTree(doc, node, range, direction));
    });
    return edits.some(Boolean) ? combineEdits(state, edits, "input.table") : null;
  });
}
