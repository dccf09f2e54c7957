import { EditorSelection, type EditorState, type StateCommand } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { MAX_SELECTED } from "../config";
import { SearchCursor } from "../cursors/search-cursor";
import { bisect, type Span } from "../cursors/span";

const selectWords: StateCommand = ({ state, dispatch }) => {
  const { ranges, mainIndex } = state.selection;
  const words = ranges.map(({ head }) => state.wordAt(head) ?? EditorSelection.cursor(head));
  const selection = EditorSelection.create(words, mainIndex);
  if (selection.eq(state.selection)) return false;
  dispatch(state.update({ selection }));
  return true;
};

function isWord(state: EditorState, { from, to }: Span, at: number): boolean {
  const word = state.wordAt(at);
  return word?.from === from && word.to === to;
}

/** The first occurrence of `text` after the selection or else, from the top, the first that is not selected. */
function unselectedOccurrence(state: EditorState, text: string): Span | null {
  const { ranges, main } = state.selection;
  const last = ranges[ranges.length - 1];
  const wholeWords = isWord(state, main, main.head);
  const isSelected = ({ from }: Span) =>
    ranges[bisect(ranges.length, (index) => ranges[index].from >= from)]?.from === from;
  for (const [from, to] of [
    [last.to, state.doc.length],
    [0, last.from],
  ])
    for (const match of new SearchCursor(state.doc, text, from, to))
      if (!isSelected(match) && (!wholeWords || isWord(state, match, match.from))) return match;
  return null;
}

/**
 * Adds the next occurrence of the selected text to the selection. If that text is a word, only words count. Cursors
 * first grow to the words that they are in.
 */
export const selectNextOccurrence: StateCommand = ({ state, dispatch }) => {
  const { doc, selection } = state;
  if (selection.ranges.some(({ empty }) => empty)) return selectWords({ state, dispatch });
  const text = doc.sliceString(selection.main.from, selection.main.to);
  if (selection.ranges.some(({ from, to }) => doc.sliceString(from, to) !== text)) return false;
  const next = unselectedOccurrence(state, text);
  if (!next) return false;
  dispatch(
    state.update({
      selection: selection.addRange(EditorSelection.range(next.from, next.to), false),
      effects: EditorView.scrollIntoView(next.to),
    }),
  );
  return true;
};

/** Selects every occurrence of the selected text, unless there are more than 100,000. */
export const selectSelectionMatches: StateCommand = ({ state, dispatch }) => {
  const { doc, selection } = state;
  const { main } = selection;
  if (main.empty || selection.ranges.length > 1) return false;
  const ranges = [];
  for (const { from, to } of new SearchCursor(doc, doc.sliceString(main.from, main.to)))
    if (ranges.push(EditorSelection.range(from, to)) > MAX_SELECTED) return false;
  if (!ranges.length) return false;
  const mainIndex = ranges.findIndex(({ from }) => from === main.from);
  dispatch(
    state.update({
      selection: EditorSelection.create(ranges, Math.max(0, mainIndex)),
      userEvent: "select.search.matches",
    }),
  );
  return true;
};
