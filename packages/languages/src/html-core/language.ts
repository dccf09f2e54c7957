import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/html";
import {
  bracketMatchingHandle,
  foldNodeProp,
  indentNodeProp,
  LRLanguage,
  type TreeIndentContext,
} from "@quoin/language";
import { restartAfter } from "../shared/restart-point";
import { isClosed, isOpen } from "./elements";

function contentIndent(context: TreeIndentContext, element = context.node): number {
  const closes = context.textAfter.trimStart().startsWith("</");
  return context.lineIndent(element.from) + (closes ? 0 : context.unit);
}

/** The parser ends an unclosed element with its last content, yet a line after that is still inside it. */
function documentIndent(context: TreeIndentContext): number | null {
  const { node, pos, textAfter } = context;
  if (pos + textAfter.search(/\S|$/) < node.to) return context.continue();
  let innermost: SyntaxNode | undefined;
  for (let last = node.lastChild; last?.name === "Element" && last.to === node.to; last = last.lastChild)
    innermost = last;
  return innermost && isOpen(innermost) ? contentIndent(context, innermost) : null;
}

function elementIndent(context: TreeIndentContext): number | null {
  const { node, pos, textAfter } = context;
  return node.to <= pos + textAfter.search(/\S|$/) ? context.continue() : contentIndent(context);
}

function foldContent(element: SyntaxNode): { from: number; to: number } | null {
  const { firstChild, lastChild, to } = element;
  return firstChild?.name === "OpenTag"
    ? { from: firstChild.to, to: isClosed(element) ? lastChild!.from : to }
    : null;
}

/** HTML in which scripts and styles are plain text. Every variant of HTML shares its language data. */
export const htmlCoreLanguage: LRLanguage = LRLanguage.define({
  name: "html",
  parser: parser.configure({
    props: [
      foldNodeProp.add({ Element: foldContent }),
      bracketMatchingHandle.add({ "CloseTag OpenTag": (tag) => tag.getChild("TagName") }),
      indentNodeProp.add({
        Document: documentIndent,
        Element: elementIndent,
        "SelfClosingTag OpenTag CloseTag": (context) => context.column(context.node.from) + context.unit,
      }),
    ],
  }),
  languageData: {
    wordChars: "-_",
    commentTokens: { block: { open: "<!--", close: "-->" } },
    indentOnInput: /^\s*<\/[\w:.-]+[\s>]$/,
    restartPoint: restartAfter(/\n(?=<[a-z])/gi, /[\s>](?=<[a-z])/gi),
  },
});
