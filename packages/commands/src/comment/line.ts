import type { EditorState, Line, TransactionSpec } from "@quoin/state";
import { linesOf } from "../text/lines";
import { hasTextAt, indentationEnd } from "../text/scan";
import { tokensAt } from "./tokens";
import type { Action } from "./tokens";

interface CommentLine {
  token: string;
  /** Where the line's comment token is, if it starts with one. */
  existing: number | null;
  /** Where a new token would go; null for a blank line among others, which is left alone. */
  slot: number | null;
}

/** The tokens of the lines of one range go in one column, that of the least indented text. */
function describeLines({ doc }: EditorState, lines: readonly Line[], token: string): CommentLine[] {
  const starts = lines.map((line) => indentationEnd(doc, line));
  const takesToken = (index: number) => lines.length === 1 || starts[index] < lines[index].to;
  const depth = lines.reduce(
    (least, line, index) => (takesToken(index) ? Math.min(least, starts[index] - line.from) : least),
    Infinity,
  );
  return lines.map((line, index) => ({
    token,
    existing: hasTextAt(doc, starts[index], token) ? starts[index] : null,
    slot: takesToken(index) ? line.from + depth : null,
  }));
}

function selectedLines(state: EditorState): CommentLine[] {
  let done = 0;
  return state.selection.ranges.flatMap((range) => {
    const lines = linesOf(state.doc, range, done);
    const token = lines.length > 0 && tokensAt(state, state.doc.lineAt(range.from).from).line;
    if (!token) return [];
    done = lines.at(-1)!.number;
    return describeLines(state, lines, token);
  });
}

/** The edit that adds or removes line comments on the selected lines; null if there is nothing to do. */
export function changeLineComments(state: EditorState, action: Action): TransactionSpec | null {
  const lines = selectedLines(state);
  if (action !== "remove" && lines.some(({ existing, slot }) => existing === null && slot !== null)) {
    const changes = state.changes(
      lines.flatMap(({ slot, token }) => (slot === null ? [] : { from: slot, insert: `${token} ` })),
    );
    return { changes, selection: state.selection.map(changes, 1) };
  }
  if (action === "add") return null;
  const changes = lines.flatMap(({ existing, token }) => {
    if (existing === null) return [];
    const end = existing + token.length;
    return { from: existing, to: hasTextAt(state.doc, end, " ") ? end + 1 : end };
  });
  return changes.length > 0 ? { changes } : null;
}
