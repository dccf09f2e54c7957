import {
  AMPERSAND,
  ASTERISK,
  BACKSLASH,
  BACKTICK,
  CARRIAGE_RETURN,
  isAsciiPunctuation,
  LINE_FEED,
  matchEnd,
  skipRun,
  SPACE,
  UNDERSCORE,
} from "../characters";
import type { InlineParser } from "../config";
import { Element } from "../element";
import { Type } from "../node-types";
import type { InlineContext } from "./context";
import { Delimiter, EMPHASIS_ASTERISK, EMPHASIS_UNDERSCORE } from "./delimiters";
import { flanking } from "./flanking";

export const escape: InlineParser = {
  name: "Escape",
  triggers: "\\",
  parse: (cx, next, pos) =>
    next === BACKSLASH && isAsciiPunctuation(cx.char(pos + 1))
      ? cx.append(new Element(Type.Escape, pos, pos + 2))
      : -1,
};

const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,30});/iy;

export const entity: InlineParser = {
  name: "Entity",
  triggers: "&",
  parse(cx, next, pos) {
    const end = next === AMPERSAND ? matchEnd(ENTITY, cx.text, pos - cx.offset) : -1;
    return end < 0 ? -1 : cx.append(new Element(Type.Entity, pos, cx.offset + end));
  },
};

/** The index of the next run of exactly `length` backticks, or -1. Only one search runs to the end in vain. */
function findBackticks(cx: InlineContext, from: number, length: number): number {
  const { text, lastBackticks } = cx;
  if (lastBackticks && (lastBackticks.get(length) ?? -1) < from) return cx.sawUpTo(text.length);
  // The engine's search is much quicker than the loop below, but must not be repeated for very many lengths.
  if (length <= 4 && cx.findEnd("`".repeat(length), from) < 0) return -1;
  let seen: Map<number, number> | undefined;
  for (let index = text.indexOf("`", from); index >= 0;) {
    const end = skipRun(text, index, BACKTICK);
    if (end - index === length) return index;
    (seen ??= new Map()).set(end - index, index);
    index = text.indexOf("`", end);
  }
  cx.lastBackticks = seen ?? new Map();
  return cx.sawUpTo(text.length);
}

export const inlineCode: InlineParser = {
  name: "InlineCode",
  triggers: "`",
  parse(cx, next, pos) {
    if (next !== BACKTICK) return -1;
    const { offset } = cx;
    const length = skipRun(cx.text, pos - offset, BACKTICK) + offset - pos;
    const index = findBackticks(cx, pos + length - offset, length);
    if (index < 0) return pos + length;
    const end = offset + index + length;
    const marks = [
      new Element(Type.CodeMark, pos, pos + length),
      new Element(Type.CodeMark, end - length, end),
    ];
    return cx.append(new Element(Type.InlineCode, pos, end, marks));
  },
};

export const emphasis: InlineParser = {
  name: "Emphasis",
  triggers: "*_",
  parse(cx, next, pos) {
    if (next !== ASTERISK && next !== UNDERSCORE) return -1;
    const from = pos - cx.offset;
    const to = skipRun(cx.text, from, next);
    const side = flanking(cx.text, from, to, next === ASTERISK);
    const type = next === ASTERISK ? EMPHASIS_ASTERISK : EMPHASIS_UNDERSCORE;
    return side === 0 ? cx.offset + to : cx.append(new Delimiter(type, pos, cx.offset + to, side));
  },
};

/** The end of the line break at `pos`, or -1. */
function lineBreakEnd(cx: InlineContext, pos: number): number {
  const next = cx.char(pos);
  return next === LINE_FEED ? pos + 1 : next === CARRIAGE_RETURN ? pos + 2 : -1;
}

export const hardBreak: InlineParser = {
  name: "HardBreak",
  // Spaces are too common to stop at, so trailing ones are found from the line break after them.
  triggers: "\\\n\r",
  parse(cx, next, pos) {
    const end = lineBreakEnd(cx, next === BACKSLASH ? pos + 1 : pos);
    if (end < 0) return -1;
    let from = pos;
    if (next !== BACKSLASH) {
      while (from > cx.offset && cx.char(from - 1) === SPACE) from--;
      if (from < pos) from = Math.max(from, cx.parts.at(-1)?.to ?? 0);
      if (pos - from < 2) return -1;
    }
    return cx.append(new Element(Type.HardBreak, from, end));
  },
};
