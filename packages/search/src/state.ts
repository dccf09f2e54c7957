import { type EditorState, StateEffect, type StateEffectType, StateField } from "@quoin/state";
import { settings } from "./config";
import { SearchQuery } from "./query/search-query";

/** A longer selection is not taken as the text to search for. */
const MAX_SEED_LENGTH = 100;

/** Sets the query. It needs `search()` in the configuration, or the panel to have been opened once. */
export const setSearchQuery: StateEffectType<SearchQuery> = StateEffect.define();
export const setPanelOpen = StateEffect.define<boolean>();

/** A query for the selected text, with the options of `current`; or `current` itself if there is no such text. */
export function queryFromSelection(state: EditorState, current?: SearchQuery): SearchQuery {
  const { from, to } = state.selection.main;
  const selected = to - from <= MAX_SEED_LENGTH ? state.doc.sliceString(from, to) : "";
  if (current && !selected) return current;
  const { caseSensitive, literal, regexp, wholeWord } = current ?? state.facet(settings);
  const search = literal ? selected : selected.replaceAll("\n", "\\n");
  return new SearchQuery({ search, caseSensitive, literal, regexp, wholeWord });
}

export const queryField = StateField.define<SearchQuery>({
  create: (state) => queryFromSelection(state),
  update: (query, { effects }) => effects.findLast((effect) => effect.is(setSearchQuery))?.value ?? query,
});

export const panelOpenField = StateField.define<boolean>({
  create: () => false,
  update: (open, { effects }) => effects.findLast((effect) => effect.is(setPanelOpen))?.value ?? open,
});

/** The current query. */
export function getSearchQuery(state: EditorState): SearchQuery {
  return state.field(queryField, false) ?? queryFromSelection(state);
}

/** Whether the search panel is open. */
export function searchPanelOpen(state: EditorState): boolean {
  return state.field(panelOpenField, false) ?? false;
}

/** The query whose matches are shown: a valid one, while the panel is open. */
export function shownQuery(state: EditorState): SearchQuery | null {
  const query = searchPanelOpen(state) ? state.field(queryField) : null;
  return query?.valid ? query : null;
}
