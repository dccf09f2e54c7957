import { combineConfig, Facet, type SelectionRange, type StateEffect } from "@quoin/state";
import { EditorView, type Panel } from "@quoin/view";

/** The options of `search`. */
export interface SearchConfig {
  /** Puts the panel above the editor instead of below. */
  top?: boolean;
  /** Starts with "match case" on. */
  caseSensitive?: boolean;
  /** Starts with a `literal` query. */
  literal?: boolean;
  /** Starts with "by word" on. */
  wholeWord?: boolean;
  /** Starts with "regexp" on. */
  regexp?: boolean;
  /**
   * Makes a panel of your own. It should show `getSearchQuery`, change it with `setSearchQuery`, and follow such
   * effects from elsewhere. Give the field that takes the focus the attribute `main-field="true"`.
   */
  createPanel?: (view: EditorView) => Panel;
  /** Makes the effect that scrolls to a match. By default, `EditorView.scrollIntoView` does. */
  scrollToMatch?: (range: SelectionRange, view: EditorView) => StateEffect<unknown>;
}

type Settings = SearchConfig & Required<Pick<SearchConfig, "scrollToMatch">>;

export const settings = Facet.define<SearchConfig, Settings>({
  combine: (configs) =>
    combineConfig<Settings>(configs, { scrollToMatch: (range) => EditorView.scrollIntoView(range) }),
});

/** The most matches that a command turns into selection ranges. */
export const MAX_SELECTED = 100_000;
