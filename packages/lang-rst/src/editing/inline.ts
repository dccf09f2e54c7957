import type { SyntaxNode } from "@lezer/common";
import {
  childrenBetween,
  findNodes,
  type InlineStyle,
  type InlineSyntax,
  type Span,
  type Styled,
  toggleStyleCommand,
  trimSpan,
} from "@quoin/prose";
import type { EditorState, StateCommand, Text } from "@quoin/state";
import { rstLanguage } from "../language";
import { blocksOfLine, isVerbatim, nodesAt } from "./context";
import { textAbove } from "./indentation";

const HOLDS_TEXT = /^(?:Paragraph|TitleText|Term|Classifier|FieldName|Line|Attribution)$/;
const STYLE = /^(?:Emphasis|Strong|Literal)$/;
/** Markup is recognized only after and before these. Elsewhere an escaped space, which is not shown, sets it off. */
const BEFORE_MARKUP = /^$|[\s\-:/'"<([{]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Ps}\p{Pi}\p{Pf}]/u;
const AFTER_MARKUP = /^$|[\s\-.,:;!?\\/'")\]}>]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Pe}\p{Pi}\p{Pf}]/u;
const JOINER = "\\ ";

/** Whether text typed at `pos` would be ordinary inline content. */
export function allowsMarkup(state: EditorState, pos: number): boolean {
  const { doc } = state;
  const line = doc.lineAt(pos);
  const inner = nodesAt(state, pos, 0).at(-1);
  const blocks = blocksOfLine(state, line);
  if (!inner || inner.type.is("Inline") || inner.parent?.type.is("Inline") || blocks.some(isVerbatim))
    return false;
  if (blocks.some(({ name }) => name === "Target" || name === "DirectiveOption" || name === "TitleAdornment"))
    return false;
  // A blank line that is indented below code is about to be more of it.
  const above = line.length > 0 && blocks.at(-1)!.to < line.from ? textAbove(doc, line) : null;
  return !(above && blocksOfLine(state, above).some(isVerbatim));
}

/** Inline markup does not nest. Other styles give way, and references and roles are left out. */
function split(doc: Text, block: SyntaxNode, span: Span): Styled[] {
  const stretches: Styled[] = [];
  let from = Math.max(span.from, block.from);
  let to = Math.min(span.to, block.to);
  let absorbs: SyntaxNode[] = [];
  const close = (end: number) => {
    const trimmed = trimSpan(doc, { from, to: end });
    if (trimmed.from < trimmed.to) stretches.push({ ...trimmed, absorbs });
    absorbs = [];
  };
  for (const child of childrenBetween(block, from, to)) {
    if (child.to <= from || child.from >= to || child.name === "UnclosedMark") continue;
    if (STYLE.test(child.name) || child.name === "Escape") {
      from = Math.min(from, child.from);
      to = Math.max(to, child.to);
      if (child.name !== "Escape") absorbs.push(child);
    } else {
      close(child.from);
      from = child.to;
    }
  }
  close(to);
  return stretches;
}

/** The stretches of plain or styled text in `span`. */
export function stretches(state: EditorState, span: Span, style?: InlineStyle): Styled[] {
  const [top] = nodesAt(state, span.from, 1);
  const blocks = top ? findNodes(top, span, ({ name }) => HOLDS_TEXT.test(name), isVerbatim) : [];
  const found = blocks.flatMap((block) => split(state.doc, block, span));
  if (style?.node === "Literal") return found;
  // A literal that is only a part of the text keeps its look, and the style goes round it.
  return found.flatMap((stretch) => {
    const literals = stretch.absorbs.filter(({ name }) => name === "Literal");
    if (literals[0]?.from === stretch.from && literals[0].to === stretch.to) return stretch;
    return [...literals, null].flatMap((literal, index) => {
      const part = trimSpan(state.doc, {
        from: literals[index - 1]?.to ?? stretch.from,
        to: literal?.from ?? stretch.to,
      });
      const absorbs = stretch.absorbs.filter(({ from, to }) => from >= part.from && to <= part.to);
      return part.from < part.to ? { ...part, absorbs } : [];
    });
  });
}

/** `open` and `close`, with what it takes for them to be recognized round `span`. */
export function setOff(doc: Text, { from, to }: Span, open: string, close: string): [string, string] {
  return [
    BEFORE_MARKUP.test(doc.sliceString(Math.max(0, from - 1), from)) ? open : JOINER + open,
    AFTER_MARKUP.test(doc.sliceString(to, to + 1)) ? close : close + JOINER,
  ];
}

const syntax: InlineSyntax = {
  language: rstLanguage,
  allowsMarkup,
  stretches,
  marksFor: (doc, span, { mark }) => setOff(doc, span, mark, mark),
  marksOf(doc, node) {
    const joiner = (from: number) => (from >= 0 && doc.sliceString(from, from + 2) === JOINER ? 2 : 0);
    return [
      {
        from: node.from - (node.prevSibling?.name === "Escape" ? joiner(node.from - 2) : 0),
        to: node.firstChild!.to,
      },
      { from: node.lastChild!.from, to: node.to + joiner(node.to) },
    ];
  },
};

/** Turns `*emphasis*` on or off for the selection, or for the word at the cursor. */
export const toggleEmphasis: StateCommand = toggleStyleCommand(syntax, { node: "Emphasis", mark: "*" });

/** Turns `**strong emphasis**` on or off for the selection, or for the word at the cursor. */
export const toggleStrong: StateCommand = toggleStyleCommand(syntax, { node: "Strong", mark: "**" });

/** Turns an inline literal on or off for the selection, or for the word at the cursor. */
export const toggleLiteral: StateCommand = toggleStyleCommand(syntax, { node: "Literal", mark: "``" });
