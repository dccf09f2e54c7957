import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import type { Range } from "./parser/source";

/** Whether `node` reaches the end of a partial tree, so that its true end is not known yet. */
function isCutShort(node: SyntaxNode, state: EditorState): boolean {
  const tree = syntaxTree(state);
  return tree.length < state.doc.length && node.to >= (tree.topNode.lastChild?.to ?? 0);
}

function foldBelow(pos: number, node: SyntaxNode, state: EditorState): Range | null {
  const from = state.doc.lineAt(pos).to;
  return from < node.to && !isCutShort(node, state) ? { from, to: node.to } : null;
}

function foldSection(node: SyntaxNode, state: EditorState): Range | null {
  const title = node.firstChild;
  const text = title?.getChild("TitleText");
  return text && title!.to < node.to ? foldBelow(text.from, node, state) : null;
}

function foldBlock(node: SyntaxNode, state: EditorState): Range | null {
  return foldBelow(node.from, node, state);
}

const BLOCKS = `Directive SubstitutionDefinition Comment Footnote Citation BulletList EnumeratedList ListItem
  DefinitionListItem FieldList Field OptionList OptionListItem LineBlock LiteralBlock DoctestBlock Table`;

/** A section folds after the text of its title, and a block after its first line. */
export const foldRules = { Section: foldSection, [BLOCKS.replace(/\s+/g, " ")]: foldBlock };
