import type { NestedParse, Parser } from "@lezer/common";
import type { Embedder, MarkdownExtension } from "../config";
import type { Element } from "../element";
import { Type } from "../node-types";
import type { Range } from "../source";

/** The parts of `element` that none of its children, which are containers' marks, cover. */
export function uncovered(element: Element): Range[] {
  const ranges: Range[] = [];
  let { from } = element;
  for (const child of element.children) {
    ranges.push({ from, to: child.from });
    from = child.to;
  }
  ranges.push({ from, to: element.to });
  return ranges;
}

/** Returns an extension that parses the contents of code blocks, and raw HTML, in their own languages. */
export function parseCode(config: {
  /**
   * Chooses the parser for a code block, or returns null to leave it alone. `info` is the text after the
   * opening fence; it is empty for an indented block.
   */
  codeParser?: (info: string) => null | Parser;
  /** The parser for HTML blocks and inline tags. */
  htmlParser?: Parser;
}): MarkdownExtension {
  const { codeParser, htmlParser } = config;
  const embed: Record<string, Embedder> = {};
  if (codeParser) {
    embed.CodeBlock = embed.FencedCode = ({ type, children }, read): NestedParse | null => {
      const info = children.find((child) => child.type === Type.CodeInfo);
      const parser = codeParser(info ? read(info.from, info.to) : "");
      const overlay = children.filter((child) => child.type === Type.CodeText);
      return parser ? { parser, overlay, bracketed: type === Type.FencedCode } : null;
    };
  }
  if (htmlParser) {
    embed.HTMLBlock =
      embed.CommentBlock =
      embed.HTMLTag =
        (element) => ({ parser: htmlParser, overlay: uncovered(element) });
  }
  return { embed };
}
