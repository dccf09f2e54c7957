import { findClusterBreak } from "./clusters";

const TAB = 9;

/** The column of offset `to` in `string`. A tab reaches the next tab stop; any other cluster is one column. */
export function countColumn(string: string, tabSize: number, to: number = string.length): number {
  const end = Math.min(to, string.length);
  let column = 0;
  for (let pos = 0; pos < end;) {
    const isTab = string.charCodeAt(pos) === TAB;
    column += isTab ? tabSize - (column % tabSize) : 1;
    pos = isTab ? pos + 1 : findClusterBreak(string, pos);
  }
  return column;
}

/**
 * The first offset in `string` that is at or past column `col`. If the string is too short, gives its length,
 * or -1 when `strict` is true.
 */
export function findColumn(string: string, col: number, tabSize: number, strict?: boolean): number {
  let pos = 0;
  for (let column = 0; column < col; pos = findClusterBreak(string, pos)) {
    if (pos === string.length) return strict ? -1 : pos;
    column += string.charCodeAt(pos) === TAB ? tabSize - (column % tabSize) : 1;
  }
  return pos;
}
