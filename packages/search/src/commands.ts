import type { Command, EditorView } from "@quoin/view";
import { goToMatch, replaceEveryMatch, replaceSelectedMatch, selectEveryMatch } from "./find";
import { mainField, openSearchPanel } from "./search";
import { queryField } from "./state";

function runOrAsk(view: EditorView, command: Command): boolean {
  return view.state.field(queryField, false)?.valid ? command(view) : openSearchPanel(view);
}

function find(view: EditorView, forward: boolean): boolean {
  if (!goToMatch(view, forward)) return false;
  const field = mainField(view);
  if (field && field === view.root.activeElement) field.select?.();
  return true;
}

/** Selects the next match, wrapping round at the end. Without a valid query it opens the panel, as do its kin. */
export const findNext: Command = (view) => runOrAsk(view, () => find(view, true));

/** Selects the previous match, wrapping round at the start. */
export const findPrevious: Command = (view) => runOrAsk(view, () => find(view, false));

/** Selects every match, unless there are more than 100,000. */
export const selectMatches: Command = (view) => runOrAsk(view, selectEveryMatch);

/** Replaces the selection if it is a match, and selects the next one. */
export const replaceNext: Command = (view) => runOrAsk(view, replaceSelectedMatch);

/** Replaces every match, in one transaction. */
export const replaceAll: Command = (view) => runOrAsk(view, replaceEveryMatch);
