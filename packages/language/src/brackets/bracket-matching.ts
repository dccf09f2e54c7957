import { combineConfig, type EditorState, type Extension, Facet, type Range } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { syntaxTree } from "../parse/syntax-field";
import { drawnSpan } from "../spans";
import { type Config, matchBrackets, type MatchResult } from "./match-brackets";

/** With more cursors than this, only those in the viewport have their brackets matched. */
const FEW_CURSORS = 8;

const matching = Decoration.mark({ class: "cm-matchingBracket" });
const nonmatching = Decoration.mark({ class: "cm-nonmatchingBracket" });

function markBrackets({ start, end, matched }: MatchResult): Range<Decoration>[] {
  return (end ? [start, end] : [start]).map(({ from, to }) =>
    (matched ? matching : nonmatching).range(from, to),
  );
}

const bracketConfig = Facet.define<Config, Config>({
  combine: (configs) => combineConfig<Config>(configs, {}),
});

/** The bracket before the cursor goes first, and on each side the one that faces the cursor's outside. */
function matchAtCursor(state: EditorState, head: number, config: Config): MatchResult | null {
  const before =
    head > 0 && (matchBrackets(state, head, -1, config) ?? matchBrackets(state, head - 1, 1, config));
  if (before || config.afterCursor === false || head === state.doc.length) return before || null;
  return matchBrackets(state, head, 1, config) ?? matchBrackets(state, head + 1, -1, config);
}

function decorate(view: EditorView): DecorationSet {
  const { state } = view;
  const config = state.facet(bracketConfig);
  const { ranges } = state.selection;
  const drawn = ranges.length > FEW_CURSORS ? drawnSpan(view) : null;
  const marks: Range<Decoration>[] = [];
  for (const { empty, head } of ranges) {
    if (!empty || (drawn && (head < drawn.from || head > drawn.to))) continue;
    const match = matchAtCursor(state, head, config);
    if (match) marks.push(...(config.renderMatch ?? markBrackets)(match, state));
  }
  return Decoration.set(marks, true);
}

class BracketMarks {
  decorations: DecorationSet;
  private outdated = false;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({ view, state, startState, changes, docChanged, selectionSet, viewportChanged }: ViewUpdate): void {
    this.outdated ||=
      docChanged ||
      selectionSet ||
      syntaxTree(state) !== syntaxTree(startState) ||
      state.facet(bracketConfig) !== startState.facet(bracketConfig) ||
      (viewportChanged && state.selection.ranges.length > FEW_CURSORS);
    if (!this.outdated) return;
    // New marks beside the cursor would redraw the text that an input method is working on.
    this.outdated = view.composing;
    this.decorations = view.composing ? this.decorations.map(changes) : decorate(view);
  }
}

const bracketMarks = ViewPlugin.fromClass(BracketMarks, { decorations: (value) => value.decorations });

const bracketTheme = EditorView.baseTheme({
  "&.cm-focused .cm-matchingBracket": { backgroundColor: "#328c8252" },
  "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: "#bb555544" },
});

/** Highlights the bracket beside each cursor with its partner, and in another colour if it has none. */
export function bracketMatching(config: Config = {}): Extension {
  return [bracketConfig.of(config), bracketMarks, bracketTheme];
}
