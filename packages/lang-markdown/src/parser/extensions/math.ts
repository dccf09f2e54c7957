import { tags } from "@lezer/highlight";
import { LiteralContent } from "../block/code";
import type { Line } from "../block/line";
import { BACKSLASH, DOLLAR, isDigit, isSpace, skipRun, skipSpaceBack } from "../characters";
import type { BlockParser, InlineParser, MarkdownConfig } from "../config";

/** The position of the `$$` that ends the line, if that is at `from` or later; otherwise -1. */
function closingMark({ text }: Line, from: number): number {
  const pos = skipSpaceBack(text, text.length, from) - 2;
  return pos >= from && text.startsWith("$$", pos) ? pos : -1;
}

/** In `$$a$$ and so on`, the math is part of a paragraph. */
function opensBlock(line: Line): boolean {
  if (line.next !== DOLLAR || line.isIndented || !line.text.startsWith("$$", line.pos)) return false;
  return line.text.indexOf("$$", line.pos + 2) === closingMark(line, line.pos + 2);
}

const blockMath: BlockParser = {
  name: "BlockMath",
  parse(cx, first) {
    if (!opensBlock(first)) return false;
    const from = cx.lineStart + first.pos;
    const content = new LiteralContent(cx.parser.getNodeType("MathText"), [
      cx.elt("MathMark", from, from + 2),
    ]);

    /** Consumes the line from `pos` on, and returns whether it closed the block. */
    const addLine = (line: Line, pos: number, isFirst: boolean): boolean => {
      const mark = closingMark(line, pos);
      const end = mark < 0 ? line.text.length : mark;
      const markers = isFirst ? [] : line.markers;
      if (line.skipSpace(pos) < end || (mark < 0 && !isFirst)) content.addLine(cx, pos, markers, end);
      else content.addMarks(markers);
      if (mark >= 0) content.addMarks([cx.elt("MathMark", cx.lineStart + mark, cx.lineStart + mark + 2)]);
      return mark >= 0;
    };

    let closed = addLine(first, first.pos + 2, true);
    return cx.startLeaf((cx, line) => {
      if (closed || !cx.inContainer) return content.finish(cx, cx.parser.getNodeType("BlockMath"), from);
      closed = addLine(line, line.basePos, false);
      cx.nextLine();
      return false;
    });
  },
  endLeaf: (_cx, line) => opensBlock(line),
};

const inlineMath: InlineParser = {
  name: "InlineMath",
  triggers: "$",
  parse(cx, next, pos) {
    if (next !== DOLLAR) return -1;
    const { text, offset } = cx;
    const from = skipRun(text, pos - offset, DOLLAR);
    const size = from + offset - pos;
    if (size > 2 || (size === 1 && isSpace(text.charCodeAt(from)))) return offset + from;

    let to = from;
    while (to < text.length && text.charCodeAt(to) !== DOLLAR)
      to += text.charCodeAt(to) === BACKSLASH ? 2 : 1;
    // Pandoc's rule, which leaves "$5 and $10" alone.
    const closes =
      text.startsWith(size === 1 ? "$" : "$$", to) &&
      (size === 2 || !(isSpace(text.charCodeAt(to - 1)) || isDigit(text.charCodeAt(to + 1))));
    cx.sawUpTo(to);
    if (!closes) return offset + from;
    const end = offset + to + size;
    return cx.addElement(
      cx.elt("InlineMath", pos, end, [
        cx.elt("MathMark", pos, pos + size),
        cx.elt("MathText", pos + size, end - size),
        cx.elt("MathMark", end - size, end),
      ]),
    );
  },
};

/** Math between dollar signs: `$x$` and `$$x$$` in text, and blocks from one `$$` to the next. */
export const DollarMath: MarkdownConfig = {
  defineNodes: [
    { name: "BlockMath", block: true },
    "InlineMath",
    { name: "MathMark", style: tags.processingInstruction },
    { name: "MathText", style: tags.monospace },
  ],
  isBuiltIn: true,
  parseBlock: [blockMath],
  parseInline: [inlineMath],
};
