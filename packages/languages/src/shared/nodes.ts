import type { SyntaxNode, SyntaxNodeRef } from "@lezer/common";
import type { EditorState } from "@quoin/state";

/** No name is longer than this; the limit keeps a huge token from being read. */
const LONGEST_NAME = 500;

/** The text of a node that holds a name; empty without a node. */
export function nameIn(state: EditorState, node: SyntaxNodeRef | null | undefined): string {
  return node ? state.sliceDoc(node.from, Math.min(node.to, node.from + LONGEST_NAME)) : "";
}

/** `node` or its nearest ancestor with one of these names, within its own language. */
export function closest(node: SyntaxNode | null, ...names: string[]): SyntaxNode | null {
  while (node && !names.includes(node.name)) node = node.type.isTop ? null : node.parent;
  return node;
}

/** The items of a list written with whitespace between them. */
export function words(list: string): string[] {
  return list.match(/\S+/g) ?? [];
}
