import { Drawing, spaces, type Span, spanWidth } from "@quoin/prose";
import type { Text } from "@quoin/state";
import { columnWidth } from "../../parser/characters";
import {
  isSimpleBorder,
  isSpanLine,
  layOutSimpleRow,
  startsSimpleRow,
  strokesOf,
} from "../../parser/table/simple";
import { type Cell, cellsByLine, emptyCells, positionOf, readCell, type TableLine, widthsFor } from "./model";

const GAP = 2;
/** A single `-` or `=` would read as something else at the start of a line. */
const NARROWEST = 2;

interface Columns {
  readonly left: number;
  readonly right: number;
}

/** A border, or the line that gives the spans of the row above it. */
interface Rule {
  readonly fill: string;
  readonly strokes: readonly Columns[];
}

export interface SimpleTable {
  readonly cells: readonly Cell[];
  readonly widths: readonly number[];
  /** By the index of their line. */
  readonly rules: ReadonlyMap<number, Rule>;
  readonly height: number;
}

function single(_: unknown, left: number): Columns {
  return { left, right: left + 1 };
}

/** The columns that each stroke of a rule covers; null if that cannot be told. */
function readRule(picture: string, columns: readonly Span[]): Rule | null {
  const strokes = strokesOf(picture);
  const fill = picture[0];
  if (strokes.length === columns.length) return { fill, strokes: columns.map(single) };
  const lefts = strokes.map(({ from }) => columns.findIndex((column) => column.from === from));
  return lefts.includes(-1)
    ? null
    : { fill, strokes: lefts.map((left, index) => ({ left, right: lefts[index + 1] ?? columns.length })) };
}

/** Where the cells start if just one of them has grown or shrunk; null if that does not explain the line. */
function shiftedStarts(picture: string, starts: readonly number[]): number[] | null {
  const startsWord = (column: number) => picture[column - 1] === " " && (picture[column] ?? " ") !== " ";
  let best: { starts: number[]; score: number } | null = null;
  for (let first = 1; first < starts.length; first++) {
    for (let column = starts[first - 1] + 2; column < picture.length; column++) {
      if (!startsWord(column)) continue;
      const moved = starts.map((start, index) => (index < first ? start : start + column - starts[first]));
      const fits = (start: number, index: number) =>
        startsWord(start) || picture.slice(start - 1, moved[index + 1]).trim() === "";
      if (!moved.every((start, index) => index === 0 || fits(start, index))) continue;
      const parted = moved.filter((start) => startsWord(start) && picture[start - 2] === " ").length;
      const score = moved.filter(startsWord).length + parted - Math.abs(column - starts[first]) / 1000;
      if (!best || score > best.score) best = { starts: moved, score };
    }
  }
  return best?.starts ?? null;
}

/** Where the cells start in a line that ignores the columns. Most often, two spaces or more part them. */
function guessStarts(picture: string, starts: readonly number[]): number[] {
  const pieces = [...picture.matchAll(/\S+(?: \S+)*/g)].map(({ index }) => index);
  const shifted = pieces.length === starts.length ? null : shiftedStarts(picture, starts);
  if (shifted && (pieces.length > starts.length || pieces.every((piece) => shifted.includes(piece))))
    return shifted;
  if (pieces.length >= starts.length) return [0, ...pieces.slice(1, starts.length)];
  // Some cells are empty. Each piece goes to the nearest column that leaves room for the others.
  const found = starts.map(() => -1);
  let free = 0;
  pieces.forEach((piece, index) => {
    let best = free;
    for (let column = free; column <= starts.length - pieces.length + index; column++) {
      if (Math.abs(starts[column] - piece) < Math.abs(starts[best] - piece)) best = column;
    }
    found[best] = piece;
    free = best + 1;
  });
  for (let column = starts.length - 1; column >= 0; column--)
    if (found[column] < 0) found[column] = found[column + 1] ?? picture.length;
  return found;
}

