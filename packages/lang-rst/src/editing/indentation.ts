// The columns that mean something at a line: those at which the constructs above it take their content.
import type { SyntaxNode } from "@lezer/common";
import { getIndentation, type IndentContext, indentService } from "@quoin/language";
import { contentColumn, isBlank, Item, lineHead, skipSpace } from "@quoin/prose";
import type { EditorState, Extension, Line, Text } from "@quoin/state";
import { rstLanguage } from "../language";
import { blocksOfLine, columnOf, indentOf, isVerbatim, nodesAt, STEP } from "./context";
import { listSyntax } from "./lists";

/** Nodes whose lines after the first are indented, by as much as the writer likes. */
const HANGING =
  /^(?:Field|OptionListItem|Footnote|Citation|Directive|DirectiveOption|SubstitutionDefinition|Comment|Target|Line)$/;
const INDENTED = /^(?:Definition|BlockQuote|LiteralBlock)$/;

/** How many lines are searched for text, or for the least indentation. */
const REACH = 100;

/** The nearest line above that has text. */
export function textAbove(doc: Text, line: Line): Line | null {
  for (let number = line.number - 1; number >= Math.max(1, line.number - REACH); number--) {
    const above = doc.line(number);
    if (!isBlank(doc, above)) return above;
  }
  return null;
}

/** The column of a node's content, as its lines before `limit` have it; null if it is no container. */
export function bodyColumn(doc: Text, node: SyntaxNode, limit = node.to): number | null {
  const item = Item.of(node);
  if (item) return contentColumn(doc, listSyntax, item);
  if (INDENTED.test(node.name)) return columnOf(doc, node.from);
  if (!HANGING.test(node.name) || node.parent?.name === "SubstitutionDefinition") return null;
  let least = Infinity;
  let line = doc.lineAt(node.from);
  for (let count = 0; count < REACH && line.to + 1 < Math.min(limit, node.to); count++) {
    line = doc.lineAt(line.to + 1);
    if (!isBlank(doc, line)) least = Math.min(least, indentOf(doc, line));
  }
  if (least < Infinity) return least;
  if (node.name === "OptionListItem") return columnOf(doc, node.lastChild!.from);
  return columnOf(doc, node.from) + (node.name === "Line" ? 2 : STEP);
}

/** The column of the paragraph that ends with the `::` in `path`, if there is one. */
export function literalIntroduction(doc: Text, path: readonly SyntaxNode[]): number | null {
  const mark = path.at(-1);
  if (mark?.name !== "LiteralMark") return null;
  const paragraph = mark.parent!.name === "Paragraph" ? mark.parent! : mark;
  const line = doc.lineAt(mark.from);
  return paragraph.from < line.from ? indentOf(doc, line) : paragraphColumn(doc, paragraph);
}

/** The column of a paragraph's lines after the first, whether or not it has any. */
export function paragraphColumn(doc: Text, paragraph: SyntaxNode): number {
  const line = doc.lineAt(paragraph.from);
  if (paragraph.to > line.to) return indentOf(doc, doc.lineAt(line.to + 1));
  for (let node = paragraph.parent; node && node.from >= line.from; node = node.parent) {
    const column = bodyColumn(doc, node);
    if (column !== null) return column;
    if (node.name === "Directive") return bodyColumn(doc, node.parent!)!;
  }
  return columnOf(doc, paragraph.from);
}

/** The columns, in order, at which `line` would belong to one of the constructs that are open above it. */
export function stopsAt(state: EditorState, line: Line): number[] {
  const { doc } = state;
  const above = textAbove(doc, line);
  const path = above ? blocksOfLine(state, above) : [];
  const stops = path.flatMap((node) => bodyColumn(doc, node, line.from) ?? []);
  const introduction = literalIntroduction(doc, path);
  if (introduction !== null) stops.push(introduction + STEP);
  return [...new Set([0, ...stops])].sort((a, b) => a - b);
}

/** The indentation of the line that a break at `pos` starts, if that is to go on with the same construct. */
export function continuationIndent(state: EditorState, pos: number): number {
  const { doc } = state;
  const line = doc.lineAt(pos);
  const own = Math.min(indentOf(doc, line), columnOf(doc, pos));
  if (pos <= skipSpace(doc, line.from, line.to)) return own;
  const path = blocksOfLine(state, line);
  const introduction = isBlank(doc, { from: pos, to: line.to }) ? literalIntroduction(doc, path) : null;
  if (introduction !== null) return introduction + STEP;
  const opened = path.filter((node) => node.from >= line.from && node.from < pos);
  const column = opened.map((node) => bodyColumn(doc, node)).findLast((found) => found !== null);
  const flush = opened.find((node) => node.name === "Table" || node.name === "DoctestBlock");
  return flush ? columnOf(doc, flush.from) : (column ?? own);
}

/** The contexts for which the question has been passed on to an embedded language. */
const deferring = new WeakSet<IndentContext>();

/** What the language of a code block asks for, kept within the block; null outside such a language. */
function codeIndent(context: IndentContext, pos: number): number | null {
  const { state } = context;
  const code = nodesAt(state, pos, -1).find(({ name }) => name === "CodeText");
  if (!code || !isVerbatim(code.parent!) || rstLanguage.isActiveAt(state, pos)) return null;
  deferring.add(context);
  try {
    const column = getIndentation(context, pos);
    return column === null || column < columnOf(state.doc, code.from) ? null : column;
  } finally {
    deferring.delete(context);
  }
}

/** Indentation is meaning in rst, so only new and blank lines are ever given another. */
export const rstIndentation: Extension = indentService.of((context, pos) => {
  const { state, simulatedBreak } = context;
  const { doc } = state;
  const line = doc.lineAt(pos);
  if (deferring.has(context) || blocksOfLine(state, line).length === 0) return undefined;
  if (simulatedBreak === pos) return codeIndent(context, pos) ?? continuationIndent(state, pos);
  const above = isBlank(doc, line) ? textAbove(doc, line) : null;
  // The editor's tab stops need not be those of rst.
  if (!above) return /^ *\t/.test(lineHead(doc, line)) ? null : context.lineIndent(pos);
  return blocksOfLine(state, above).some(isVerbatim)
    ? indentOf(doc, above)
    : continuationIndent(state, above.to);
});
