import { NodeProp, type NodeIterator, type SyntaxNode } from "@lezer/common";
import { type EditorState, Facet } from "@quoin/state";
import { syntaxTree } from "../parse/syntax-field";
import type { Span } from "../spans";

/** A node that ends this close to the end of a partial tree may have been closed only by the cut. */
const NEAR_THE_CUT = 50;

/** Functions that are asked, before the syntax tree is, for a range that starts on a line and ends after it. */
export const foldService =
  Facet.define<
    (state: EditorState, lineStart: number, lineEnd: number) => { from: number; to: number } | null
  >();

/** On a node type: gives the range to hide when such a node is folded. */
export const foldNodeProp = new NodeProp<
  (node: SyntaxNode, state: EditorState) => { from: number; to: number } | null
>();

/** For `foldNodeProp`: the range between a node's first child and its last, such as its brackets. */
export function foldInside(node: SyntaxNode): { from: number; to: number } | null {
  const { firstChild, lastChild } = node;
  if (!firstChild || !lastChild || firstChild.to >= lastChild.from) return null;
  return { from: firstChild.to, to: lastChild.type.isError ? node.to : lastChild.from };
}

function foldInTree(state: EditorState, lineStart: number, lineEnd: number): Span | null {
  const tree = syntaxTree(state);
  if (tree.length < lineEnd) return null;
  const wasCut = (node: SyntaxNode): boolean => {
    if (tree.length === state.doc.length || node.to < tree.length - NEAR_THE_CUT) return false;
    const last = node.lastChild;
    return last !== null && last.type.isError && last.to === node.to;
  };
  // Of the nodes that start on the line the outermost wins; one that starts earlier only if there is no other.
  let best: Span | null = null;
  for (let link: NodeIterator | null = tree.resolveStack(lineEnd, 1); link; link = link.next) {
    const { node } = link;
    if (node.from > lineEnd || node.to <= lineEnd) continue;
    if (best && node.from < lineStart) break;
    const fold = node.type.prop(foldNodeProp);
    const range = fold && !wasCut(node) ? fold(node, state) : null;
    if (range && range.from >= lineStart && range.from <= lineEnd && range.to > lineEnd) best = range;
  }
  return best;
}

/** The range that folding this line would hide, from the fold services or else the syntax tree; or null. */
export function foldable(
  state: EditorState,
  lineStart: number,
  lineEnd: number,
): { from: number; to: number } | null {
  for (const service of state.facet(foldService)) {
    const range = service(state, lineStart, lineEnd);
    if (range) return range;
  }
  return foldInTree(state, lineStart, lineEnd);
}
