import { tags } from "@lezer/highlight";
import type { Line } from "../block/line";
import type { BlockContext } from "../block/context";
import { matchEnd } from "../characters";
import type { MarkdownConfig } from "../config";
import { Type } from "../node-types";

const MARKER = /\[!(?:note|tip|important|warning|caution)\]/iy;

/**
 * GitHub's alerts: a top-level quote whose first line is `[!NOTE]`, `[!TIP]`, `[!IMPORTANT]`, `[!WARNING]` or
 * `[!CAUTION]`. It stays a `Blockquote`, with an `AlertMarker` after its first mark.
 */
export const Alerts: MarkdownConfig = {
  defineNodes: [{ name: "AlertMarker", block: true, style: tags.keyword }],
  isBuiltIn: true,
  parseBlock: [
    {
      name: "Alert",
      parse(cx: BlockContext, line: Line): boolean {
        if (cx.depth !== 2 || cx.block.type !== Type.Blockquote || cx.block.from < cx.lineStart) return false;
        const end = matchEnd(MARKER, line.text, line.pos);
        if (end < 0 || line.skipSpace(end) < line.text.length) return false;
        cx.addElement(cx.elt("AlertMarker", cx.lineStart + line.pos, cx.lineStart + end));
        cx.nextLine();
        // To every other parser, the marker is the first line of a paragraph.
        return (cx.isMidParagraph = true);
      },
    },
  ],
};
