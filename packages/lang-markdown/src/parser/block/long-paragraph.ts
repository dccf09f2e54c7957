// The text of a very long paragraph at the top level is a plain slice of the source. So it is not gathered, and
// most of it need not be read at all: the inline pass fetches the parts that it cannot reuse.
import { Element } from "../element";
import { Type } from "../node-types";
import type { BlockContext } from "./context";
import { KnownLines } from "./known-lines";
import type { LeafBlock } from "./paragraph";

/** Lines are joined in batches of this length. The engine would join them all at once, in one long step. */
const BATCH_LENGTH = 16384;
/** None of the built-in blocks starts like this, a table's header apart. */
const PLAIN_START = /^(?:[*_"'(]*|\d+ )\p{L}/u;

function addUnread(cx: BlockContext, from: number, to: number): true {
  cx.addElement(cx.withInline(new Element(Type.Paragraph, from, to), null, from));
  return true;
}

/** Adds the line at `from` if it is very long, and plainly a paragraph on its own. Returns its end, or -1. */
export function addLongLine(cx: BlockContext, from: number): number {
  const { input, parser } = cx;
  if (cx.depth > 1 || cx.isMidParagraph || parser.hasCustomBlocks || input.hasLine(from)) return -1;
  const to = input.knownLineEnd(from);
  const isPlain =
    to - from > 2 * parser.runLength &&
    PLAIN_START.test(input.peek(from, from + 16)) &&
    /^[^\r]\n{0,2}$/.test(input.read(to - 1, to + 2));
  return isPlain && addUnread(cx, from, to) ? to : -1;
}

/** Takes the further lines of a very long paragraph. */
export class LongParagraph {
  private head = "";
  private batch: string[] = [];
  private content = "";
  /** Set once the lines are no longer gathered. */
  private known: KnownLines | null = null;

  constructor(
    private readonly cx: BlockContext,
    private readonly leaf: LeafBlock,
  ) {}

  /** Adds the current line, given with the break before it, and moves past it and any known to follow it. */
  consume(text: string): void {
    const { cx, leaf } = this;
    if (!this.known && cx.depth === 1 && leaf.parsers.every(({ isPassive }) => isPassive))
      this.stopGathering();
    if (!this.known) this.append(text);
    if (!this.known?.skip()) cx.nextLine();
  }

  /** Adds the paragraph if its lines were not gathered. */
  finish(): boolean {
    return !!this.known && addUnread(this.cx, this.leaf.start, this.cx.previousLineEnd);
  }

  private stopGathering(): void {
    const { cx, leaf } = this;
    this.known = new KnownLines(cx, (old) => old.type.id === Type.Paragraph);
    let { content } = leaf;
    Object.defineProperty(leaf, "content", {
      get: () => (content += cx.input.inlineText(leaf.start + content.length, cx.previousLineEnd)),
    });
  }

  private append(text: string): void {
    const { leaf } = this;
    // A leaf parser may have replaced the content.
    if (leaf.content !== this.content) [this.head, this.batch] = [leaf.content, []];
    this.batch.push(text);
    const isFull = leaf.content.length + text.length - this.head.length >= BATCH_LENGTH;
    leaf.content = this.content = isFull ? (this.head += this.batch.splice(0).join("")) : leaf.content + text;
  }
}
