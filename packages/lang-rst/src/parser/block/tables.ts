// Tables are read a row at a time, so that a mistake spoils one row and a huge table needs no huge step.
import { LOOK_AHEAD, ROW_AREA } from "../limits";
import { Node } from "../nodes";
import { Columns } from "../table/columns";
import { isGridBorder, layOutGridRow } from "../table/grid";
import { isSimpleBorder, isSpanLine, layOutSimpleRow, startsSimpleRow } from "../table/simple";
import { Frame, Kind } from "./context";
import type { Line } from "./lines";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";

enum SimpleTablePart {
  Body,
  Header,
  /** The table has no sound bottom border, and ends at a blank line. */
  Unfinished,
}

function textOf(scanner: Scanner, line: Line): string {
  return scanner.text.slice(line.first, line.end);
}

function columnsOf(scanner: Scanner, line: Line): Columns {
  return new Columns(textOf(scanner, line), line.first, line.indent, scanner.frame.indent);
}

function emitBorder(scanner: Scanner): void {
  scanner.emit(Term.TableBorder, scanner.line.end);
  scanner.moveTo(scanner.index + 1);
}

function gridLine(scanner: Scanner, index: number): Line | null {
  const line = scanner.textWithin(index);
  if (!line || line.long || line.indent > scanner.frame.indent) return null;
  return "+|".includes(scanner.text[line.first]) ? line : null;
}

/** Opens the grid table whose top border is on the current line. */
export function gridTable(scanner: Scanner, border: string): void {
  const horizon = scanner.line.start + LOOK_AHEAD / 4;
  let header = false;
  for (let index = scanner.index + 1, line; !header && (line = gridLine(scanner, index)); index++) {
    if (line.start > horizon) break;
    header = scanner.text.startsWith("+=", line.first) && isGridBorder(textOf(scanner, line));
  }
  scanner.openFlush(Term.tableStart, Kind.GridTable, border, header ? 1 : 0);
  emitBorder(scanner);
}

/** Reads a border or a row of the open grid table. Its frame keeps the last border, which is the row's top. */
export function continueGridTable(scanner: Scanner): boolean {
  const { frame } = scanner;
  const first = scanner.afterBlank ? null : gridLine(scanner, scanner.index);
  if (!first) return false;
  const text = textOf(scanner, first);
  if (isGridBorder(text)) {
    const header = text[1] === "=" ? 0 : frame.count;
    scanner.frame = new Frame(frame.parent, frame.kind, frame.least, frame.indent, text, header);
    emitBorder(scanner);
    return true;
  }

  const lines = [first];
  let bottom: string | null = null;
  for (let line; (line = gridLine(scanner, scanner.index + lines.length)); lines.push(line)) {
    if (isGridBorder(textOf(scanner, line))) bottom = textOf(scanner, line);
    if (bottom || line.start > first.start + LOOK_AHEAD) break;
  }
  const layout = layOutGridRow(
    frame.detail,
    lines.map((line) => columnsOf(scanner, line)),
    bottom,
  );
  const type = !layout.sound ? Node.MalformedRow : frame.count > 0 ? Node.TableHeader : Node.TableRow;
  scanner.emitContent({ mode: "row", type, lines, layout, settings: scanner.settings }, lines.at(-1)!.end);
  scanner.moveTo(scanner.index + lines.length);
  return true;
}

function simpleLine(scanner: Scanner, index: number): Line | null {
  const line = scanner.lineWithin(index);
  return line && !line.long ? line : null;
}

function isRule(scanner: Scanner, line: Line, test: (text: string) => boolean): boolean {
  return (
    line.indent <= scanner.frame.indent &&
    "=-".includes(scanner.text[line.first]) &&
    test(textOf(scanner, line))
  );
}

