import { describe, hasMember, secondCopyError } from "../errors";
import { limits } from "../limits";
import { LineIterator, PieceIterator, type TextIterator } from "./iterators";
import { lazyLine, Line } from "./line";
import { LeafFinger, readRope, ropesEqual } from "./read-rope";
import { buildRope, emptyRope, replaceInRope, type Rope, sliceRope } from "./rope";

/** The most lines in a text without `children`. */
const GROUP_SIZE = 32;
const MOST_CHILDREN = 64;

const childrenCache = new WeakMap<Text, readonly Text[]>();
/** The long line last asked of each document, so that repeated requests build its text once. */
const longLineCache = new WeakMap<Rope, Line>();

function clip(pos: number, min: number, max: number): number {
  return pos > min ? (pos < max ? Math.floor(pos) : max) : min;
}

function lineNear(rope: Rope, finger: LeafFinger, number: number): Line {
  const from = finger.breakPosition(rope, number - 2) + 1;
  const to = finger.breakPosition(rope, number - 1);
  if (to - from <= limits.eagerLineLength) return new Line(from, to, number, finger.read(rope, from, to));
  let line = longLineCache.get(rope);
  if (line?.number !== number) longLineCache.set(rope, (line = lazyLine(rope, from, to, number)));
  return line;
}

/**
 * An immutable document. Positions count UTF-16 units, and a line break counts as one, whatever separator it
 * was read from. Edits and look-ups take logarithmic time, however long the lines are.
 */
export class Text implements Iterable<string> {
  /** How many positions the text spans. */
  readonly length: number;
  /** @internal */
  readonly rope: Rope;

  /** @internal */
  constructor(rope: Rope) {
    this.length = rope.length;
    this.rope = rope;
  }

  /** How many lines the text has. An empty text has one. */
  get lines(): number {
    return this.rope.lineBreaks + 1;
  }

  /** The line that holds position `pos`. */
  lineAt(pos: number): Line {
    if (!(pos >= 0 && pos <= this.length))
      throw new RangeError(`Invalid position ${pos} in document of length ${this.length}`);
    const finger = new LeafFinger().seek(this.rope, pos);
    return lineNear(
      this.rope,
      finger,
      finger.breaksBefore + finger.leaf.breaksBefore(pos - finger.start) + 1,
    );
  }

  /** The line numbered `n`, counting from 1. */
  line(n: number): Line {
    if (!(n >= 1 && n <= this.lines))
      throw new RangeError(`Invalid line number ${n} in ${this.lines}-line document`);
    const number = Math.ceil(n);
    const finger = new LeafFinger();
    if (number < this.lines) finger.seekBreak(this.rope, number - 1);
    else finger.seek(this.rope, this.length);
    return lineNear(this.rope, finger, number);
  }

  /** A copy with `text` in place of the stretch `from`–`to`, which is clipped to the document. */
  replace(from: number, to: number, text: Text): Text {
    from = clip(from, 0, this.length);
    return new Text(replaceInRope(this.rope, from, clip(to, from, this.length), checkText(text).rope));
  }

  /** A copy with `other` added at the end, continuing the last line. */
  append(other: Text): Text {
    return this.replace(this.length, this.length, other);
  }

  /** The stretch `from`–`to`, clipped to the document. */
  slice(from: number, to: number = this.length): Text {
    from = clip(from, 0, this.length);
    to = clip(to, from, this.length);
    if (to - from === this.length) return this;
    return from === to ? Text.empty : new Text(sliceRope(this.rope, from, to));
  }

  /** The stretch `from`–`to`, clipped to the document, as a string with `lineSep` between its lines. */
  sliceString(from: number, to: number = this.length, lineSep: string = "\n"): string {
    from = clip(from, 0, this.length);
    return readRope(this.rope, from, clip(to, from, this.length), lineSep);
  }

  /** Whether `other` has the same lines. */
  eq(other: Text): boolean {
    return this === other || ropesEqual(this.rope, checkText(other).rope);
  }

