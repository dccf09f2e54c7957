import { type Extension, StateEffect } from "@quoin/state";
import { type Command, type EditorView, getPanel, type Panel, showPanel } from "@quoin/view";
import { type SearchConfig, settings } from "./config";
import { matchHighlighting } from "./highlight";
import { SearchPanel } from "./panel/search-panel";
import { searchTheme } from "./panel/theme";
import { scopeField } from "./scope";
import {
  panelOpenField,
  queryField,
  queryFromSelection,
  searchPanelOpen,
  setPanelOpen,
  setSearchQuery,
} from "./state";
import { matchCounting } from "./tally";

function createPanel(view: EditorView): Panel {
  return (
    view.state.facet(settings).createPanel?.(view) ?? new SearchPanel(view, () => closeSearchPanel(view))
  );
}

const searchSupport: Extension = [
  queryField,
  panelOpenField,
  scopeField,
  showPanel.from(panelOpenField, (open) => (open ? createPanel : null)),
  matchHighlighting,
  matchCounting,
  searchTheme,
];

/** Adds search to an editor, with options. Without it, `openSearchPanel` adds it when first run. */
export function search(config?: SearchConfig): Extension {
  return [config ? settings.of(config) : [], searchSupport];
}

/** The field of the open panel that holds the query. */
export function mainField(view: EditorView): HTMLInputElement | null {
  return getPanel(view, createPanel)?.dom.querySelector("[main-field]") ?? null;
}

/** Opens the search panel, or moves the focus to it. A short selection becomes the query. */
export const openSearchPanel: Command = (view) => {
  const { state } = view;
  const current = state.field(queryField, false);
  if (!searchPanelOpen(state)) {
    const setUp = current
      ? setSearchQuery.of(queryFromSelection(state, current))
      : StateEffect.appendConfig.of(searchSupport);
    view.dispatch({ effects: [setUp, setPanelOpen.of(true)] });
    return true;
  }
  const field = mainField(view);
  if (field && field !== view.root.activeElement) {
    const query = queryFromSelection(state, current);
    if (query.valid) view.dispatch({ effects: setSearchQuery.of(query) });
    field.focus();
    field.select?.();
  }
  return true;
};

/** Closes the search panel. If the focus was in it, the editor gets it back. */
export const closeSearchPanel: Command = (view) => {
  if (!searchPanelOpen(view.state)) return false;
  if (getPanel(view, createPanel)?.dom.contains(view.root.activeElement)) view.focus();
  view.dispatch({ effects: setPanelOpen.of(false) });
  return true;
};
