import type { BlockContext } from "./context";
import type { LeafBlock } from "./paragraph";

/** Lines are joined in batches of this length. The engine would join them all at once, in one long step. */
const BATCH_LENGTH = 16384;
/** The most that is taken over from an old tree in one step. */
const SKIP_LENGTH = 1 << 17;

/** Takes the further lines of a very long paragraph. */
export class LongParagraph {
  private head = "";
  private batch: string[] = [];
  private content = "";
  private nextAttempt = 0;

  constructor(
    private readonly cx: BlockContext,
    private readonly leaf: LeafBlock,
  ) {}

  /** Adds the current line, given with the break before it, and moves past it and any known to follow it. */
  consume(text: string): void {
    const { cx } = this;
    const known = cx.lineStart >= this.nextAttempt ? this.knownLines() : "";
    this.append(known || text);
    if (!known) return void cx.nextLine();
    cx.previousLineEnd += known.length;
    cx.readLine(cx.previousLineEnd + 1);
  }

  private append(text: string): void {
    const { leaf } = this;
    // A leaf parser may have replaced the content.
    if (leaf.content !== this.content) [this.head, this.batch] = [leaf.content, []];
    this.batch.push(text);
    const isFull = leaf.content.length + text.length - this.head.length >= BATCH_LENGTH;
    leaf.content = this.content = isFull ? (this.head += this.batch.splice(0).join("")) : leaf.content + text;
  }

  /** Lines from the current one on that an old tree has in one paragraph, and that are followed by one more. */
  private knownLines(): string {
    const { cx } = this;
    const from = cx.previousLineEnd;
    const maySkip = cx.depth === 1 && this.leaf.parsers.every((watcher) => watcher.isPassive);
    const text = maySkip
      ? cx.input.peek(from, Math.min(from + SKIP_LENGTH, cx.finder.paragraphEnd(from)))
      : "";
    const end = text.includes("\r") ? -1 : text.lastIndexOf("\n", text.lastIndexOf("\n") - 1);
    if (end <= 0) this.nextAttempt = cx.lineStart + cx.parser.runLength;
    return text.slice(0, Math.max(0, end));
  }
}
