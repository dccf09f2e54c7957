import {
  BACKSLASH,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  EXCLAMATION_MARK,
  OPEN_BRACKET,
  OPEN_PAREN,
  skipSpace,
} from "../characters";
import type { InlineParser } from "../config";
import { Element } from "../element";
import { MAX_LABEL_LENGTH, normalizeLabel, scanDestination, scanLabel, scanTitle } from "../link-syntax";
import { Type } from "../node-types";
import { isDefined } from "../tree/labels";
import type { InlineContext } from "./context";
import { IMAGE_START, LINK_START } from "./delimiters";
import type { Delimiter } from "./delimiters";

export const linkStart: InlineParser = {
  name: "Link",
  triggers: "[",
  parse: (cx, next, pos) =>
    next === OPEN_BRACKET ? cx.addDelimiter(LINK_START, pos, pos + 1, true, false) : -1,
};

export const imageStart: InlineParser = {
  name: "Image",
  triggers: "!",
  parse: (cx, next, pos) =>
    next === EXCLAMATION_MARK && cx.char(pos + 1) === OPEN_BRACKET
      ? cx.addDelimiter(IMAGE_START, pos, pos + 2, true, false)
      : -1,
};

/** The nodes of `(destination "title")` at `index`, or null. */
function inlineTarget(cx: InlineContext, index: number): Element[] | null {
  const { text, offset } = cx;
  if (text.charCodeAt(index) !== OPEN_PAREN) return null;
  const parts = [new Element(Type.LinkMark, offset + index, offset + index + 1)];
  let pos = skipSpace(text, index + 1);
  const destinationEnd = scanDestination(text, pos);
  let failure = destinationEnd;
  if (destinationEnd >= 0) {
    parts.push(new Element(Type.URL, offset + pos, offset + destinationEnd));
    pos = skipSpace(text, destinationEnd);
    const titleEnd = (failure = pos > destinationEnd ? scanTitle(text, pos) : -1);
    if (titleEnd >= 0) {
      parts.push(new Element(Type.LinkTitle, offset + pos, offset + titleEnd));
      pos = skipSpace(text, titleEnd);
    }
  }
  cx.sawUpTo(Math.max(pos, ~failure));
  if (text.charCodeAt(pos) !== CLOSE_PAREN) return null;
  parts.push(new Element(Type.LinkMark, offset + pos, offset + pos + 1));
  return parts;
}

/** The index of the `[` that makes a label of the text before the `]` at `index`, or -1. */
function labelStart(text: string, index: number): number {
  for (let i = index - 1; i >= 0 && index - i <= MAX_LABEL_LENGTH + 1; i--) {
    const code = text.charCodeAt(i);
    if (code !== OPEN_BRACKET && code !== CLOSE_BRACKET) continue;
    const bracket = i;
    while (text.charCodeAt(i - 1) === BACKSLASH) i--;
    if ((bracket - i) % 2 === 0) return code === OPEN_BRACKET ? bracket : -1;
  }
  return -1;
}

/** What follows a link's text, and which brackets can start that text. */
interface Target {
  readonly parts: readonly Element[];
  readonly suits?: (opener: Delimiter) => boolean;
}

/** The target of a reference whose text ends with the `]` at `index`, or null. */
function referenceTarget({ text, offset, parser }: InlineContext, index: number): Target | null {
  const after = index + 1;
  const next = text.charCodeAt(after);
  const labelEnd = next === OPEN_BRACKET ? scanLabel(text, after) : -1;
  const parts = labelEnd < 0 ? [] : [new Element(Type.LinkLabel, offset + after, offset + labelEnd)];
  if (!parser.validateReferences) {
    const isFollowed = next === OPEN_BRACKET || next === OPEN_PAREN;
    return { parts, suits: (opener) => isFollowed || skipSpace(text, opener.to - offset) < index };
  }
  if (labelEnd > after + 2)
    return isDefined(normalizeLabel(text.slice(after + 1, labelEnd - 1))) ? { parts } : null;
  const start = labelStart(text, index) + 1;
  const isLabel = start > 0 && isDefined(normalizeLabel(text.slice(start, index)));
  return isLabel ? { parts, suits: (opener) => opener.to === offset + start } : null;
}

export const linkEnd: InlineParser = {
  name: "LinkEnd",
  triggers: "]",
  parse(cx, next, pos) {
    if (next !== CLOSE_BRACKET) return -1;
    const { parts, offset, brackets } = cx;
    // The target comes first: without one it does not matter which bracket this closes, however far back.
    const inline = inlineTarget(cx, pos + 1 - offset);
    const target: Target | null = inline ? { parts: inline } : referenceTarget(cx, pos - offset);
    const index = target ? cx.openBracket() : (brackets.indices.at(-1) ?? -1);
    brackets.closeLast();
    if (index < 0) return -1;
    const opener = parts[index] as Delimiter;
    parts[index] = null;
    if (!target || target.suits?.(opener) === false) return -1;
    const isImage = opener.type === IMAGE_START;
    if (!isImage && opener.from < cx.linkFloor) return -1;

    // A bare address in the text of a link is no link itself.
    for (let i = index; i < parts.length && cx.parser.validateReferences; i++) {
      if (parts[i]?.type === Type.URL) parts[i] = null;
    }
    const children = [
      new Element(Type.LinkMark, opener.from, opener.to),
      ...cx.takeContent(index),
      new Element(Type.LinkMark, pos, pos + 1),
      ...target.parts,
    ];
    const to = children[children.length - 1].to;
    return cx.addElement(new Element(isImage ? Type.Image : Type.Link, opener.from, to, children));
  },
};
