import {
  type ChangeSet,
  type ChangeSpec,
  EditorState,
  type Extension,
  Facet,
  type Transaction,
} from "@quoin/state";
import { syntaxTree } from "../parse/syntax-field";
import { IndentContext, leadingSpace } from "./indent-context";
import { indentString } from "./indent-unit";
import { TreeIndentContext } from "./tree-indent";

/** Typing further into a line than this never reindents it. */
const LONGEST_TRIGGER = 200;

/**
 * Functions that are asked for a line's indentation before the syntax tree is. Each returns a column, null for
 * "like the line above", or undefined to pass.
 */
export const indentService =
  Facet.define<(context: IndentContext, pos: number) => number | null | undefined>();

/** The column to which the line at `pos` should be indented, or null if that is not known. */
export function getIndentation(context: IndentContext | EditorState, pos: number): number | null {
  const base = context instanceof EditorState ? new IndentContext(context) : context;
  for (const service of base.state.facet(indentService)) {
    const answer = service(base, pos);
    if (answer !== undefined) return answer;
  }
  const tree = syntaxTree(base.state);
  return pos <= tree.length ? TreeIndentContext.indent(base, tree, pos) : null;
}

/** The changes that reindent every line between two positions. Blank lines are emptied. */
export function indentRange(state: EditorState, from: number, to: number): ChangeSet {
  const reindented = new Map<number, number>();
  const context = new IndentContext(state, { overrideIndentation: (start) => reindented.get(start) ?? -1 });
  const changes: ChangeSpec[] = [];
  const { doc } = state;
  const last = doc.lineAt(Math.min(to, doc.length)).number;
  for (let number = doc.lineAt(from).number; number <= last; number++) {
    const line = doc.line(number);
    const wanted = getIndentation(context, line.from);
    if (wanted === null) continue;
    const present = leadingSpace(doc, line.from, line.to);
    const columns = present.length === line.length ? 0 : wanted;
    const insert = indentString(state, columns);
    if (insert === present) continue;
    reindented.set(line.from, columns);
    changes.push({ from: line.from, to: line.from + present.length, insert });
  }
  return state.changes(changes);
}

function reindentTyped(transaction: Transaction): ChangeSpec[] {
  const { startState, newDoc, newSelection } = transaction;
  const { head } = newSelection.main;
  const lineStart = newDoc.lineAt(head).from;
  if (head - lineStart > LONGEST_TRIGGER) return [];
  const triggers = startState.languageDataAt<RegExp>("indentOnInput", startState.selection.main.head);
  const typed = newDoc.sliceString(lineStart, head);
  if (!triggers.some((trigger) => typed.search(trigger) >= 0)) return [];

  const { state } = transaction;
  const changes: ChangeSpec[] = [];
  let done = -1;
  for (const range of newSelection.ranges) {
    const { from, to } = newDoc.lineAt(range.head);
    const columns = from === done ? null : getIndentation(state, from);
    done = from;
    if (columns === null) continue;
    const present = leadingSpace(newDoc, from, to);
    const insert = indentString(state, columns);
    if (insert !== present) changes.push({ from, to: from + present.length, insert });
  }
  return changes;
}

const reindentFilter = EditorState.transactionFilter.of((transaction) => {
  const typing = transaction.isUserEvent("input.type") || transaction.isUserEvent("input.complete");
  const changes = typing && transaction.docChanged ? reindentTyped(transaction) : [];
  return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
});

/**
 * Reindents a line when, after typing, its text up to the cursor matches the regular expression that the
 * language has as `indentOnInput` in its data, such as `/^\s*\}$/`.
 */
export function indentOnInput(): Extension {
  return reindentFilter;
}
