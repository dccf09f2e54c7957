// What the tree says about a position or a line, for all the editing commands.
import type { SyntaxNode } from "@lezer/common";
import { lineHead, pathAt, skipSpace } from "@quoin/prose";
import type { EditorState, Line, Text } from "@quoin/state";
import { markdownLanguage } from "../language";

const VERBATIM_BLOCK =
  /^(?:FencedCode|CodeBlock|HTMLBlock|CommentBlock|ProcessingInstructionBlock|BlockMath|FrontMatter)$/;

/** The Markdown nodes round `pos`, from the document inwards. */
export function nodesAt(state: EditorState, pos: number, side: -1 | 0 | 1): SyntaxNode[] {
  return pathAt(state, markdownLanguage, pos, side);
}

/** Whether a block holds code, or other text that is not Markdown. */
export function isVerbatim(node: SyntaxNode): boolean {
  return VERBATIM_BLOCK.test(node.name);
}

export function isParagraph(node: SyntaxNode): boolean {
  return node.name === "Paragraph" || node.name === "Task";
}

/** The nodes round the last character of a line, or round a blank line. */
export function nodesOfLine(state: EditorState, line: Line): SyntaxNode[] {
  return nodesAt(state, line.to, line.length > 0 ? -1 : 0);
}

/** The nodes round the text of a line, which may have ended before the spaces that trail it. */
export function blocksOfLine(state: EditorState, line: Line): SyntaxNode[] {
  const { length } = lineHead(state.doc, line).trimEnd();
  return length > 0 ? nodesAt(state, line.from + length, -1) : nodesOfLine(state, line);
}

/** Where a line's text starts after the marks of the containers in `path`, and its indentation. */
export function contentStart(doc: Text, line: Line, path: readonly SyntaxNode[]): number {
  let pos = skipSpace(doc, line.from, line.to);
  for (const node of path) {
    if (node.name === "Blockquote" && doc.sliceString(pos, pos + 1) === ">") pos++;
    else if (node.name === "ListItem" && node.firstChild!.from === pos) pos = node.firstChild!.to;
    pos = skipSpace(doc, pos, line.to);
  }
  return pos;
}

/** What a further line of the block that starts at `from` must begin with. */
export function continuationPrefix(doc: Text, from: number): string {
  const margin = lineHead(doc, { from: doc.lineAt(from).from, to: from });
  return margin.replace(/\[\^[^\]]*\]:\s*/, "    ").replace(/[^>\t]/g, " ");
}
