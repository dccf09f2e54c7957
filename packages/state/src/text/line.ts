import { readRope } from "./read-rope";
import type { Rope } from "./rope";

/** One line of a document, as `Text.line` and `Text.lineAt` describe it. */
export class Line {
  /** @internal */
  constructor(
    /** Where the line starts. */
    readonly from: number,
    /** Where the line ends: before its line break, if it has one. */
    readonly to: number,
    /** The line's number. The first line is 1. */
    readonly number: number,
    /**
     * The line's characters. For a long line the string is built when first read, so code that runs on every
     * keystroke should prefer `Text.sliceString` on the part that it needs.
     */
    readonly text: string,
  ) {}

  /** How many UTF-16 units the line has, not counting its line break. */
  get length(): number {
    return this.to - this.from;
  }
}

/** A line whose `text` is read from `rope` on demand. It is still an own property, so copies include it. */
export function lazyLine(rope: Rope, from: number, to: number, number: number): Line {
  let text: string | undefined;
  return Object.defineProperty(Object.assign(Object.create(Line.prototype), { from, to, number }), "text", {
    enumerable: true,
    configurable: true,
    get: () => (text ??= readRope(rope, from, to, "\n")),
  });
}
