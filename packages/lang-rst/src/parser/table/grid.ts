import type { Columns } from "./columns";
import { cellAt, type CellLayout, type RowLayout } from "./layout";

const BORDER = /^\+(?:-[-+]*|=[=+]*)\+$/;

/** Whether `text` is a border that crosses a whole grid table. */
export function isGridBorder(text: string): boolean {
  return BORDER.test(text);
}

/** The bottom right corner of the narrowest, then shortest, closed box whose top left corner is given. */
function findBox(
  grid: readonly string[],
  top: number,
  left: number,
): { bottom: number; right: number } | null {
  const isLevel = (character: string) => character === "-" || character === "+" || character === "=";
  const isUpright = (character: string) => character === "|" || character === "+";
  for (let right = left + 1; isLevel(grid[top][right]); right++) {
    if (grid[top][right] !== "+") continue;
    for (let bottom = top + 1; bottom < grid.length; bottom++) {
      const line = grid[bottom];
      if (!isUpright(line[left]) || !isUpright(line[right])) break;
      if (line[left] !== "+" || line[right] !== "+") continue;
      let column = left + 1;
      while (column < right && isLevel(line[column])) column++;
      if (column === right) return { bottom, right };
    }
  }
  return null;
}

/** The cells that tile `grid`, whose first and last lines are borders; null if it cannot be tiled. */
function tile(grid: readonly string[], lines: readonly Columns[]): CellLayout[] | null {
  const width = grid[0].length;
  if (grid.some((line) => line.length !== width)) return null;
  const cells = [];
  /** For each column, the line down to which it is covered. */
  const covered = new Array<number>(width - 1).fill(0);
  for (let top = 0; top < grid.length - 1; top++) {
    for (let left = covered.indexOf(top); left >= 0; left = covered.indexOf(top, left)) {
      const box = grid[top][left] === "+" ? findBox(grid, top, left) : null;
      if (!box) return null;
      cells.push(cellAt(lines, top, box.bottom - 1, left + 1, box.right));
      for (; left < box.right; left++) {
        if (covered[left] !== top) return null;
        covered[left] = box.bottom;
      }
    }
  }
  return cells;
}

/** Takes what lies between bars for a cell, line by line. */
function guess(lines: readonly Columns[]): CellLayout[] {
  return lines.flatMap(({ picture }, line) =>
    [
      ...picture.matchAll(
        /(?<=^\||[ |]\||[-=]\+)(?![-=]+(?:\+|$))(?:[^|]|(?<! )\|(?=[^ ]))+?(?=(?<= )\||\|(?: |$)|\+[-=]|$)/g,
      ),
    ].map((match) => cellAt(lines, line, line + 1, match.index, match.index + match[0].length)),
  );
}

/** Finds the cells in the `lines` between two borders. `bottom` is null if that border is missing. */
export function layOutGridRow(top: string, lines: readonly Columns[], bottom: string | null): RowLayout {
  const cells = bottom === null ? null : tile([top, ...lines.map((line) => line.picture), bottom], lines);
  return { sound: cells !== null, ruled: true, cells: cells ?? guess(lines) };
}
