import type { Range } from "../source";
import type { Columns } from "./columns";
import { cellAt, type RowLayout } from "./layout";

/** Whether `text` is the top or bottom border of a simple table, or ends its header. */
export function isSimpleBorder(text: string): boolean {
  return /^=[= \t]*$/.test(text);
}

/** Whether `text` underlines a row of a simple table, giving the columns of its cells. */
export function isSpanLine(text: string): boolean {
  return /^-[- \t]*$/.test(text);
}

/** The columns that each stroke of a border covers, of those that start before `limit` and one more. */
export function strokesOf(border: string, limit = Infinity): Range[] {
  const strokes = [];
  for (let from = 0; from < border.length; from++) {
    if (border[from] === " ") continue;
    const space = border.indexOf(" ", from);
    const to = space < 0 ? border.length : space;
    strokes.push({ from, to });
    if (from >= limit) break;
    from = to;
  }
  return strokes;
}

function isEmpty(line: Columns, from: number, to: number): boolean {
  for (let column = from; column < to && column < line.picture.length; column++) {
    if (line.picture[column] !== " ") return false;
  }
  return true;
}

/** Whether `line` has text in the first column of the table with this top border. */
export function startsSimpleRow(border: string, line: Columns): boolean {
  return !isEmpty(line, 0, border.indexOf(" "));
}

/**
 * Finds the cells of a row. `underline` is the border or span line right below it, if there is one. Cells that
 * start past the column `limit` may be left out.
 */
export function layOutSimpleRow(
  border: string,
  lines: readonly Columns[],
  underline: string | null,
  limit = Infinity,
): RowLayout {
  const spans = underline === null ? null : strokesOf(underline);
  const aligned =
    spans !== null &&
    underline!.length === border.length &&
    spans.every(
      ({ from, to }) =>
        border[from] === "=" && border[from - 1] !== "=" && border[to - 1] === "=" && border[to] !== "=",
    );
  const strokes = aligned ? spans : strokesOf(border, limit);
  let sound = aligned || spans === null;
  const cells = strokes.map(({ from, to }, index) => {
    const next = strokes[index + 1]?.from ?? Infinity;
    const spills = next < Infinity && lines.some((line) => !isEmpty(line, to, next));
    if (spills) sound = false;
    // The last column has no right edge.
    return cellAt(lines, 0, lines.length, from, spills || next === Infinity ? next : to);
  });
  return { sound, ruled: false, cells };
}
