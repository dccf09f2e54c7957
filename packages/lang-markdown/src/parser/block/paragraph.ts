import type { LeafBlockParser } from "../config";
import { Element } from "../element";
import { Type } from "../node-types";
import type { BlockContext } from "./context";
import type { Line } from "./line";
import { LongParagraph } from "./long-paragraph";

/** A block that is being read as a paragraph, though a leaf parser may yet make it something else. */
export class LeafBlock {
  /** The parsers that are watching the block. */
  parsers: LeafBlockParser[] = [];
  /** @internal The containers' marks on the lines after the first. */
  marks: Element[] = [];

  /** @internal */
  constructor(
    /** Where the block starts in the document. */
    readonly start: number,
    /** Its text so far, with spaces in place of the containers' markup. */
    public content: string,
  ) {}
}

/** Whether `line` starts a block that ends `leaf`. */
export function interrupts(cx: BlockContext, line: Line, leaf: LeafBlock): boolean {
  if (line.isIndented) return false;
  for (const parser of cx.parser.blocksWith.endLeaf) if (parser.endLeaf!(cx, line, leaf)) return true;
  return false;
}

export function startParagraph(cx: BlockContext, first: Line): void {
  const leaf = new LeafBlock(cx.lineStart + first.pos, first.text.slice(first.pos));
  for (const parser of cx.parser.blocksWith.leaf) {
    const watcher = parser.leaf!(cx, leaf);
    if (watcher) leaf.parsers.push(watcher);
  }
  let long: LongParagraph | undefined;
  cx.startLeaf((cx, line) => {
    if (line.next < 0 || interrupts(cx, line, leaf)) return long?.finish() || finishParagraph(cx, leaf);
    for (const watcher of leaf.parsers) if (watcher.nextLine(cx, line, leaf)) return true;
    const text = (cx.lineStart - cx.previousLineEnd === 2 ? "\r\n" : "\n") + line.scrub();
    for (const marker of line.markers) leaf.marks.push(marker);
    if (!long && leaf.content.length < 2 * cx.parser.runLength) {
      leaf.content += text;
      cx.nextLine();
    } else {
      (long ??= new LongParagraph(cx, leaf)).consume(text);
    }
    return false;
  });
}

function finishParagraph(cx: BlockContext, leaf: LeafBlock): true {
  for (const watcher of leaf.parsers) if (watcher.finish(cx, leaf)) return true;
  const { start, content, marks } = leaf;
  cx.addElement(
    cx.withInline(new Element(Type.Paragraph, start, start + content.length, marks), content, start),
  );
  return true;
}
