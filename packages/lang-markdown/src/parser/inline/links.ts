import {
  CLOSE_BRACKET,
  CLOSE_PAREN,
  EXCLAMATION_MARK,
  OPEN_BRACKET,
  OPEN_PAREN,
  skipSpace,
} from "../characters";
import type { InlineParser } from "../config";
import { Element } from "../element";
import { normalizeLabel, scanDestination, scanLabel, scanTitle } from "../link-syntax";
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
function inlineTarget({ text, offset }: InlineContext, index: number): Element[] | null {
  if (text.charCodeAt(index) !== OPEN_PAREN) return null;
  const parts = [new Element(Type.LinkMark, offset + index, offset + index + 1)];
  let pos = skipSpace(text, index + 1);
  const destinationEnd = scanDestination(text, pos);
  if (destinationEnd >= 0) {
    parts.push(new Element(Type.URL, offset + pos, offset + destinationEnd));
    pos = skipSpace(text, destinationEnd);
    const titleEnd = pos > destinationEnd ? scanTitle(text, pos) : -1;
    if (titleEnd >= 0) {
      parts.push(new Element(Type.LinkTitle, offset + pos, offset + titleEnd));
      pos = skipSpace(text, titleEnd);
    }
  }
  if (text.charCodeAt(pos) !== CLOSE_PAREN) return null;
  parts.push(new Element(Type.LinkMark, offset + pos, offset + pos + 1));
  return parts;
}

/** The nodes after the bracketed text `from`–`to` (indices) if it makes a reference, or null. */
function referenceTarget(cx: InlineContext, from: number, to: number): Element[] | null {
  const { text, offset } = cx;
  const labelEnd = text.charCodeAt(to) === OPEN_BRACKET ? scanLabel(text, to) : -1;
  let isLink: boolean;
  if (!cx.parser.validateReferences) {
    const next = text.charCodeAt(to);
    isLink = skipSpace(text, from + 1) < to - 1 || next === OPEN_BRACKET || next === OPEN_PAREN;
  } else if (labelEnd > to + 2) {
    isLink = isDefined(normalizeLabel(text.slice(to + 1, labelEnd - 1)));
  } else {
    isLink = scanLabel(text, from) === to && isDefined(normalizeLabel(text.slice(from + 1, to - 1)));
  }
  if (!isLink) return null;
  return labelEnd < 0 ? [] : [new Element(Type.LinkLabel, offset + to, offset + labelEnd)];
}

export const linkEnd: InlineParser = {
  name: "LinkEnd",
  triggers: "]",
  parse(cx, next, pos) {
    const index = next === CLOSE_BRACKET ? cx.openBracket() : -1;
    if (index < 0) return -1;
    const { parts, offset } = cx;
    const opener = parts[index] as Delimiter;
    const isImage = opener.type === IMAGE_START;
    const after = pos + 1 - offset;
    const target =
      isImage || opener.from >= cx.linkFloor
        ? (inlineTarget(cx, after) ?? referenceTarget(cx, opener.to - 1 - offset, after))
        : null;
    parts[index] = null;
    if (!target) return -1;

    // A bare address in the text of a link is no link itself.
    for (let i = index; i < parts.length && cx.parser.validateReferences; i++) {
      if (parts[i]?.type === Type.URL) parts[i] = null;
    }
    const children = [
      new Element(Type.LinkMark, opener.from, opener.to),
      ...cx.takeContent(index),
      new Element(Type.LinkMark, pos, pos + 1),
      ...target,
    ];
    const to = children[children.length - 1].to;
    return cx.addElement(new Element(isImage ? Type.Image : Type.Link, opener.from, to, children));
  },
};
