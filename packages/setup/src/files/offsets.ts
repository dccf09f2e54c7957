import type { Text } from "@quoin/state";
import { checkLineEnd, type LineEnd, type TextFormat } from "./format";
import { checksum, runsFor } from "./line-ends";

const checksums = new WeakMap<Text, string>();

/** Gives the number of two-character line ends among the first `lines` of `doc` as it would be saved. */
function countCRLF(doc: Text, format: TextFormat | LineEnd): (lines: number) => number {
  const ends = typeof format === "string" ? { lineEnd: format } : format;
  checkLineEnd(ends.lineEnd);
  const runs = runsFor(ends, () => {
    if (!checksums.has(doc)) checksums.set(doc, checksum(doc.toString()));
    return checksums.get(doc)!;
  });
  return (lines) => {
    let count = 0;
    for (let run = 0; lines > 0; lines -= runs[run++][1])
      if (runs[run][0] === "\r\n") count += Math.min(lines, runs[run][1]);
    return count;
  };
}

/**
 * The offset of a document position in the saved file's text, where CRLF counts as two. Offsets count UTF-16
 * units after any byte-order mark. The format defaults to CRLF.
 */
export function posToOffset(doc: Text, pos: number, format: TextFormat | LineEnd = "\r\n"): number {
  return pos + countCRLF(doc, format)(doc.lineAt(pos).number - 1);
}

/** The inverse of `posToOffset`. An offset between CR and LF gives the end of that line. */
export function offsetToPos(doc: Text, offset: number, format: TextFormat | LineEnd = "\r\n"): number {
  const extra = countCRLF(doc, format);
  const length = doc.length + extra(doc.lines - 1);
  if (!(offset >= 0 && offset <= length))
    throw new RangeError(`Offset ${offset} is outside a file of length ${length}`);
  let low = 1;
  for (let high = doc.lines; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (doc.line(middle).from + extra(middle - 1) <= offset) low = middle;
    else high = middle - 1;
  }
  return Math.min(offset - extra(low - 1), doc.line(low).to);
}
