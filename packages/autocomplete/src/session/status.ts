import type { EditorState, StateEffect } from "@quoin/state";
import type { Completion } from "../completion";
import { isWaiting, liveMenu, selectEffect, sessionField } from "./session";

/** `"pending"` while a source is yet to answer, then `"active"` while there are options, and otherwise null. */
export function completionStatus(state: EditorState): null | "active" | "pending" {
  const inquiries = state.field(sessionField, false)?.inquiries;
  if (!inquiries?.length) return null;
  return isWaiting(inquiries) ? "pending" : "active";
}

const none: readonly Completion[] = [];

/** The options of the open list, in order. This sorts all of them, which showing the list does not. */
export function currentCompletions(state: EditorState): readonly Completion[] {
  return liveMenu(state)?.options.completions ?? none;
}

/** The option that is selected in the open list. */
export function selectedCompletion(state: EditorState): Completion | null {
  const menu = liveMenu(state);
  return menu?.options.at(menu.selected)?.completion ?? null;
}

/** The index of the option that is selected in the open list. */
export function selectedCompletionIndex(state: EditorState): number | null {
  const menu = liveMenu(state);
  return menu && menu.selected >= 0 ? menu.selected : null;
}

/** An effect that selects the option at `index` in the open list. */
export function setSelectedCompletion(index: number): StateEffect<unknown> {
  return selectEffect.of(index);
}
