// Headings, and the rules that look like their underlines.
import { ASTERISK, EQUALS, HASH, HYPHEN, isSpace, skipRun, skipSpaceBack, UNDERSCORE } from "../characters";
import type { BlockParser, LeafBlockParser } from "../config";
import { Element } from "../element";
import { Type } from "../node-types";
import type { BlockContext } from "./context";
import type { Line } from "./line";

export function isRule(line: Line): boolean {
  const { text, next } = line;
  if ((next !== HYPHEN && next !== ASTERISK && next !== UNDERSCORE) || line.isIndented) return false;
  let count = 0;
  for (let pos = line.pos; pos < text.length; pos++) {
    const code = text.charCodeAt(pos);
    if (code === next) count++;
    else if (!isSpace(code)) return false;
  }
  return count >= 3;
}

export const horizontalRule: BlockParser = {
  name: "HorizontalRule",
  parse(cx, line) {
    if (!isRule(line)) return false;
    cx.addElement(new Element(Type.HorizontalRule, cx.lineStart + line.pos, cx.lineEnd));
    cx.nextLine();
    return true;
  },
  endLeaf: (cx, line, leaf) =>
    isRule(line) && !(leaf.parsers.includes(underlineWatcher) && underlineEnd(cx, line) >= 0),
};

/** The end of the `#` marks that make the line a heading, or -1. */
function openingMarkEnd(cx: BlockContext, line: Line): number {
  if (line.next !== HASH || line.isIndented) return -1;
  const { text } = line;
  const end = skipRun(text, line.pos, HASH);
  const isSeparate = end === text.length || isSpace(text.charCodeAt(end));
  return end - line.pos <= 6 && (isSeparate || cx.parser.allowAtxHeaderWithoutSpace) ? end : -1;
}

export const atxHeading: BlockParser = {
  name: "ATXHeading",
  parse(cx, line) {
    const markEnd = openingMarkEnd(cx, line);
    if (markEnd < 0) return false;
    const { text, pos } = line;
    const start = cx.lineStart;
    const marks = [new Element(Type.HeaderMark, start + pos, start + markEnd)];

    const textEnd = skipSpaceBack(text, text.length, markEnd);
    let to = textEnd;
    while (to > markEnd && text.charCodeAt(to - 1) === HASH) to--;
    if (to < textEnd && isSpace(text.charCodeAt(to - 1)))
      marks.push(new Element(Type.HeaderMark, start + to, start + textEnd));
    else to = textEnd;

    const from = Math.min(to, line.skipSpace(markEnd));
    const heading = new Element(Type.ATXHeading1 + markEnd - pos - 1, start + pos, cx.lineEnd, marks);
    cx.addElement(cx.withInline(heading, text.slice(from, to), start + from));
    cx.nextLine();
    return true;
  },
  endLeaf: (cx, line) => openingMarkEnd(cx, line) >= 0,
};

/** The end of the `=` or `-` marks if the line can underline the paragraph above it, or -1. */
export function underlineEnd(cx: BlockContext, line: Line): number {
  if ((line.next !== EQUALS && line.next !== HYPHEN) || line.isIndented || !cx.inContainer) return -1;
  const end = skipRun(line.text, line.pos, line.next);
  return line.skipSpace(end) === line.text.length ? end : -1;
}

const underlineWatcher: LeafBlockParser = {
  nextLine(cx, line, leaf) {
    const end = underlineEnd(cx, line);
    if (end < 0) return false;
    const underline = new Element(Type.HeaderMark, cx.lineStart + line.pos, cx.lineStart + end);
    const type = line.next === EQUALS ? Type.SetextHeading1 : Type.SetextHeading2;
    const heading = new Element(type, leaf.start, cx.lineEnd, leaf.marks.concat(line.markers, underline));
    cx.addElement(cx.withInline(heading, leaf.content, leaf.start));
    cx.nextLine();
    return true;
  },
  finish: () => false,
  isPassive: true,
};

export const setextHeading: BlockParser = { name: "SetextHeading", leaf: () => underlineWatcher };