/** The row of a simple table that starts at the line `index`, without the blank lines after it. */
function simpleRow(scanner: Scanner, index: number, border: string, blankEnds: boolean) {
  const first = scanner.lines.get(index)!;
  const lines = [first];
  const columns = [columnsOf(scanner, first)];
  let kept = 1;
  let width = columns[0].picture.length;
  let underline: string | null = null;
  for (let line; (line = simpleLine(scanner, index + lines.length));) {
    if ((line.blank && blankEnds) || line.start > first.start + LOOK_AHEAD) break;
    if (isRule(scanner, line, isSimpleBorder) || isRule(scanner, line, isSpanLine)) {
      underline = columnsOf(scanner, line).picture;
      break;
    }
    const next = columnsOf(scanner, line);
    width = Math.max(width, next.picture.length);
    if (startsSimpleRow(border, next) || Math.min(width, border.length) * lines.length > ROW_AREA) break;
    lines.push(line);
    columns.push(next);
    if (!line.blank) kept = lines.length;
  }
  lines.length = columns.length = kept;
  return { lines, layout: layOutSimpleRow(border, columns, underline, width) };
}

/** Looks for the bottom border. Without one, the table must not swallow the text after it. */
function firstPart(scanner: Scanner, border: string): SimpleTablePart {
  const horizon = scanner.line.start + LOOK_AHEAD;
  let part = SimpleTablePart.Body;
  for (let index = scanner.index + 1, line; (line = simpleLine(scanner, index));) {
    if (line.start > horizon) return part;
    let length = 1;
    if (isRule(scanner, line, isSimpleBorder)) {
      if (columnsOf(scanner, line).picture.length !== border.length) break;
      if (part === SimpleTablePart.Header || !scanner.textWithin(index + 1)) return part;
      part = SimpleTablePart.Header;
    } else if (!line.blank && !isRule(scanner, line, isSpanLine)) {
      const row = simpleRow(scanner, index, border, false);
      // Past a blank line, text that ignores the columns is more likely prose than a row with a mistake, and text
      // with an unbroken underline more likely a title than a last row that spans all columns.
      const below = simpleLine(scanner, index + 1);
      const isTitle = below !== null && /^=+$/.test(textOf(scanner, below));
      if (scanner.lines.get(index - 1)!.blank && (!row.layout.sound || isTitle)) break;
      length = row.lines.length;
    }
    index += length;
  }
  return SimpleTablePart.Unfinished;
}

/** Opens the simple table whose top border starts at `from` in the current line. */
export function simpleTable(scanner: Scanner, from: number): void {
  const column = scanner.columnAt(from);
  const border = new Columns(scanner.text.slice(from, scanner.line.end), from, column, column).picture;
  scanner.openFlush(Term.tableStart, Kind.SimpleTable, border, firstPart(scanner, border));
  emitBorder(scanner);
}

/** Reads a border or a row of the open simple table. */
export function continueSimpleTable(scanner: Scanner): boolean {
  const { frame, line } = scanner;
  const unfinished = frame.count === SimpleTablePart.Unfinished;
  if (line.long || (unfinished && scanner.afterBlank)) return false;
  if (isRule(scanner, line, isSimpleBorder)) {
    emitBorder(scanner);
    if (frame.count === SimpleTablePart.Body) scanner.close();
    else if (!unfinished) scanner.frame = frame.withCount(SimpleTablePart.Body);
  } else if (isRule(scanner, line, isSpanLine)) emitBorder(scanner);
  else {
    const { lines, layout } = simpleRow(scanner, scanner.index, frame.detail, unfinished);
    if (!layout.sound && scanner.afterBlank) return false;
    const header = frame.count === SimpleTablePart.Header;
    const type = !layout.sound ? Node.MalformedRow : header ? Node.TableHeader : Node.TableRow;
    scanner.emitContent({ mode: "row", type, lines, layout, settings: scanner.settings }, lines.at(-1)!.end);
    scanner.moveTo(scanner.index + lines.length);
  }
  return true;
}
