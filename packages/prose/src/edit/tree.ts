import type { SyntaxNode, Tree } from "@lezer/common";
import { ensureSyntaxTree, type Language, languageDataProp, syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";

/** How much text after the selection a command wants parsed: the rest of a list or a table. */
const LOOK_AHEAD = 32_768;
/** The milliseconds that a command waits for the parser. */
const PATIENCE = 50;

const attempts = new WeakMap<EditorState, Tree>();

/** The tree for a command to read. It reaches past the selection, unless the parser is far behind. */
export function editingTree(state: EditorState): Tree {
  const upto = Math.min(state.doc.length, state.selection.ranges.at(-1)!.to + LOOK_AHEAD);
  const known = syntaxTree(state);
  if (known.length >= upto) return known;
  // However many cursors ask, a state waits once.
  let tree = attempts.get(state);
  if (!tree) attempts.set(state, (tree = ensureSyntaxTree(state, upto, PATIENCE) ?? known));
  return tree;
}

/**
 * The nodes of `language` round `pos`, from its top node inwards. Empty if the position is outside that
 * language or not parsed yet. Embedded code is left out, even if it is in the same language.
 */
export function pathAt(state: EditorState, language: Language, pos: number, side: -1 | 0 | 1): SyntaxNode[] {
  const tree = editingTree(state);
  if (tree.length < pos) return [];
  const path = [];
  for (let node: SyntaxNode | null = tree.resolveInner(pos, side); node; node = node.parent) path.push(node);
  path.reverse();
  const start = path.findIndex((node) => node.type.prop(languageDataProp) === language.data);
  if (start < 0) return [];
  const end = path.findIndex((node, index) => index > start && node.type.isTop);
  return path.slice(start, end < 0 ? path.length : end);
}

/** The children of `node` that overlap or touch the span, found without walking past the others. */
export function childrenBetween(node: SyntaxNode, from: number, to: number): SyntaxNode[] {
  const children = [];
  for (let child = node.childAfter(from - 1); child && child.from <= to; child = child.nextSibling) {
    children.push(child);
  }
  return children;
}

/** The outermost nodes below `root` that pass `test` and touch the span, outside the nodes that `skip` names. */
export function findNodes(
  root: SyntaxNode,
  span: { readonly from: number; readonly to: number },
  test: (node: SyntaxNode) => boolean,
  skip?: (node: SyntaxNode) => boolean,
): SyntaxNode[] {
  return childrenBetween(root, span.from, span.to).flatMap((child) => {
    if (test(child)) return [child];
    return child.type.isTop || skip?.(child) ? [] : findNodes(child, span, test, skip);
  });
}