  /** Iterates over the lines and line breaks; from the end if `dir` is -1. */
  iter(dir: 1 | -1 = 1): TextIterator {
    return dir > 0 ? this.iterRange(0, this.length) : this.iterRange(this.length, 0);
  }

  /** Iterates over the lines and line breaks between two positions; backward if `from` is the greater. */
  iterRange(from: number, to: number = this.length): TextIterator {
    return new PieceIterator(this.rope, clip(from, 0, this.length), clip(to, 0, this.length));
  }

  /** Iterates over the text of the lines numbered `from` up to, but not including, `to`. */
  iterLines(from?: number, to?: number): TextIterator {
    if (from == null) return new LineIterator(this.rope, 0, this.length);
    const start = this.line(from).from;
    const end = to == null ? this.length : to > 1 ? this.line(to - 1).to : 0;
    return new LineIterator(this.rope, start, Math.max(start, end));
  }

  /** The whole text, with "\n" between its lines. */
  toString(): string {
    return this.sliceString(0);
  }

  /** The text's lines, which `Text.of` reads back. */
  toJSON(): string[] {
    const lines: string[] = [];
    for (const iterator = this.iterLines(); !iterator.next().done;) lines.push(iterator.value);
    return lines;
  }

  /**
   * The text cut into groups of whole lines, or null if it has only a few. The groups are made on demand, and
   * are not how the text is stored.
   */
  get children(): readonly Text[] | null {
    if (this.lines <= GROUP_SIZE) return null;
    let children = childrenCache.get(this);
    if (!children) {
      const size = Math.max(GROUP_SIZE, Math.ceil(this.lines / MOST_CHILDREN));
      children = Array.from({ length: Math.ceil(this.lines / size) }, (_, index) =>
        this.slice(this.line(index * size + 1).from, this.line(Math.min(this.lines, (index + 1) * size)).to),
      );
      childrenCache.set(this, children);
    }
    return children;
  }

  /** @internal The lines of a text without `children`, which extensions written for CodeMirror read. */
  get text(): string[] | undefined {
    return this.lines <= GROUP_SIZE ? this.toJSON() : undefined;
  }

  /** Iterates as `iter` does. */
  [Symbol.iterator](): Iterator<string> {
    return this.iter();
  }

  /** A text with the given lines. A "\n" or "\r" inside one of them is an ordinary character. */
  static of(text: readonly string[]): Text {
    if (!Array.isArray(text)) throw new TypeError(`Text.of takes an array of lines, not ${describe(text)}`);
    if (text.length === 0) throw new RangeError("A document must have at least one line");
    if (text.length === 1 && !text[0]) return Text.empty;
    const breaks: number[] = [];
    for (let index = 0, pos = -1; index < text.length; index++) {
      const line = text[index];
      if (typeof line !== "string")
        throw new TypeError(`Line ${index + 1} should be a string, but is ${describe(line)}`);
      if (index < text.length - 1) breaks.push((pos += line.length + 1));
    }
    return new Text(buildRope(text.join("\n"), breaks));
  }

  /** The text with nothing in it. */
  static empty: Text = new Text(emptyRope);
}

/** Returns `value` if it is a `Text` of this copy of the package, and throws otherwise. */
export function checkText(value: unknown): Text {
  if (value instanceof Text) return value;
  if (hasMember(value, "sliceString")) throw secondCopyError("This Text");
  throw new TypeError(`Expected a Text, but got ${describe(value)}`);
}

/** Reads a string whose lines end in `separator`; without one, in "\n", "\r\n" or "\r". */
export function toText(content: string | Text, separator?: string): Text {
  if (typeof content !== "string") return checkText(content);
  if (content === "") return Text.empty;
  if (separator && separator !== "\n") return Text.of(content.split(separator));
  if (!separator && content.includes("\r")) content = content.replace(/\r\n?/g, "\n");
  return new Text(buildRope(content));
}
