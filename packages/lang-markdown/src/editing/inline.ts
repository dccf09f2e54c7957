import type { SyntaxNode } from "@lezer/common";
import {
  childrenBetween,
  findNodes,
  type InlineStyle,
  type InlineSyntax,
  type Span,
  type Styled,
  textOf,
  toggleStyleCommand,
  trimSpan,
} from "@quoin/prose";
import type { EditorState, StateCommand, Text } from "@quoin/state";
import { markdownLanguage } from "../language";
import { isParagraph, isVerbatim, nodesAt } from "./context";

/** Inline nodes that other markup may start and end in. */
const OPEN = /^(?:Emphasis|StrongEmphasis|Strikethrough|Subscript|Superscript|Link)$/;
const BLOCK_MARK = /^(?:HeaderMark|TaskMarker|QuoteMark)$/;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const LETTER = /[\p{L}\p{N}]/u;

function holdsText(node: SyntaxNode): boolean {
  return isParagraph(node) || node.name === "TableCell" || /^(?:ATX|Setext)Heading/.test(node.name);
}

/** The part of a block or an inline node that lies between its marks. */
function contentOf(doc: Text, node: SyntaxNode): Span {
  const { firstChild: first, lastChild: last } = node;
  if (!holdsText(node)) {
    const close = node.name === "Link" ? node.getChildren("LinkMark")[1] : last;
    return { from: first!.to, to: close!.from };
  }
  const from = first?.from === node.from && BLOCK_MARK.test(first.name) ? first.to : node.from;
  let to = last?.name === "HeaderMark" && last.from >= from ? last.from : node.to;
  if (node.name.startsWith("Setext")) to = doc.lineAt(node.to).from - 1;
  // Without the extension for tasks, the tree has no node for the box.
  const isTask = node.prevSibling?.name === "ListMark" && /^\[[ xX]\] /.test(doc.sliceString(from, from + 4));
  return { from: isTask ? Math.min(to, from + 4) : from, to };
}

/** Narrows a span to the text of `node`, and widens it so that it cuts through no markup. */
function fit(doc: Text, node: SyntaxNode, span: Span, style: InlineStyle): Styled[] {
  const content = contentOf(doc, node);
  let { from, to } = trimSpan(doc, {
    from: Math.max(span.from, content.from),
    to: Math.min(span.to, content.to),
  });
  if (from >= to) return [];
  const children = childrenBetween(node, from, to).filter((child) => child.to > from && child.from < to);
  const [first] = children;
  if (first && OPEN.test(first.name) && first.name !== style.node) {
    const inner = contentOf(doc, first);
    if (inner.from <= from && to <= inner.to) return fit(doc, first, { from, to }, style);
  }
  if (first?.name === "QuoteMark" && first.from <= from) return fit(doc, node, { from: first.to, to }, style);
  const last = children.at(-1);
  if ((last?.name === "QuoteMark" || last?.name === "HardBreak") && last.to >= to - 1) {
    return fit(doc, node, { from, to: last.from }, style);
  }
  from = Math.min(from, first?.from ?? from);
  to = Math.max(to, last?.to ?? to);
  // A mark between a letter and punctuation cannot open or close.
  const charAt = (pos: number) => (pos < 0 ? "" : doc.sliceString(pos, pos + 1));
  if (style !== CODE) {
    if (from < (first?.from ?? to) && LETTER.test(charAt(from - 1)) && PUNCTUATION.test(charAt(from))) {
      return fit(doc, node, { from: from + 1, to }, style);
    }
    if (to > (last?.to ?? from) && LETTER.test(charAt(to)) && PUNCTUATION.test(charAt(to - 1))) {
      return fit(doc, node, { from, to: to - 1 }, style);
    }
  }
  return [{ from, to, absorbs: children.filter((child) => child.name === style.node) }];
}

/** Whether text typed at `pos` would be ordinary inline content. */
export function allowsMarkup(state: EditorState, pos: number): boolean {
  const path = nodesAt(state, pos, 0);
  const inner = path.at(-1);
  if (!inner || path.some(isVerbatim) || path.some(({ name }) => name === "LinkReference")) return false;
  const ended = nodesAt(state, pos, -1).find(isVerbatim);
  if (ended && ended.from < pos) return false;
  return (
    inner.type.is("Block") ||
    holdsText(inner) ||
    OPEN.test(inner.name) ||
    /^Table(?:Row|Header)$/.test(inner.name)
  );
}

/** The stretches of text in `span`, one for each block or cell. */
export function stretches(state: EditorState, span: Span, style: InlineStyle): Styled[] {
  const [top] = nodesAt(state, span.from, 1);
  return top
    ? findNodes(top, span, holdsText, isVerbatim).flatMap((node) => fit(state.doc, node, span, style))
    : [];
}

const CODE: InlineStyle = { node: "InlineCode", mark: "`" };

const syntax: InlineSyntax = {
  language: markdownLanguage,
  allowsMarkup,
  stretches,
  marksFor(doc, span, style) {
    if (style !== CODE) return [style.mark, style.mark];
    const text = textOf(doc, span);
    const runs = new Set(text.match(/`+/g));
    let mark = "`";
    while (runs.has(mark)) mark += "`";
    return text.startsWith("`") || text.endsWith("`") ? [mark + " ", " " + mark] : [mark, mark];
  },
  marksOf(doc, node) {
    const open = node.firstChild!;
    const close = node.lastChild!;
    const edges = doc.sliceString(open.to, open.to + 1) + doc.sliceString(close.from - 1, close.from);
    const padding = node.name === CODE.node && edges === "  " && close.from - open.to > 2 ? 1 : 0;
    return [
      { from: open.from, to: open.to + padding },
      { from: close.from - padding, to: close.to },
    ];
  },
};

/** Turns `*emphasis*` on or off for the selection, or for the word at the cursor. */
export const toggleEmphasis: StateCommand = toggleStyleCommand(syntax, { node: "Emphasis", mark: "*" });

/** Turns `**strong emphasis**` on or off for the selection, or for the word at the cursor. */
export const toggleStrong: StateCommand = toggleStyleCommand(syntax, { node: "StrongEmphasis", mark: "**" });

/** Turns inline code on or off for the selection, or for the word at the cursor. */
export const toggleCode: StateCommand = toggleStyleCommand(syntax, CODE);

/** Turns `~~strikethrough~~` on or off for the selection, or for the word at the cursor. */
export const toggleStrikethrough: StateCommand = toggleStyleCommand(syntax, {
  node: "Strikethrough",
  mark: "~~",
});
