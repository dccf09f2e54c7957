// What grid and simple tables have in common once they are read: cells with a place, and lines of text.
import type { SyntaxNode } from "@lezer/common";
import {
  type CellLine,
  fitColumns,
  linesOf,
  skipSpace,
  skipSpaceBack,
  spaces,
  type Span,
} from "@quoin/prose";
import type { Text } from "@quoin/state";
import { columnWidth } from "../../parser/characters";
import { Columns } from "../../parser/table/columns";
import { columnOf } from "../context";

/** A line of a table, in the document and by column. */
export interface TableLine extends Span {
  readonly columns: Columns;
}

/** One line of a cell, with its text as it is drawn: without the indentation that all the cell's lines share. */
export interface TextLine extends CellLine {
  readonly text: string;
}

export interface Cell {
  /** The index of its first line among those of the table. */
  readonly top: number;
  /** Its first column, and the one after its last. */
  readonly left: number;
  readonly right: number;
  readonly lines: readonly TextLine[];
}

export function readLines(doc: Text, table: SyntaxNode): TableLine[] {
  const edge = columnOf(doc, table.from);
  return linesOf(doc, table).map((line, index) => {
    const first = index === 0 ? table.from : skipSpace(doc, line.from, line.to);
    const indent = columnOf(doc, first);
    const from = Math.max(line.from, first - Math.max(0, indent - edge));
    const text = doc.sliceString(first, skipSpaceBack(doc, line.to, first));
    return { from, to: line.to, columns: new Columns(text, first, indent, edge) };
  });
}

/** The position of a column of a line, which may lie in its indentation or in the spaces that trail it. */
export function positionOf({ from, to, columns }: TableLine, column: number): number {
  const { length } = columns.picture;
  if (column >= length) return Math.min(to, columns.end + column - length);
  return from + column < columns.start ? from + column : columns.offsetAt(column);
}

/** The lines of a cell that covers these spans. */
export function readCell(doc: Text, spans: readonly Span[]): TextLine[] {
  const texts = spans.map(({ from, to }) => doc.sliceString(from, skipSpaceBack(doc, to, from)));
  const margin = Math.min(...texts.map((text) => (text === "" ? Infinity : text.search(/[^ \t]/))));
  return spans.map(({ from, to }, index) => {
    const text = texts[index].slice(margin).replaceAll("\t", " ");
    return { from, to, text, start: text === "" ? to : from + margin };
  });
}

export function emptyCells(top: number, count: number): Cell[] {
  const lines = [{ from: -1, to: -1, start: -1, text: "" }];
  return Array.from({ length: count }, (_, left) => ({ top, left, right: left + 1, lines }));
}

/** The widths that hold `cells`, none below `least`. */
export function widthsFor(cells: readonly Cell[], least: readonly number[], gap: number): number[] {
  const extents = cells.flatMap(({ left, right, lines }) =>
    lines.map(({ text }) => ({ left, right, width: columnWidth(text) })),
  );
  return fitColumns(extents, least, gap);
}

/** For each of `count` lines, the cells that have text on it, from left to right, by index. */
export function cellsByLine(cells: readonly Cell[], count: number): number[][] {
  const byLine = Array.from({ length: count }, (): number[] => []);
  cells.forEach(({ top, lines }, index) => lines.forEach((_, line) => byLine[top + line].push(index)));
  for (const indexes of byLine) indexes.sort((a, b) => cells[a].left - cells[b].left);
  return byLine;
}

export function prefixOf(doc: Text, table: SyntaxNode): string {
  return spaces(columnOf(doc, table.from));
}
