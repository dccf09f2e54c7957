// In Python, indentation decides which block a line is in. So a line stays in the block that its present
// indentation puts it in, and only a new line or a clause such as `else` is placed by what precedes it.
import type { SyntaxNode } from "@lezer/common";
import type { TreeIndentContext } from "@quoin/language";
import { closest } from "../shared/nodes";

/** The statements that each clause can continue. */
const CONTINUES: Record<string, readonly string[]> = {
  elif: ["IfStatement"],
  else: ["IfStatement", "ForStatement", "WhileStatement", "TryStatement"],
  except: ["TryStatement"],
  finally: ["TryStatement"],
  case: ["MatchClause"],
};

/** The last token before `pos` that is not a comment. */
function codeBefore(parent: SyntaxNode, pos: number): SyntaxNode | null {
  for (let node = parent.childBefore(pos); node; node = node.prevSibling) {
    if (node.name === "Comment" || node.from === node.to) continue;
    const token = node.firstChild ? codeBefore(node, pos) : node;
    if (token) return token;
  }
  return null;
}

function blockAround(node: SyntaxNode | null): SyntaxNode | null {
  return closest(node, "Body", "MatchBody");
}

function firstStatement(block: SyntaxNode): SyntaxNode | null {
  let node = block.firstChild!.nextSibling;
  while (node && (node.name === "Comment" || node.type.isError)) node = node.nextSibling;
  return node;
}

/** The indentation that the line at `pos` has in the document, whatever reindenting has decided for it. */
function presentIndent(context: TreeIndentContext, pos: number): number {
  const { from, to } = context.state.doc.lineAt(pos);
  const start = context.state.sliceDoc(from, Math.min(to, from + 1000));
  return context.countColumn(start, start.search(/\S|$/));
}

/** The indentation of a line that starts a statement or a clause. */
export function blockIndent(context: TreeIndentContext): number {
  const { pos, unit, state } = context;
  const previous = codeBefore(closest(context.node, "Script") ?? context.node, pos);
  const line = state.doc.lineAt(pos);
  // A line that is broken off from a statement, or has nothing on it, has no indentation of its own to go by.
  const unplaced =
    line.length === 0 ? context.simulatedBreak === null : previous !== null && previous.to > line.from;
  const present = unplaced ? Infinity : presentIndent(context, pos);
  const clause = /^\s*(else(?=\s*:)|elif\b|except\b|finally\b|case(?=\s.*:))/.exec(context.textAfter)?.[1];

  for (let block = blockAround(previous); block; block = blockAround(block.parent)) {
    const statement = block.parent!;
    const header = presentIndent(context, statement.from);
    if (clause && CONTINUES[clause].includes(statement.name) && header <= present)
      return context.lineIndent(statement.from);
    const first = firstStatement(block);
    if (block.from === previous!.from && (!first || first.from >= pos))
      return context.lineIndent(statement.from) + unit;
    const onHeaderLine = !first || state.doc.lineAt(first.from).from <= block.from;
    const left = present <= header && (codeBefore(block, block.to)?.from ?? 0) < pos;
    if (onHeaderLine || left || (clause && clause !== "case")) continue;
    // The block's own width counts, not the editor's unit: a statement at any other would be an error.
    return context.lineIndent(first.from);
  }
  return clause && !unplaced ? present : scriptIndent(context);
}

/** Python that is nested in another language may be indented as a whole. */
function scriptIndent(context: TreeIndentContext): number {
  const script = closest(context.node, "Script");
  return script?.parent ? context.lineIndent(script.firstChild?.from ?? script.from) : 0;
}
