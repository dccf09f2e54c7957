// A cell is a small document, but the lines of neighbouring cells alternate in the text, and nodes cannot.
// So each cell is parsed whole, and its nodes are then cut at the ends of its lines.
import type { Line } from "../block/lines";
import { skipSpace, skipSpaceBack } from "../characters";
import { Node } from "../nodes";
import { NODE_SIZE, type NodeList } from "../tree/node-list";
import type { CellLayout, RowLayout } from "./layout";

/** Parses the text of a cell, whose least indented line starts in column 0. */
export type CellParser = (text: string) => NodeList;

/** One line of a parsed cell. */
interface Slice {
  readonly from: number;
  readonly to: number;
  readonly nodes: NodeList | null;
  /** Shared by the lines of the cell. For each first child, the sibling at which the last line stopped. */
  readonly resumeAt: Map<number, number>;
  /** Where the line's text lies in the cell's own text, and what to add to get to the table's. */
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

function sliceCell(text: string, cell: CellLayout, parse: CellParser, byLine: Slice[][]): void {
  let margin = Infinity;
  for (const { indent } of cell.lines) if (indent >= 0) margin = Math.min(margin, indent);
  let own = "";
  const places = cell.lines.map(({ from, to, indent }) => {
    const first = skipSpace(text, from, to);
    if (indent >= 0) own += " ".repeat(indent - margin);
    const start = own.length;
    const content = text.slice(first, skipSpaceBack(text, to, first));
    own += content + "\n";
    return { start, end: start + content.length, shift: first - start };
  });
  const nodes = margin === Infinity ? null : parse(own);
  const resumeAt = new Map<number, number>();
  cell.lines.forEach(({ from, to, line }, index) => {
    const { start, end, shift } = places[index];
    if (from < to) byLine[line].push({ from, to, nodes, resumeAt, start, end, shift });
  });
}

/** Copies what lies on the slice's line of the nodes from the index `first` up to `last`. */
function copyClipped(out: NodeList, slice: Slice, first: number, last: number): void {
  const { data, embeddings } = slice.nodes!;
  const { start, end, shift, resumeAt } = slice;
  const clip = (from: number, to: number) => ({
    from: Math.max(from, start) + shift,
    to: Math.min(to, end) + shift,
  });
  if (first === last) return;
  for (let node = resumeAt.get(first) ?? first; node < last && data[node + 1] <= end; node = data[node + 3]) {
    resumeAt.set(first, node);
    const { from, to } = clip(data[node + 1], data[node + 2]);
    if (from > to || (from === to && data[node + 1] < data[node + 2])) continue;
    const copy = out.add(data[node], from, to);
    const embedding = embeddings?.get(node);
    if (embedding) {
      const ranges = embedding.ranges.map((range) => clip(range.from, range.to));
      out.embed(
        copy,
        embedding.parser,
        ranges.filter((range) => range.from < range.to),
      );
    }
    copyClipped(out, slice, node + NODE_SIZE, data[node + 3]);
    out.close(copy);
  }
}

/** Adds the cells of a row, and the borders between them. */
export function addCells(
  out: NodeList,
  text: string,
  lines: readonly Line[],
  layout: RowLayout,
  parse: CellParser,
): void {
  const byLine = lines.map((): Slice[] => []);
  for (const cell of layout.cells) sliceCell(text, cell, parse, byLine);
  lines.forEach((line, index) => {
    let pos = line.first;
    for (const slice of byLine[index].sort((a, b) => a.from - b.from)) {
      if (layout.ruled && pos < slice.from) out.add(Node.TableBorder, pos, slice.from);
      const cell = out.add(Node.TableCell, slice.from, slice.to);
      if (slice.nodes) copyClipped(out, slice, 0, slice.nodes.data.length);
      out.close(cell);
      pos = slice.to;
    }
    if (layout.ruled && pos < line.end) out.add(Node.TableBorder, pos, line.end);
  });
}
