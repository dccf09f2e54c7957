import { tags } from "@lezer/highlight";
import type { Line } from "../block/line";
import type { BlockContext } from "../block/context";
import type { MarkdownConfig } from "../config";

/** The search for the closing line is repeated whenever the text that it covered changes, so it is bounded. */
const MAX_LENGTH = 1 << 18;

/**
 * YAML front matter: the lines between a `---` on the very first line and the next `---` or `...`. If no such
 * line follows within 256 kB, the first line is a horizontal rule.
 */
export const FrontMatter: MarkdownConfig = {
  defineNodes: [
    { name: "FrontMatter", block: true },
    { name: "FrontMatterMark", style: tags.processingInstruction },
    { name: "FrontMatterContent", style: tags.meta },
  ],
  isBuiltIn: true,
  parseBlock: [
    {
      name: "FrontMatter",
      before: "HorizontalRule",
      parse(cx: BlockContext, line: Line): boolean {
        const from = cx.lineStart;
        if (from !== cx.firstLineStart || !/^---[ \t]*$/.test(line.text)) return false;
        const contentFrom = cx.nextLineStart;
        const opening = cx.bookmark();
        while (cx.nextLine() && cx.lineStart - from < MAX_LENGTH) {
          if (!/^(?:---|\.\.\.)[ \t]*$/.test(line.text)) continue;
          const children = [cx.elt("FrontMatterMark", from, from + 3)];
          if (cx.previousLineEnd > contentFrom)
            children.push(cx.elt("FrontMatterContent", contentFrom, cx.previousLineEnd));
          children.push(cx.elt("FrontMatterMark", cx.lineStart, cx.lineStart + 3));
          cx.addElement(cx.elt("FrontMatter", from, cx.lineEnd, children));
          cx.nextLine();
          return true;
        }
        cx.returnTo(opening);
        return false;
      },
    },
  ],
};
