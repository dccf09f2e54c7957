import { fencedCode, indentedCode } from "./block/code";
import { blockquote, bulletList, containerSpecs, orderedList } from "./block/containers";
import { linkReference } from "./block/definition";
import { atxHeading, horizontalRule, setextHeading } from "./block/headings";
import { htmlBlock } from "./block/html";
import { emphasis, entity, escape, hardBreak, inlineCode } from "./inline/basic";
import { htmlTag } from "./inline/html";
import { imageStart, linkEnd, linkStart } from "./inline/links";
import { MarkdownParser } from "./markdown-parser";
import { commonmarkNodeSet } from "./node-types";

function commonmarkParser(): MarkdownParser {
  const bare = new MarkdownParser(commonmarkNodeSet());
  for (const spec of containerSpecs) bare.containers[bare.getNodeType(spec.name)] = spec;
  // A parser with no stated place goes before the last one, so the last is given first.
  return bare.configure({
    isBuiltIn: true,
    parseBlock: [
      setextHeading,
      linkReference,
      indentedCode,
      fencedCode,
      blockquote,
      horizontalRule,
      bulletList,
      orderedList,
      atxHeading,
      htmlBlock,
    ],
    parseInline: [linkEnd, escape, entity, inlineCode, htmlTag, emphasis, hardBreak, linkStart, imageStart],
  });
}

/** The parser for strict CommonMark. */
export const parser: MarkdownParser = commonmarkParser();
