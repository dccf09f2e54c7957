import type { EditorState, Text, TransactionSpec } from "@quoin/state";
import { outerLines } from "../text/lines";
import type { Span } from "../text/lines";
import { hasTextAt, indentationEnd, skipSpace } from "../text/scan";
import { tokensAt } from "./tokens";
import type { Action, CommentTokens } from "./tokens";

type Marks = NonNullable<CommentTokens["block"]>;

/** How far from the ends of a span the marks of its comment are looked for. */
const SEARCH_DISTANCE = 50;

/** The marks of a comment whose content runs from `from` to `to`, each with one character of padding. */
function marksAround(
  doc: Text,
  { open, close }: Marks,
  from: number,
  to: number,
  limits: Span,
): Span[] | null {
  if (!hasTextAt(doc, from - open.length, open) || !hasTextAt(doc, to, close)) return null;
  const isPadding = (pos: number) =>
    pos >= limits.from && pos < limits.to && /\s/.test(doc.sliceString(pos, pos + 1));
  return [
    { from: from - open.length, to: isPadding(from) ? from + 1 : from },
    { from: isPadding(to - 1) ? to - 1 : to, to: to + close.length },
  ];
}

/** What to delete to undo a comment just outside or just inside `span`; null if there is none. */
function findComment(doc: Text, marks: Marks, span: Span): Span[] | null {
  const before = skipSpace(doc, span.from, Math.max(0, span.from - SEARCH_DISTANCE));
  const after = skipSpace(doc, span.to, Math.min(doc.length, span.to + SEARCH_DISTANCE));
  const outside = marksAround(doc, marks, before, after, { from: before, to: after });
  if (outside) {
    // Selected white space is content, not padding.
    outside[0].to = Math.min(outside[0].to, span.from);
    outside[1].from = Math.max(outside[1].from, span.to);
    return outside;
  }
  const start = skipSpace(doc, span.from, span.to) + marks.open.length;
  const end = skipSpace(doc, span.to, span.from) - marks.close.length;
  return start <= span.to && end >= span.from ? marksAround(doc, marks, start, end, span) : null;
}

/** The edit that adds or removes a block comment at each of `spans`; null if there is nothing to do. */
export function changeBlockComments(
  state: EditorState,
  action: Action,
  spans: readonly Span[],
): TransactionSpec | null {
  const additions = [];
  const removals = [];
  for (const span of spans) {
    const marks = tokensAt(state, span.from).block;
    if (!marks) return null;
    const comment = findComment(state.doc, marks, span);
    if (comment) removals.push(comment);
    else
      additions.push(
        { from: span.from, insert: `${marks.open} ` },
        { from: span.to, insert: ` ${marks.close}` },
      );
  }
  if (action !== "remove" && additions.length > 0) return { changes: additions };
  return action !== "add" && removals.length > 0 ? { changes: removals } : null;
}

/** The selected lines without their indentation, one span for each group of ranges that share lines. */
export function selectedLineSpans({ doc, selection }: EditorState): Span[] {
  const spans: Span[] = [];
  for (const range of selection.ranges) {
    const [first, last] = outerLines(doc, range);
    const previous = spans.at(-1);
    if (previous && previous.to > first.from) previous.to = last.to;
    else spans.push({ from: indentationEnd(doc, first), to: last.to });
  }
  return spans;
}
