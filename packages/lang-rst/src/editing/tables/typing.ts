// Keeping a sound table sound while its cells are typed in.
import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import {
  before,
  type Change,
  childrenBetween,
  type Edit,
  followTyping,
  insertion,
  LARGE_TABLE,
  type LineEdit,
  replacement,
  skipSpace,
  skipSpaceBack,
  spaces,
  textOf,
} from "@quoin/prose";
import type { ChangeDesc, EditorState, Extension, SelectionRange, Text } from "@quoin/state";
import { columnWidth } from "../../parser/characters";
import { isGrid, tableAt } from "./commands";
import { positionOf, prefixOf, readLines } from "./model";

function isRow(node: SyntaxNode): boolean {
  return node.name === "TableRow" || node.name === "TableHeader";
}

/** The cells, each for one line, that touch a stretch of the table. Rows with mistakes have none. */
function cellsIn(table: SyntaxNode, from: number, to: number): SyntaxNode[] {
  const rows = childrenBetween(table, from, to).filter(isRow);
  return rows.flatMap((row) => childrenBetween(row, from, to).filter(({ name }) => name === "TableCell"));
}

/** Makes the column that ends at `edge` wider in every line but the one at `skip`; null in a table with mistakes. */
function widen(doc: Text, table: SyntaxNode, edge: number, by: number, skip: number): Change[] | null {
  if (table.to - table.from > LARGE_TABLE || table.getChild("MalformedRow")) return null;
  return readLines(doc, table).flatMap((line) => {
    if ((line.from <= skip && skip <= line.to) || line.columns.picture.length < edge) return [];
    const last = positionOf(line, edge - 1);
    const cell = cellsIn(table, last, last + 1).find(({ from, to }) => from <= last && last < to);
    if (cell) return cell.to < line.columns.end ? insertion(cell.to, spaces(by)) : [];
    const fill = line.columns.picture[edge - 1];
    return insertion(positionOf(line, edge), "-=".includes(fill) ? fill.repeat(by) : spaces(by));
  });
}

/** Typing never waits for the parser. */
function parsedTableAt(state: EditorState, pos: number): SyntaxNode | null {
  for (let node: SyntaxNode | null = syntaxTree(state).resolve(pos, 0); node; node = node.parent) {
    if (node.name === "Table") return tableAt(state, pos);
  }
  return null;
}

function keepAligned(
  state: EditorState,
  { line, span, text }: LineEdit,
  changes: ChangeDesc,
  mayWiden: boolean,
): Change[] {
  const { doc } = state;
  const table = parsedTableAt(state, span.from);
  const cell =
    table && cellsIn(table, span.from, span.to).find(({ from, to }) => from <= span.from && span.to <= to);
  const growth = columnWidth(text) - columnWidth(line.text);
  if (!table || !cell || growth === 0 || skipSpace(doc, cell.to, line.to) === line.to) return [];
  const end = changes.mapPos(cell.to, 1);
  if (growth < 0) return [insertion(end, spaces(-growth))];

  // The padding after what was typed gives way, except for the margin before a bar.
  const margin = isGrid(state, table) && doc.sliceString(cell.to - 1, cell.to) === " " ? 1 : 0;
  const spare = Math.min(growth, Math.max(0, cell.to - skipSpaceBack(doc, cell.to, span.to) - margin));
  const own = spare > 0 ? [replacement({ from: end - spare, to: end })] : [];
  if (spare === growth) return own;
  const edge = columnWidth(doc.sliceString(line.from, cell.to)) - prefixOf(doc, table).length;
  const others = mayWiden ? widen(doc, table, edge, growth - spare, span.from) : null;
  return own.concat(others?.map(({ from, insert }) => insertion(changes.mapPos(from), insert)) ?? []);
}

/** Takes what is typed in a cell out of its padding, and widens the column once that is used up. */
export const cellsFollow: Extension = followTyping((state, edits, { changes }) =>
  edits.flatMap((edit) => {
    // A bar that is typed is part of a drawing that the writer is changing by hand.
    const bars = (text: string) => text.split("|").length;
    const isDrawing = bars(edit.text) !== bars(edit.line.text);
    return isDrawing ? [] : keepAligned(state, edit, changes, edits.length === 1);
  }),
);

/** Enter in a cell of a grid table: the rest of the cell's line goes to a new line of the row. */
export function breakCell(
  state: EditorState,
  table: SyntaxNode,
  { empty, head }: SelectionRange,
): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(head);
  const cells = empty && isGrid(state, table) ? cellsIn(table, line.from, line.to) : [];
  const cell = cells.find(({ from, to }) => from <= head && head <= to);
  if (!cell) return null;
  const rest = { from: Math.max(head, skipSpace(doc, head, cell.to)), to: skipSpaceBack(doc, cell.to, head) };
  const moved = rest.from < rest.to ? textOf(doc, rest) : "";
  const gaps = [...cells, null].map((next, index) =>
    doc.sliceString(cells[index - 1]?.to ?? line.from, next?.from ?? line.to),
  );
  // Beside a border that ends other cells, a new line would have no row to belong to.
  if (gaps.some((gap) => /[-=]/.test(gap))) return { changes: [] };
  const margin = Math.min(1, skipSpace(doc, cell.from, cell.to) - cell.from);
  const parts = cells.map((other, index) => {
    const text = other === cell ? spaces(margin) + moved : "";
    return gaps[index] + text + spaces(columnWidth(textOf(doc, other)) - columnWidth(text));
  });
  const index = cells.indexOf(cell);
  const cursor = parts.slice(0, index).join("").length + gaps[index].length + margin;
  const changes = moved ? [replacement(rest, spaces(columnWidth(moved)))] : [];
  return {
    changes: [...changes, insertion(line.to, "\n" + parts.join("") + gaps.at(-1))],
    anchor: before(line.to, cursor + 1),
  };
}
