import { NodeProp } from "@lezer/common";
import { getIndentation, IndentContext, indentString, syntaxTree } from "@quoin/language";
import { EditorSelection, Text } from "@quoin/state";
import type { EditorState, SelectionRange, StateCommand, TransactionSpec } from "@quoin/state";
import { edit } from "../target";
import type { Target } from "../target";
import { lineBreak } from "../text/lines";
import type { Span } from "../text/lines";
import { indentationOf, indentationWidth, skipSpace } from "../text/scan";

/** What takes the place of one range. */
interface Break extends Span {
  insert: Text;
  /** Where the cursor goes, counted from `from`. */
  cursor: number;
}

function asInput(spec: TransactionSpec): TransactionSpec {
  return { ...spec, scrollIntoView: true, userEvent: "input" };
}

function breakEach(target: Target, plan: (state: EditorState, range: SelectionRange) => Break): boolean {
  return edit(target, (state) =>
    asInput(
      state.changeByRange((range) => {
        const { cursor, ...changes } = plan(state, range);
        return { changes, range: EditorSelection.cursor(changes.from + cursor) };
      }),
    ),
  );
}

/** The space between an opening bracket and its partner, if `pos` is in it and it is blank and on one line. */
function emptyBrackets(state: EditorState, pos: number): Span | null {
  const { doc } = state;
  if (pos > 0 && ["()", "[]", "{}"].includes(doc.sliceString(pos - 1, pos + 1)))
    return { from: pos, to: pos };
  const parent = syntaxTree(state).resolveInner(pos);
  const open = parent.childBefore(pos);
  const close = parent.childAfter(pos);
  if (!open || !close || !open.type.prop(NodeProp.closedBy)?.includes(close.name)) return null;
  const gap = { from: open.to, to: close.from };
  const surrounds = gap.from <= pos && pos <= gap.to && gap.to <= doc.lineAt(gap.from).to;
  return surrounds && skipSpace(doc, gap.from, gap.to) === gap.to ? gap : null;
}

/** White space before the break is dropped only when it is shorter than this. */
const LONGEST_DROPPED_INDENTATION = 100;

function indentedBreak(state: EditorState, span: Span, brackets: Span | null): Break {
  const { doc } = state;
  const line = doc.lineAt(span.from);
  const context = new IndentContext(state, {
    simulateBreak: span.from,
    simulateDoubleBreak: brackets !== null,
  });
  const indentation = indentString(
    state,
    getIndentation(context, span.from) ?? indentationWidth(state, line),
  );
  const cursor = 1 + indentation.length;
  if (brackets) {
    const closing = indentString(state, context.lineIndent(line.from, -1));
    return { ...brackets, insert: Text.of(["", indentation, closing]), cursor };
  }
  // As in CodeMirror, the whole line must be blank, except near the start of the document, where it is enough
  // that as many characters are as there are before the cursor.
  const blankTo = Math.min(line.to, line.from + span.from);
  const leavesBlank =
    span.from - line.from < LONGEST_DROPPED_INDENTATION && skipSpace(doc, line.from, blankTo) === blankTo;
  return {
    from: leavesBlank ? line.from : span.from,
    to: skipSpace(doc, span.to, Math.max(span.to, line.to)),
    insert: Text.of(["", indentation]),
    cursor,
  };
}

/** Replaces each range with a bare line break. */
export const insertNewline: StateCommand = (target) =>
  edit(target, (state) => asInput(state.replaceSelection(lineBreak)));

/** Replaces each range with a line break and a copy of its line's leading white space. */
export const insertNewlineKeepIndent: StateCommand = (target) =>
  breakEach(target, ({ doc }, { from, to }) => {
    const insert = Text.of(["", indentationOf(doc, doc.lineAt(from))]);
    return { from, to, insert, cursor: insert.length };
  });

/**
 * Replaces each range with a line break, and indents the new line as the language says. A line left blank loses
 * its white space. Between a pair of brackets, the closing one moves to a line of its own.
 */
export const insertNewlineAndIndent: StateCommand = (target) =>
  breakEach(target, (state, range) =>
    indentedBreak(state, range, range.empty ? emptyBrackets(state, range.head) : null),
  );

/** Starts an indented line below each range, leaving the current line whole. */
export const insertBlankLine: StateCommand = (target) =>
  breakEach(target, (state, range) => {
    const { to } = state.doc.lineAt(range.to);
    return indentedBreak(state, { from: to, to }, null);
  });

/** Replaces each range with a line break, and keeps the cursor in front of it. */
export const splitLine: StateCommand = (target) =>
  breakEach(target, (_, { from, to }) => ({ from, to, insert: lineBreak, cursor: 0 }));
