import { combineConfig, type EditorState, type Extension, Facet, type Range } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { SearchCursor } from "../cursors/search-cursor";
import type { Span } from "../cursors/span";
import { WordEdges } from "../query/words";

type HighlightOptions = {
  /** With nothing selected, highlights the word at the cursor and its like. */
  highlightWordAroundCursor?: boolean;
  /** The shortest selection whose matches are highlighted. 1 by default. */
  minSelectionLength?: number;
  /** With more matches than this in the drawn text, none is highlighted. 100 by default. */
  maxMatches?: number;
  /** Highlights only whole words. */
  wholeWords?: boolean;
};

/** The longest text whose matches are highlighted. */
const MAX_LENGTH = 200;

const options = Facet.define<HighlightOptions, Required<HighlightOptions>>({
  combine: (given) =>
    combineConfig<Required<HighlightOptions>>(
      given,
      { maxMatches: 100, minSelectionLength: 1, wholeWords: false, highlightWordAroundCursor: false },
      { maxMatches: Math.min, minSelectionLength: Math.min, highlightWordAroundCursor: (a, b) => a || b },
    ),
});

const otherMark = Decoration.mark({ class: "cm-selectionMatch" });
const mainMark = Decoration.mark({ class: "cm-selectionMatch cm-selectionMatch-main" });

/** Like `wordAt`, but gives up on an endless word without reading it. */
function shortWordAt(state: EditorState, pos: number, words: WordEdges): Span | null {
  let [from, to] = [pos, pos];
  while (to - from <= 2 * MAX_LENGTH && words.wordBefore(from)) from--;
  while (to - from <= 2 * MAX_LENGTH && words.wordAfter(to)) to++;
  return to - from > MAX_LENGTH ? null : state.wordAt(pos);
}

/** The stretch whose like is to be highlighted. */
function subject(state: EditorState): (Span & { words: WordEdges | null }) | null {
  const { highlightWordAroundCursor, minSelectionLength, wholeWords } = state.facet(options);
  const { from, to, empty } = state.selection.main;
  if (state.selection.ranges.length > 1) return null;
  if (empty) {
    const words = highlightWordAroundCursor ? new WordEdges(state) : null;
    const word = words && shortWordAt(state, from, words);
    return word && { from: word.from, to: word.to, words };
  }
  if (to - from < minSelectionLength || to - from > MAX_LENGTH) return null;
  if (!wholeWords) return { from, to, words: null };
  const words = new WordEdges(state);
  return words.wordAfter(from) && words.wordBefore(to) && words.standsApart(from, to)
    ? { from, to, words }
    : null;
}

function decorate(view: EditorView): DecorationSet {
  const { state } = view;
  const sought = subject(state);
  if (!sought) return Decoration.none;
  const { main } = state.selection;
  const text = state.doc.sliceString(sought.from, sought.to);
  const marks: Range<Decoration>[] = [];
  for (const visible of view.visibleRanges)
    for (const { from, to } of new SearchCursor(state.doc, text, visible.from, visible.to)) {
      if (sought.words && !sought.words.standsApart(from, to)) continue;
      if (main.empty && from <= main.from && main.to <= to) marks.push(mainMark.range(from, to));
      else if (to <= main.from || from >= main.to) marks.push(otherMark.range(from, to));
      if (marks.length > state.facet(options).maxMatches) return Decoration.none;
    }
  return Decoration.set(marks);
}

class SelectionMatches {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({ view, state, startState, docChanged, selectionSet, viewportChanged }: ViewUpdate): void {
    if (docChanged || selectionSet || viewportChanged || state.facet(options) !== startState.facet(options))
      this.decorations = decorate(view);
  }
}

const selectionMatches = [
  ViewPlugin.fromClass(SelectionMatches, { decorations: (plugin) => plugin.decorations }),
  EditorView.baseTheme({
    ".cm-selectionMatch": { backgroundColor: "#5fd03c4d" },
    ".cm-searchMatch .cm-selectionMatch": { backgroundColor: "transparent" },
  }),
];

/**
 * Gives text that equals the selection the class `cm-selectionMatch`. The word at the cursor, where that is
 * highlighted, also gets `cm-selectionMatch-main`.
 */
export function highlightSelectionMatches(config?: HighlightOptions): Extension {
  return [selectionMatches, config ? options.of(config) : []];
}
