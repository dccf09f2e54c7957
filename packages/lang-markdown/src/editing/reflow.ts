import type { SyntaxNode } from "@lezer/common";
import { type Change, columnAt, findNodes, reflow, reflowCommand, type Span, textOf } from "@quoin/prose";
import type { EditorState, StateCommand } from "@quoin/state";
import { continuationPrefix, isParagraph, isVerbatim, nodesAt } from "./context";
import { isTableDraft } from "./tables";

const VERBATIM = /^(?:InlineCode|HardBreak|HTMLTag|Comment|ProcessingInstruction|LinkTitle|URL|InlineMath)$/;
const MARKER = /^(?:[-+*_=:|]+$|#{1,6}$|\d{1,9}[.)]$|[>|]|```|~~~|<[a-zA-Z/!?]|\$\$|:::|\[\^[^\]]*\]:)/;
/** Lines that mean something to common extensions, whether or not this parser has them. */
const OWN_LINE = /^[ \t>]*(?:\[![a-zA-Z]+\]|:::.*|\$\$|\{[%{].*[%}]\})[ \t]*$/gm;

const PREFORMATTED = /^[ \t>]*\$\$[ \t]*$|<\/?(?:pre|textarea)\b/im;

function reflowNode(state: EditorState, node: SyntaxNode): Change[] {
  const { doc } = state;
  const text = textOf(doc, node);
  // Below a definition, quoted text that got a line to itself would be that definition's title.
  const mayBeTitle =
    /^["'(]/.test(text) &&
    node.prevSibling?.name === "LinkReference" &&
    node.prevSibling.to + 1 >= doc.lineAt(node.from).from;
  if (mayBeTitle || isTableDraft(doc, node) || PREFORMATTED.test(text)) return [];
  const verbatim: Span[] = findNodes(node, node, ({ name }) => VERBATIM.test(name));
  for (const { index, 0: line } of text.matchAll(OWN_LINE)) {
    verbatim.push({ from: node.from + index - 1, to: node.from + index + line.length + 1 });
  }
  const box = node.prevSibling?.name === "ListMark" && /^\[[ xX]\] /.test(text) ? 4 : 0;
  if (box > 0) verbatim.push({ from: node.from, to: node.from + box });
  return reflow(state, {
    from: node.from,
    to: node.to,
    column: columnAt(doc, node.from, 4),
    prefix: continuationPrefix(doc, node.from),
    marks: findNodes(node, node, ({ name }) => name === "QuoteMark"),
    verbatim: verbatim.sort((a, b) => a.from - b.from),
    isMarker: (word) => MARKER.test(word),
  });
}

/** Fills the selected paragraphs to `reflowWidth`, keeping hard breaks, code and the marks of their containers. */
export const reflowParagraph: StateCommand = reflowCommand({
  paragraphsIn(state, span) {
    const [top] = nodesAt(state, span.from, 1);
    return top ? findNodes(top, span, isParagraph, isVerbatim) : [];
  },
  reflowNode,
});