function readRow(
  doc: Text,
  lines: readonly TableLine[],
  top: number,
  strokes: readonly Columns[],
  columns: readonly Span[],
): Cell[] {
  const starts = strokes.map(({ left }) => columns[left].from);
  const border = strokes
    .map(
      ({ left, right }, index) =>
        spaces(index > 0 ? columns[left].from - columns[left - 1].to : 0) +
        "=".repeat(columns[right - 1].to - columns[left].from),
    )
    .join("");
  const spans = lines.map((line) => {
    const fits = layOutSimpleRow(border, [line.columns], null).sound;
    const edges = (fits ? starts : guessStarts(line.columns.picture, starts)).map((column) =>
      positionOf(line, column),
    );
    // The position at which one cell starts is not also the end of the one before it.
    return edges.map((from, index) => {
      const next = edges[index + 1];
      const isPadded = next > from && doc.sliceString(next - 1, next) === " ";
      return { from, to: next === undefined ? line.to : next - Number(isPadded) };
    });
  });
  return strokes.map((stroke, index) => ({
    ...stroke,
    top,
    lines: readCell(
      doc,
      spans.map((row) => row[index]),
    ),
  }));
}

/** Reads a simple table. A blank line at `cursor` counts as a row that is about to be typed. */
export function readSimpleTable(doc: Text, lines: readonly TableLine[], cursor: number): SimpleTable | null {
  const border = lines[0].columns.picture;
  const columns = strokesOf(border);
  const rules = new Map<number, Rule>();
  for (const [
    index,
    {
      columns: { picture },
    },
  ] of lines.entries()) {
    if (!isSimpleBorder(picture) && !isSpanLine(picture)) continue;
    const rule = readRule(picture, columns);
    if (!rule) return null;
    rules.set(index, rule);
  }
  const isEmpty = (line: TableLine) => line.columns.picture.trim() === "";
  const isDraft = (line: TableLine) => isEmpty(line) && line.from <= cursor && cursor <= line.to;
  const cells = [];
  for (let top = 1, end: number; top < lines.length; top = end) {
    end = top + 1;
    if (rules.has(top) || (isEmpty(lines[top]) && !isDraft(lines[top]))) continue;
    const goesOn = (line?: TableLine) =>
      line && !startsSimpleRow(border, line.columns) && !(isDraft(line) && rules.has(end + 1));
    while (!rules.has(end) && goesOn(lines[end])) end++;
    const strokes = rules.get(end)?.strokes ?? columns.map(single);
    cells.push(...readRow(doc, lines.slice(top, end), top, strokes, columns));
  }
  let height = lines.length;
  if (rules.get(height - 1)?.fill !== "=") rules.set(height++, rules.get(0)!);
  return cells.length > 0 ? { cells, widths: columns.map(({ from, to }) => to - from), rules, height } : null;
}

/** The table with a row of empty cells above its bottom border. */
export function addSimpleRow({ cells, widths, rules, height }: SimpleTable): SimpleTable {
  const bottom = rules.get(height - 1)!;
  const grown = new Map(rules);
  // A bottom border that gave the spans of the last row stays with that row.
  const top = bottom.strokes.length < widths.length ? height : height - 1;
  if (top === height) grown.set(height - 1, { ...bottom, fill: "-" });
  else grown.delete(top);
  grown.set(top + 1, rules.get(0)!);
  return { cells: [...cells, ...emptyCells(top, widths.length)], widths, rules: grown, height: top + 2 };
}

export function drawSimpleTable({ cells, rules, height, ...table }: SimpleTable, shrink: boolean): Drawing {
  const widths = widthsFor(
    cells,
    table.widths.map((width) => (shrink ? NARROWEST : width)),
    GAP,
  );
  const drawing = new Drawing();
  cellsByLine(cells, height).forEach((indexes, line) => {
    const rule = rules.get(line);
    drawing.startLine(
      rule?.strokes
        .map(({ left, right }) => rule.fill.repeat(spanWidth(widths, left, right, GAP)))
        .join(spaces(GAP)),
    );
    for (const index of indexes) {
      const { top, left, right, lines } = cells[index];
      const { text } = lines[line - top];
      drawing.writeCell(index, text, 0, spanWidth(widths, left, right, GAP) - columnWidth(text) + GAP);
    }
  });
  return drawing;
}
