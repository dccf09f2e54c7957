import type { NodeType, SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { isList } from "../parser/node-types";
import type { Range } from "../parser/source";
import { headingLevel, lastOfSection } from "./headings";

function afterFirstLine(node: SyntaxNode, state: EditorState): Range {
  return { from: state.doc.lineAt(node.from).to, to: node.to };
}

/** How nodes of a type fold, if they do. A list does not, so that its first item can. */
export function foldBlock(type: NodeType): typeof afterFirstLine | undefined {
  return type.is("Block") && !type.isTop && !isList(type.id) && !headingLevel(type)
    ? afterFirstLine
    : undefined;
}

/** Folds a heading's section: everything up to the next heading of its level or a higher one. */
export function foldSection(state: EditorState, lineStart: number, lineEnd: number): Range | null {
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(lineEnd, -1);
  for (; node && node.from >= lineStart; node = node.parent) {
    if (!headingLevel(node.type)) continue;
    const { to } = lastOfSection(node);
    return to > lineEnd ? { from: lineEnd, to } : null;
  }
  return null;
}
