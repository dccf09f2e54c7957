import { Prec, RangeSetBuilder } from "@quoin/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { bisect } from "./cursors/span";
import { finderOf, scopeField } from "./scope";
import { shownQuery } from "./state";

const plain = Decoration.mark({ class: "cm-searchMatch" });
const selected = Decoration.mark({ class: "cm-searchMatch cm-searchMatch-selected" });

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  if (!shownQuery(state)) return Decoration.none;
  const finder = finderOf(state);
  const { ranges } = state.selection;
  const marks = new RangeSetBuilder<Decoration>();
  let reached = 0;
  for (const visible of visibleRanges)
    finder.highlight(state, visible.from, visible.to, (from, to) => {
      if (from === to || from < reached) return;
      reached = to;
      const range = ranges[bisect(ranges.length, (index) => ranges[index].from >= from)];
      marks.add(from, to, range?.from === from && range.to === to ? selected : plain);
    });
  return marks.finish();
}

class MatchHighlighter {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({ view, state, startState, docChanged, selectionSet, viewportChanged }: ViewUpdate): void {
    const searchChanged =
      shownQuery(state) !== shownQuery(startState) ||
      state.field(scopeField) !== startState.field(scopeField, false);
    if (searchChanged || docChanged || selectionSet || viewportChanged) this.decorations = decorate(view);
  }
}

export const matchHighlighting = Prec.low(
  ViewPlugin.fromClass(MatchHighlighter, { decorations: (plugin) => plugin.decorations }),
);
