import { ASTERISK, CLOSE_PAREN, GREATER_THAN, HYPHEN, isDigit, isSpace, PERIOD, PLUS } from "../characters";
import type { BlockParser, NodeSpec } from "../config";
import { Element } from "../element";
import { Type } from "../node-types";
import * as terms from "./blocks.generated.terms";
import type { BlockContext } from "./context";
import { isRule } from "./headings";
import type { Line } from "./line";
import { Token } from "./token";

const MAX_DIGITS = 9;

function startsQuote(cx: BlockContext, line: Line): boolean {
  if (line.next !== GREATER_THAN || line.isIndented) return false;
  const limit = cx.parser.maxBlockquoteDepth;
  return (
    !limit || cx.stack.slice(0, line.depth).filter(({ type }) => type === Type.Blockquote).length < limit
  );
}

/** Steps over `>` and one column of the white space after it. */
function skipQuoteMark(cx: BlockContext, line: Line): Element {
  const from = cx.lineStart + line.pos;
  line.moveBaseColumn(line.indent + (isSpace(line.text.charCodeAt(line.pos + 1)) ? 2 : 1));
  return new Element(Type.QuoteMark, from, from + 1);
}

export const blockquote: BlockParser = {
  name: "Blockquote",
  parse(cx: BlockContext, line: Line): boolean | null {
    if (!startsQuote(cx, line)) return false;
    cx.startContext(Type.Blockquote, line.pos, 0, terms.BlockquoteStart);
    cx.addElement(skipQuoteMark(cx, line));
    return null;
  },
  endLeaf: startsQuote,
};

/** The end of the marker of a list of this type at the start of the line's content, or -1. */
function markerEnd(type: Type, line: Line): number {
  const { text, next } = line;
  let end = line.pos;
  if (type === Type.BulletList) {
    if (next !== HYPHEN && next !== PLUS && next !== ASTERISK) return -1;
  } else {
    if (!isDigit(next)) return -1;
    while (end < line.pos + MAX_DIGITS && isDigit(text.charCodeAt(end))) end++;
    if (text.charCodeAt(end) !== PERIOD && text.charCodeAt(end) !== CLOSE_PAREN) return -1;
  }
  end++;
  return (end === text.length || isSpace(text.charCodeAt(end))) && !line.isIndented ? end : -1;
}

function listParser(type: Type, startTerm: number): BlockParser {
  return {
    name: Type[type],
    parse(cx: BlockContext, line: Line): boolean | null {
      const end = markerEnd(type, line);
      if (end < 0) return false;
      if (cx.block.type !== type)
        cx.startContext(type, line.basePos, line.text.charCodeAt(end - 1), startTerm);

      const markerColumn = line.indent + end - line.pos;
      const content = line.skipSpace(end);
      const contentColumn = line.countIndent(content, end, markerColumn);
      // After five spaces or more comes indented code, which owns all but one of them.
      const isPadded = content < line.text.length && contentColumn - markerColumn <= 4;
      const column = isPadded ? contentColumn : markerColumn + 1;

      cx.startContext(Type.ListItem, line.basePos, column - line.baseIndent, terms.ListItemStart);
      const mark = new Element(Type.ListMark, cx.lineStart + line.pos, cx.lineStart + end);
      cx.tokens.push(new Token(terms.ListMark, mark.to, mark));
      cx.emptyItem = cx.block;
      line.moveBaseColumn(column);
      return null;
    },
    endLeaf(cx, line) {
      const end = markerEnd(type, line);
      if (end < 0) return false;
      if (!cx.inContainer) return true;
      // A hard-wrapped sentence may well have "1984." or a lone dash at the start of a line.
      const isFirst = type === Type.BulletList || Number(line.text.slice(line.pos, end - 1)) === 1;
      return isFirst && line.skipSpace(end) < line.text.length;
    },
  };
}

export const bulletList = listParser(Type.BulletList, terms.BulletListStart);
export const orderedList = listParser(Type.OrderedList, terms.OrderedListStart);

/** A list goes on over blank lines, over the lines of its open item, and to an item with the same marker. */
function continuesList(cx: BlockContext, line: Line, marker: number): boolean {
  const item = cx.stack[line.depth + 1];
  if (line.next < 0 || (item?.type === Type.ListItem && line.indent - line.baseIndent >= item.value))
    return true;
  const end = markerEnd(cx.stack[line.depth].type, line);
  return end >= 0 && line.text.charCodeAt(end - 1) === marker && !isRule(line);
}

export const containerSpecs: readonly NodeSpec[] = [
  {
    name: "Blockquote",
    composite(cx: BlockContext, line: Line): boolean {
      if (line.next !== GREATER_THAN || line.isIndented) return false;
      line.addMarker(skipQuoteMark(cx, line));
      return true;
    },
  },
  { name: "BulletList", composite: continuesList },
  { name: "OrderedList", composite: continuesList },
  {
    name: "ListItem",
    composite(cx: BlockContext, line: Line, indent: number): boolean {
      // An item may start with one blank line, but not with two.
      const ends =
        line.next < 0 ? cx.stack[line.depth] === cx.emptyItem : line.indent - line.baseIndent < indent;
      if (!ends) line.moveBaseColumn(line.baseIndent + indent);
      return !ends;
    },
  },
];
