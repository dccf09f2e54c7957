import type { Doc } from "./doc";
import { Line } from "./line";

/** Neighbouring handles, in order and never none. An edit above them changes only `start`. */
export interface HandleBlock {
  readonly doc: Doc;
  /** The index in the document from which the handles' offsets count. */
  start: number;
  lines: Line[];
}

/** The number of leading items that pass `test`. */
function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The handles of a document, by line number. Only lines that were asked for have one. */
export class LineTable {
  private blocks: HandleBlock[] = [];

  constructor(
    private readonly doc: Doc,
    private readonly blockSize = 256,
  ) {}

  /** The handle of line `number`, if it has one. */
  peek(number: number): Line | undefined {
    const index = number - this.doc.first;
    const block = this.blocks[this.blockIndex(index)] as HandleBlock | undefined;
    const line = block?.lines[countWhile(block.lines, ({ offset }) => block.start + offset < index)];
    return line && block!.start + line.offset === index ? line : undefined;
  }

  /** The handle of line `number`, which must exist. */
  get(number: number): Line {
    const known = this.peek(number);
    if (known) return known;
    const index = number - this.doc.first;
    const at = this.blockIndex(index);
    const block = (this.blocks[at] ??= { doc: this.doc, start: 0, lines: [] });
    const line = new Line(block, index - block.start);
    block.lines.splice(
      countWhile(block.lines, ({ offset }) => offset < line.offset),
      0,
      line,
    );
    if (block.lines.length > this.blockSize) {
      const rest = { ...block, lines: block.lines.splice(this.blockSize >> 1) };
      for (const moved of rest.lines) moved.parent = rest;
      this.blocks.splice(at + 1, 0, rest);
    }
    return line;
  }

  /** The handles that exist for the lines from `from` up to and including `to`. */
  within(from = -Infinity, to = Infinity): Line[] {
    const [low, high] = [from - this.doc.first, to - this.doc.first];
    const found: Line[] = [];
    for (let at = this.blockIndex(low); at < this.blocks.length; at++) {
      const { start, lines } = this.blocks[at];
      for (let next = countWhile(lines, ({ offset }) => start + offset < low); next < lines.length; next++) {
        if (start + lines[next].offset > high) return found;
        found.push(lines[next]);
      }
    }
    return found;
  }

  /** Drops the handles of `removed` lines from `number` on, and leaves room for `added` lines there. */
  splice(number: number, removed: number, added: number): void {
    if (removed === 0 && added === 0) return;
    const from = number - this.doc.first;
    for (let at = this.blockIndex(from); at < this.blocks.length; at++) {
      const block = this.blocks[at];
      if (block.start + block.lines[0].offset >= from + removed) {
        block.start += added - removed;
        continue;
      }
      block.lines = block.lines.filter((line) => {
        const index = block.start + line.offset;
        if (index >= from + removed) line.offset += added - removed;
        else if (index >= from) line.parent = null;
        return line.parent;
      });
    }
    if (removed > 0) this.blocks = this.blocks.filter(({ lines }) => lines.length > 0);
  }

  private blockIndex(index: number): number {
    return Math.max(0, countWhile(this.blocks, ({ start, lines }) => start + lines[0].offset <= index) - 1);
  }
}
