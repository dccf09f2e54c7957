import { EditorSelection, type EditorState, type StateEffect, type Text } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { MAX_SELECTED, settings } from "./config";
import type { Span } from "./cursors/span";
import type { Finder, Match } from "./query/finder";
import { finderOf } from "./scope";

/** How much text on each side of a match is read out with it. */
const SPOKEN_CONTEXT = 30;

/** Tells screen readers of a match, with the whole words round it. */
function announceMatch(state: EditorState, { from, to }: Span): StateEffect<unknown> {
  const { doc } = state;
  const line = doc.lineAt(from);
  const start = Math.max(line.from, from - SPOKEN_CONTEXT);
  const end = Math.min(doc.lineAt(to).to, to + SPOKEN_CONTEXT);
  let before = doc.sliceString(start, from);
  let after = doc.sliceString(to, end);
  if (start > line.from) before = before.replace(/^[\p{L}\p{N}_]*[^\p{L}\p{N}_]*(?=[^\p{L}\p{N}_])/u, "");
  if (end < doc.lineAt(to).to) after = after.replace(/[^\p{L}\p{N}_]+[\p{L}\p{N}_]*$/u, "");
  const text = before + doc.sliceString(from, Math.min(to, from + 1000)) + after;
  return EditorView.announce.of(
    `${state.phrase("current match")}. ${text} ${state.phrase("on line")} ${line.number}.`,
  );
}

/** A pattern can match nothing, right at the cursor. Moving on must then get past it. */
function neighbouringMatch(finder: Finder, state: EditorState, forward: boolean): Match | null {
  const { from, to, empty } = state.selection.main;
  const seek = (pos: number) =>
    forward ? finder.nextMatch(state, pos, pos) : finder.prevMatch(state, pos, pos);
  const match = seek(forward ? to : from);
  if (!match || !empty || match.from !== from || match.to !== to) return match;
  const positions = state.doc.length + 1;
  return seek((from + (forward ? 1 : -1) + positions) % positions);
}

/** Selects the next or the previous match of a valid query. */
export function goToMatch(view: EditorView, forward: boolean): boolean {
  const { state } = view;
  const match = neighbouringMatch(finderOf(state), state, forward);
  if (!match) return false;
  const selection = EditorSelection.single(match.from, match.to);
  view.dispatch({
    selection,
    effects: [announceMatch(state, match), state.facet(settings).scrollToMatch(selection.main, view)],
    userEvent: "select.search",
  });
  return true;
}

export function selectEveryMatch(view: EditorView): boolean {
  const matches = finderOf(view.state).matchAll(view.state, MAX_SELECTED);
  if (!matches?.length) return false;
  const ranges = matches.map(({ from, to }) => EditorSelection.range(from, to));
  view.dispatch({ selection: EditorSelection.create(ranges), userEvent: "select.search.matches" });
  return true;
}

export function replaceSelectedMatch(view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const finder = finderOf(state);
  const match = state.readOnly ? null : finder.nextMatch(state, from, from);
  if (!match) return false;

  const isSelected = match.from === from && match.to === to;
  const replaces = isSelected && match.precise;
  const changes = state.changes(replaces ? { from, to, insert: finder.getReplacement(match) } : []);
  const effects: StateEffect<unknown>[] = [];
  if (replaces) {
    const message = state.phrase("replaced match on line $", state.doc.lineAt(from).number);
    effects.push(EditorView.announce.of(`${message}.`));
  }
  let next: Match | null = match;
  if (isSelected && from === to) next = neighbouringMatch(finder, state, true);
  else if (isSelected || !match.precise) next = finder.nextMatch(state, match.from, match.to);
  const selection = next ? EditorSelection.single(next.from, next.to).map(changes) : undefined;
  if (next && selection)
    effects.push(announceMatch(state, next), state.facet(settings).scrollToMatch(selection.main, view));
  view.dispatch({ changes, selection, effects, userEvent: "input.replace" });
  return true;
}

export function replaceEveryMatch(view: EditorView): boolean {
  const { state } = view;
  if (state.readOnly) return false;
  const finder = finderOf(state);
  const changes: { from: number; to: number; insert: Text }[] = [];
  let last: { text: string; insert: Text } | undefined;
  for (const match of finder.matchAll(state, Infinity)!) {
    // Replacing part of a character would lose the rest of it.
    if (!match.precise) continue;
    const text = finder.getReplacement(match);
    if (last?.text !== text) last = { text, insert: state.toText(text) };
    changes.push({ from: match.from, to: match.to, insert: last.insert });
  }
  if (!changes.length) return false;
  const announcement = EditorView.announce.of(`${state.phrase("replaced $ matches", changes.length)}.`);
  view.dispatch({ changes, effects: announcement, userEvent: "input.replace.all" });
  return true;
}
