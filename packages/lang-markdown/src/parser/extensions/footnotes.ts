import { tags } from "@lezer/highlight";
import type { InlineContext } from "../inline/context";
import type { BlockContext } from "../block/context";
import type { Line } from "../block/line";
import { matchEnd, OPEN_BRACKET, OPEN_PAREN } from "../characters";
import type { MarkdownConfig } from "../config";
import type { Element } from "../element";
import type { MarkdownParser } from "../markdown-parser";

const REFERENCE = /\[\^[^\s[\]]{1,999}\]/y;

/** The nodes of `[^label]`, which ends at `to`. The closing mark reaches to `end`. */
function labelParts(parser: MarkdownParser, from: number, to: number, end: number): Element[] {
  return [
    parser.element("FootnoteMark", from, from + 2),
    parser.element("FootnoteLabel", from + 2, to - 1),
    parser.element("FootnoteMark", to - 1, end),
  ];
}

/** The position of the colon in `[^label]:`, or -1. */
function findColon(line: Line): number {
  const end = line.next === OPEN_BRACKET && !line.isIndented ? matchEnd(REFERENCE, line.text, line.pos) : -1;
  return end >= 0 && line.text[end] === ":" ? end : -1;
}

/**
 * Footnotes as on GitHub: `[^label]` in the text, and `[^label]: note` with further blocks indented by four
 * spaces. A reference is a `FootnoteReference` whether or not its label is defined.
 */
export const Footnotes: MarkdownConfig = {
  defineNodes: [
    {
      name: "FootnoteDefinition",
      composite(_cx: BlockContext, line: Line): boolean {
        if (line.next >= 0 && !line.isIndented) return false;
        line.moveBaseColumn(line.baseIndent + 4);
        return true;
      },
    },
    { name: "FootnoteReference", style: { "FootnoteReference/...": tags.link } },
    { name: "FootnoteLabel", style: tags.labelName },
    { name: "FootnoteMark", style: tags.processingInstruction },
  ],
  isBuiltIn: true,
  parseBlock: [
    {
      name: "FootnoteDefinition",
      parse(cx: BlockContext, line: Line): boolean | null {
        const colon = findColon(line);
        if (colon < 0) return false;
        const start = cx.lineStart;
        cx.startComposite("FootnoteDefinition", line.pos);
        for (const part of labelParts(cx.parser, start + line.pos, start + colon, start + colon + 1))
          cx.addElement(part);
        line.moveBase(line.skipSpace(colon + 1));
        return null;
      },
      endLeaf: (_cx, line) => findColon(line) >= 0,
    },
  ],
  parseInline: [
    {
      name: "FootnoteReference",
      before: "Link",
      triggers: "[!",
      parse(cx: InlineContext, next: number, pos: number): number {
        // In `Wow![^1]`, the bracket starts no image.
        const from = next === OPEN_BRACKET ? pos : pos + 1;
        const end = "[!".includes(cx.text[pos - cx.offset])
          ? matchEnd(REFERENCE, cx.text, from - cx.offset)
          : -1;
        const to = cx.offset + end;
        if (end < 0 || cx.char(to) === OPEN_PAREN) return -1;
        return cx.addElement(cx.elt("FootnoteReference", from, to, labelParts(cx.parser, from, to, to)));
      },
    },
  ],
};
