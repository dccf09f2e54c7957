import { tags } from "@lezer/highlight";
import type { BlockContext } from "../block/context";
import { underlineEnd } from "../block/headings";
import type { Line } from "../block/line";
import { interrupts, LeafBlock } from "../block/paragraph";
import { BACKSLASH, COLON, HYPHEN, PIPE, skipSpace, skipSpaceBack } from "../characters";
import type { MarkdownConfig } from "../config";
import type { Element } from "../element";

/** No letter comes before its first dash, whatever the containers' markup is. */
const MAYBE_DELIMITER_ROW = /^[^a-z\x80-\uffff-]*-/i;

/** Calls `cell` with the span between each two pipes of a row, and `pipe` with each pipe. Counts the cells. */
function splitRow(
  line: Line,
  cell?: (from: number, to: number) => void,
  pipe?: (pos: number) => void,
): number {
  const { text } = line;
  const end = skipSpaceBack(text, text.length, line.pos);
  let count = 0;
  for (let from = line.pos; from < end;) {
    let to = from;
    while (to < end && text.charCodeAt(to) !== PIPE) to += text.charCodeAt(to) === BACKSLASH ? 2 : 1;
    if (to > line.pos) {
      count++;
      cell?.(from, Math.min(to, end));
    }
    if (to < end) pipe?.(to);
    from = to + 1;
  }
  return count;
}

function addRow(cx: BlockContext, line: Line, type: string): void {
  const { text } = line;
  const start = cx.lineStart;
  const children: Element[] = [];
  splitRow(
    line,
    (from, to) => {
      from = skipSpace(text, from);
      to = skipSpaceBack(text, to, from);
      if (from >= to) return;
      children.push(
        cx.withInline(cx.elt("TableCell", start + from, start + to), text.slice(from, to), start + from),
      );
    },
    (pos) => children.push(cx.elt("TableDelimiter", start + pos, start + pos + 1)),
  );
  cx.addElement(cx.elt(type, start + line.pos, cx.lineEnd, children));
}

/** Whether the line would be a row if a table were open above it. */
function isRow(cx: BlockContext, line: Line): boolean {
  return line.next >= 0 && !line.isIndented && !interrupts(cx, line, new LeafBlock(cx.lineStart, ""));
}

/** The number of columns that the line sets up as a delimiter row, or 0. */
function countColumns(line: Line): number {
  const { text, next } = line;
  // Dashes alone underline a heading, and a dash and a space start a list item.
  if ((next !== PIPE && next !== COLON && next !== HYPHEN) || line.isIndented) return 0;
  if (/^-(?:[ \t]|-*[ \t]*$)/.test(text.slice(line.pos))) return 0;
  let isValid = true;
  const count = splitRow(line, (from, to) => (isValid &&= /^[ \t]*:?-+:?[ \t]*$/.test(text.slice(from, to))));
  return isValid ? count : 0;
}

/** Whether the line is followed by a delimiter row with as many cells. */
function isHeader(cx: BlockContext, line: Line): boolean {
  if (!cx.inContainer || line.isIndented || cx.parentType().name === "Table") return false;
  // Nearly every line of a paragraph comes here, and nearly all are ruled out by what the next starts with.
  if (!MAYBE_DELIMITER_ROW.test(cx.peekLine())) return false;
  const header = cx.bookmark();
  const columns = cx.nextLine() && cx.inContainer ? countColumns(line) : 0;
  cx.returnTo(header);
  return columns > 0 && columns === splitRow(line);
}

/** GitHub's tables: a header row, a row of dashes, and any further rows, with `|` between the cells. */
export const Table: MarkdownConfig = {
  defineNodes: [
    {
      name: "Table",
      block: true,
      // A table is a container of rows, so that a long one is parsed and reused a part at a time.
      composite: (cx, line) => cx.block.firstLineEnd === cx.previousLineEnd || isRow(cx, line),
      parseLine: (cx, line) => addRow(cx, line, "TableRow"),
    },
    { name: "TableHeader", style: { "TableHeader/...": tags.heading } },
    "TableRow",
    { name: "TableCell", style: tags.content },
    { name: "TableDelimiter", style: tags.processingInstruction },
  ],
  isBuiltIn: true,
  parseBlock: [
    {
      name: "Table",
      before: "SetextHeading",
      parseLast(cx: BlockContext, line: Line): boolean {
        if (!isHeader(cx, line)) return false;
        cx.startComposite("Table", line.pos);
        addRow(cx, line, "TableHeader");
        cx.nextLine();
        for (const marker of line.markers) cx.addElement(marker);
        cx.addElement(cx.elt("TableDelimiter", cx.lineStart + line.pos, cx.lineEnd));
        cx.nextLine();
        return true;
      },
      endLeaf: (cx, line) => underlineEnd(cx, line) < 0 && isHeader(cx, line),
    },
  ],
};
