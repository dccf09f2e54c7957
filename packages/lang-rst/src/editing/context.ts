// What the tree says about a position or a line, for all the editing commands.
import type { SyntaxNode } from "@lezer/common";
import { columnAt, pathAt, skipSpace, skipSpaceBack } from "@quoin/prose";
import type { EditorState, Line, Text } from "@quoin/state";
import { rstLanguage } from "../language";

export const TAB_SIZE = 8;

/** How far a new block is indented: as far as the text after `.. ` is. */
export const STEP = 3;

/** The rst nodes round `pos`, from the document inwards. */
export function nodesAt(state: EditorState, pos: number, side: -1 | 0 | 1): SyntaxNode[] {
  return pathAt(state, rstLanguage, pos, side);
}

/** The nodes round the end of a line's text, or round a blank line. Those in a table's cells are left out. */
export function blocksOfLine(state: EditorState, line: Line): SyntaxNode[] {
  const end = skipSpaceBack(state.doc, line.to, line.from);
  const path = nodesAt(state, end, end > line.from ? -1 : 0);
  const table = path.findIndex(({ name }) => name === "Table");
  return table < 0 ? path : path.slice(0, table + 1);
}

/** Whether a node holds code, or other text that is not read as blocks. */
export function isVerbatim(node: SyntaxNode): boolean {
  if (node.name !== "DirectiveBody")
    return /^(?:LiteralBlock|DoctestBlock|Comment|CodeText)$/.test(node.name);
  const first = node.firstChild;
  return !first || !(first.type.is("Block") || first.name === "LiteralMark");
}

export function columnOf(doc: Text, pos: number): number {
  return columnAt(doc, pos, TAB_SIZE);
}

/** The column at which a line's text starts, or at which a blank line ends. */
export function indentOf(doc: Text, line: Line): number {
  return columnOf(doc, skipSpace(doc, line.from, line.to));
}
