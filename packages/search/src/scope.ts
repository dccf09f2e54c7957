import { type EditorState, type StateCommand, StateEffect, StateField } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView } from "@quoin/view";
import type { Span } from "./cursors/span";
import { Finder } from "./query/finder";
import { queryField, searchPanelOpen, setPanelOpen } from "./state";

/** Inclusive, so that a replacement at either end stays inside. */
const scopeMark = Decoration.mark({ class: "cm-searchScope", inclusive: true });

const setScope = StateEffect.define<DecorationSet | null>({
  map: (set, changes) => set && set.map(changes),
});

/** The stretches that searching is confined to. With their text deleted it is empty, not null: nothing is found. */
export const scopeField = StateField.define<DecorationSet | null>({
  create: () => null,
  update(scope, tr) {
    scope &&= scope.map(tr.changes);
    for (const effect of tr.effects) {
      if (effect.is(setScope)) scope = effect.value;
      else if (effect.is(setPanelOpen) && !effect.value) scope = null;
    }
    return scope;
  },
  provide: (field) => EditorView.decorations.from(field, (scope) => scope ?? Decoration.none),
});

const spanLists = new WeakMap<DecorationSet, Span[]>();

/** The stretches that searching and replacing are confined to, in order; or null if that is the whole document. */
export function getSearchScope(state: EditorState): readonly { from: number; to: number }[] | null {
  const scope = state.field(scopeField, false);
  if (!scope) return null;
  let spans = spanLists.get(scope);
  if (!spans) {
    spanLists.set(scope, (spans = []));
    for (const cursor = scope.iter(); cursor.value; cursor.next()) {
      // Edits can make neighbours meet, and no match may be found twice.
      const from = spans.length && spans.at(-1)!.to >= cursor.from ? spans.pop()!.from : cursor.from;
      spans.push({ from, to: cursor.to });
    }
  }
  return spans;
}

/** Confines searching and replacing to what is selected now, or lifts that. Closing the panel lifts it too. */
export const toggleSearchInSelection: StateCommand = ({ state, dispatch }) => {
  if (!searchPanelOpen(state)) return false;
  const marks = state.selection.ranges.flatMap(({ from, to }) =>
    from < to ? scopeMark.range(from, to) : [],
  );
  const scope = state.field(scopeField) ? null : Decoration.set(marks);
  if (scope && !marks.length) return false;
  dispatch(state.update({ effects: setScope.of(scope) }));
  return true;
};

/** Finds the current query in the current scope. */
export function finderOf(state: EditorState): Finder {
  return new Finder(state.field(queryField), getSearchScope(state));
}
