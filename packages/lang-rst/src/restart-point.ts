import type { Text } from "@quoin/state";

/** How far back a restart point is looked for. */
const RUN_UP = 12000;

/** A row of a simple table, which may follow a blank line too. */
const TABLE_ROW = /^(?!=).*\S {2,}\S/;

/**
 * A place at or before `pos` from which the text most likely parses as it does in the whole document: the nearest
 * unindented line that follows a blank one. Deep inside a long directive, the least indented such line.
 */
export function restartPoint(doc: Text, pos: number): number {
  const start = Math.max(0, pos - RUN_UP);
  const lines = doc.sliceString(start, pos).split("\n");
  let best = { pos: start === 0 ? 0 : pos - lines.at(-1)!.length, indent: Infinity };
  for (let index = lines.length - 1, end = pos; index >= 2; index--) {
    const line = lines[index];
    const indent = line.search(/\S/);
    const lineStart = end - line.length;
    end = lineStart - 1;
    if (indent < 0 || indent >= best.indent || /\S/.test(lines[index - 1])) continue;
    if (TABLE_ROW.test(line.slice(0, 40))) continue;
    if (indent === 0) return lineStart;
    if (start > 0) best = { pos: lineStart, indent };
  }
  return best.pos;
}
