import type { Tree } from "@lezer/common";
import type { BlockContext } from "./context";

/** Steps over the lines of a long top-level block that an old tree has in a block of the same kind. */
export class KnownLines {
  private nextAttempt: number;

  constructor(
    private readonly cx: BlockContext,
    /** Whether every line that went on with the old block would go on with this one. */
    private readonly isAlike: (old: Tree) => boolean,
  ) {
    this.nextAttempt = cx.lineStart + cx.parser.runLength;
  }

  /** Moves past the current line and those after it, if they are known and so is one more. */
  skip(): boolean {
    const { cx } = this;
    const { runLength } = cx.parser;
    if (cx.depth > 1 || cx.lineStart < this.nextAttempt) return false;
    this.nextAttempt = cx.lineStart + runLength;
    const from = cx.previousLineEnd;
    const to = cx.finder.blockEnd(from, this.isAlike);
    const start = Math.max(from, to - 4 * runLength);
    const tail = cx.input.peek(start, to);
    const index = tail.lastIndexOf("\n", tail.lastIndexOf("\n") - 1);
    if (index <= 0 || start + index <= cx.lineStart) return false;
    cx.previousLineEnd = start + index - (tail[index - 1] === "\r" ? 1 : 0);
    cx.readLine(start + index + 1);
    return true;
  }
}
