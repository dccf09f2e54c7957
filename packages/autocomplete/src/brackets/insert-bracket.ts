import {
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type SelectionRange,
  type Transaction,
} from "@quoin/state";
import { addClosers, closersIn } from "./closers";
import { bracketConfig, charAfter, closerOf } from "./config";
import { QuoteContext } from "./quotes";

/** What to do at a selection range: put a pair round it, or type over the text after it. */
type Edit = { open: string; close: string } | { over: string };

/** Carries out each range's edit. If any range has none, the character is left to be typed plainly everywhere. */
function editAll(state: EditorState, editFor: (range: SelectionRange) => Edit | null): Transaction | null {
  const changes: ChangeSpec[] = [];
  const ranges: SelectionRange[] = [];
  const closers: number[] = [];
  let shift = 0;
  let reached = 0;
  for (const range of state.selection.ranges) {
    const edit = editFor(range);
    const { from, to } = range;
    if (!edit || from < reached) return null;
    if ("over" in edit) {
      reached = from + edit.over.length;
      changes.push({ from, to: reached, insert: edit.over });
      ranges.push(EditorSelection.cursor(reached + shift));
      continue;
    }
    const { open, close } = edit;
    if (range.empty) changes.push({ from, insert: open + close });
    else changes.push({ from, insert: open }, { from: to, insert: close });
    shift += open.length;
    ranges.push(
      range.empty
        ? EditorSelection.cursor(from + shift)
        : EditorSelection.range(range.anchor + shift, range.head + shift),
    );
    closers.push(to + shift);
    shift += close.length;
  }
  return state.update({
    changes,
    selection: EditorSelection.create(ranges, state.selection.mainIndex),
    effects: closers.length ? addClosers.of(closers) : [],
    userEvent: "input.type",
    scrollIntoView: true,
  });
}

function typeQuote(state: EditorState, quote: string, hasTriple: boolean, prefixes: readonly string[]) {
  const context = new QuoteContext(state, quote, prefixes);
  const closers = closersIn(state);
  const pair = { open: quote, close: quote };
  const triple = quote.repeat(3);
  return editAll(state, ({ empty, head: pos }) => {
    if (!empty) return pair;
    if (context.hasAt(pos, quote)) {
      if (context.startsNode(pos)) return pair;
      return closers.has(pos) ? { over: hasTriple && context.hasAt(pos, triple) ? triple : quote } : null;
    }
    const twoBack = pos - 2 * quote.length;
    if (hasTriple && context.hasAt(twoBack, quote + quote)) {
      const start = context.stringStart(twoBack);
      if (start >= 0 && context.startsNode(start)) return { open: quote, close: triple };
    }
    return context.isWordAt(pos) || context.stringStart(pos) < 0 || context.inString(pos) ? null : pair;
  });
}

/**
 * The transaction for typing `bracket`, if that should add its partner or pass over one that the editor added;
 * otherwise null. `closeBrackets` calls this for what the user types.
 */
export function insertBracket(state: EditorState, bracket: string): Transaction | null {
  const { doc, selection } = state;
  const { brackets, before, stringPrefixes } = bracketConfig(state);
  for (const open of brackets) {
    const close = closerOf(open);
    if (bracket === open) {
      if (close === open) return typeQuote(state, open, brackets.includes(open.repeat(3)), stringPrefixes);
      return editAll(state, ({ empty, head }) => {
        const next = empty ? charAfter(doc, head) : "";
        return !next.trim() || before.includes(next) ? { open, close } : null;
      });
    }
    if (bracket === close && closersIn(state).has(selection.main.from))
      return editAll(state, ({ empty, head }) =>
        empty && charAfter(doc, head) === close ? { over: close } : null,
      );
  }
  return null;
}
